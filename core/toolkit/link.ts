// What lets one function serve both classes. Url is imported as a type only, so that a bundle
// that uses the toolkit with Uri alone leaves out the WHATWG parser and its IDNA tables.

import { guardPath } from "../rfc3986/dot-segments.ts";
import { recompose, split, splitUserInfo, type UriParts } from "../rfc3986/parts.ts";
import { Uri, type UriComponents } from "../rfc3986/uri.ts";
import type { Url } from "../whatwg/url.ts";

export function assertLink(value: unknown, name = "link"): asserts value is Uri | Url {
  if (value instanceof Uri || typeof (value as Url | null)?.toAsciiString === "function") return;
  throw new TypeError(`${name} must be a Uri or a Url`);
}

/** The components as a Uri was written, or as a Url is serialized. */
export function writtenParts(link: Uri | Url): UriParts {
  assertLink(link);
  return link instanceof Uri ? link.raw : { ...split(link.toString()), path: link.path };
}

/** The components as the getters give them. */
export function normalComponents(link: Uri | Url): UriComponents {
  assertLink(link);
  const parts = { ...split(link.toString()), path: link.path };
  return { ...parts, ...splitUserInfo(parts.userInfo) };
}

/** An object of the same class as `link`, made of `parts`. */
export function remake<Link extends Uri | Url>(link: Link, parts: UriParts): Link {
  const text = recompose({ ...parts, path: guardPath(parts.path, parts.host) });
  return new (link.constructor as new (input: string) => Link)(text);
}

/** Resolves a reference by the standard of `base`. Null where that fails. */
export function parseAgainst<Link extends Uri | Url>(reference: string, base: Link): Link | null {
  assertLink(base, "base");
  return (base.constructor as unknown as { parse(input: string, base: Link): Link | null }).parse(reference, base);
}
