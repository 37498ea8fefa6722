import { encodeLeniently } from "../../rfc3986/encode.ts";
import { Uri } from "../../rfc3986/uri.ts";
import { isSpecialScheme } from "../../whatwg/record.ts";
import type { Url } from "../../whatwg/url.ts";
import { encodeLeadingColons } from "../build/component.ts";
import { normalComponents, remake, writtenParts } from "../link.ts";

/** The link's path, less the "/." that only keeps a leading "//" from being read as an authority. */
export function pathOf(link: Uri | Url): string {
  const { host, path } = normalComponents(link);
  return host === null && path.startsWith("/.//") ? path.slice(2) : path;
}

/** A path may come from a link of another class or scheme, where other characters are data. */
function encodeFor(link: Uri | Url, path: string): string {
  if (link instanceof Uri) return encodeLeniently("path", link.scheme === null ? encodeLeadingColons(path) : path);
  return (isSpecialScheme(link.scheme) ? path.replaceAll("\\", "%5C") : path).replace(/ $/, "%20");
}

export function withPath<Link extends Uri | Url>(link: Link, path: string): Link {
  if (path === pathOf(link)) return link;
  const parts = writtenParts(link);
  const needsRoot = parts.host !== null && path !== "" && !path.startsWith("/");
  return remake(link, { ...parts, path: encodeFor(link, needsRoot ? `/${path}` : path) });
}
