/** The leading parts of a base, one of which a plain reference is appended to. */
export interface Prefixes {
  readonly scheme: string;
  readonly authority: string;
  readonly directory: string;
  readonly path: string;
  readonly query: string;
}

const HIERARCHICAL = /^(((([^:/?#]+:)\/\/[^/?#]*)\/[^?#]*)[^#]*)/;

/** Null unless the base has an authority and a path that starts with "/". */
export function prefixesOf(base: string): Prefixes | null {
  const match = HIERARCHICAL.exec(base);
  if (match === null) return null;
  const [, query = "", path = "", authority = "", scheme = ""] = match;
  return { scheme, authority, directory: path.slice(0, path.lastIndexOf("/") + 1), path, query };
}

/** Resolves a reference that has no scheme and no dot segment. Both standards agree on these. */
export function appendReference(base: Prefixes, reference: string): string {
  if (reference === "") return base.query;
  switch (reference.charCodeAt(0)) {
    case 0x2f:
      return (reference.startsWith("//") ? base.scheme : base.authority) + reference;
    case 0x3f:
      return base.path + reference;
    case 0x23:
      return base.query + reference;
    default:
      return base.directory + reference;
  }
}
