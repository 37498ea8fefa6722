import { guardPath } from "../rfc3986/dot-segments.ts";
import { InvalidUriError } from "../rfc3986/error.ts";
import { recompose, type UriParts } from "../rfc3986/parts.ts";
import { Uri } from "../rfc3986/uri.ts";
import type { Url } from "../whatwg/url.ts";
import { assertLink, normalComponents, parseAgainst } from "./link.ts";

/** The way from the directory of `base` to `target`: up to what they share, then down. */
function relativePath(target: string, base: UriParts): string {
  const from = (base.host !== null && base.path === "" ? "/" : base.path).split("/").slice(0, -1);
  const to = target.split("/");
  let shared = 0;
  while (shared < from.length && shared < to.length - 1 && from[shared] === to[shared]) shared++;
  const up = "../".repeat(from.length - shared);
  const down = to.slice(shared).join("/");
  if (up !== "") return up + down;
  // Bare, these would be read as no path, an absolute path, a scheme or a drive letter.
  return /^(?:$|\/|[^/:]*:|[a-z]\|(?:\/|$))/i.test(down) ? `./${down}` : down;
}

/** Every form that a reference to `target` can take, whether or not it leads there from this base. */
function candidates(target: UriParts, base: UriParts): string[] {
  const local = { ...target, scheme: null, userInfo: null, host: null, port: null };
  return [
    { ...local, path: "", query: null },
    { ...local, path: "" },
    { ...local, path: relativePath(target.path, base) },
    { ...local, path: guardPath(target.path, null) },
    { ...target, scheme: null },
  ].map(recompose);
}

/** The inverse of `resolve`: a short reference that leads from `base` to `target`. A string, as no Url can be relative. */
export function relativize<Link extends Uri | Url>(target: Link, base: Link): string {
  assertLink(target, "target");
  assertLink(base, "base");
  if (target instanceof Uri !== base instanceof Uri) throw new TypeError("target and base must be of one class");
  if (target.scheme === null || base.scheme === null) {
    throw new InvalidUriError({ index: 0, rule: "absolute-URI" }, "The target and the base must each have a scheme");
  }
  const absolute = target.toString();
  // The standard's own resolver has the last word, so its quirks (drive letters, opaque paths) need no copy here.
  const leadsThere = (reference: string) => parseAgainst(reference, base)?.toString() === absolute;
  const shortestFirst = candidates(normalComponents(target), normalComponents(base)).sort(
    (a, b) => a.length - b.length,
  );
  return shortestFirst.find((reference) => reference.length < absolute.length && leadsThere(reference)) ?? absolute;
}
