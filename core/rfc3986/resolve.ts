import { guardPath, removeDotSegments } from "./dot-segments.ts";
import type { UriParts } from "./parts.ts";

/** The first component that a reference supplies, which picks the branch of section 5.2.2. */
export type ResolutionBranch = "scheme" | "authority" | "absolute-path" | "relative-path" | "no-path";

export function branchOf({ scheme, host, path }: UriParts): ResolutionBranch {
  if (scheme !== null) return "scheme";
  if (host !== null) return "authority";
  if (path === "") return "no-path";
  return path.startsWith("/") ? "absolute-path" : "relative-path";
}

/** Section 5.2.3. */
function merge(base: UriParts, path: string): string {
  if (base.host !== null && base.path === "") return `/${path}`;
  return base.path.slice(0, base.path.lastIndexOf("/") + 1) + path;
}

/** Section 5.2.2, up to the removal of dot segments. */
export function inherit(reference: UriParts, base: UriParts): UriParts {
  const { path, query, fragment } = reference;
  switch (branchOf(reference)) {
    case "scheme":
      return reference;
    case "authority":
      return { ...reference, scheme: base.scheme };
    case "absolute-path":
      return { ...base, path, query, fragment };
    case "relative-path":
      return { ...base, path: merge(base, path), query, fragment };
    case "no-path":
      return { ...base, query: query ?? base.query, fragment };
  }
}

/** Section 5.2.2. A parser that is not strict ignores a scheme that equals the base's. */
export function resolve(reference: UriParts, base: UriParts, strict = true): UriParts {
  const repeatsScheme = !strict && reference.scheme?.toLowerCase() === base.scheme?.toLowerCase();
  const effective = repeatsScheme ? { ...reference, scheme: null } : reference;
  const target = inherit(effective, base);
  if (branchOf(effective) === "no-path") return target;
  const path = guardPath(removeDotSegments(target.path), target.host);
  return path === target.path ? target : { ...target, path };
}
