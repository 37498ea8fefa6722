import type { UriParts } from "../../rfc3986/parts.ts";
import type { Uri } from "../../rfc3986/uri.ts";
import type { Url } from "../../whatwg/url.ts";
import { normalComponents, remake } from "../link.ts";
import { type SchemeOptions, schemeNamed } from "./registry.ts";

/** The port, unless it is empty or the scheme's default. */
export function significantPort({ scheme, port }: UriParts, options?: SchemeOptions): string | null {
  const defaultPort = schemeNamed(scheme, options)?.defaultPort;
  return !port || Number(port) === defaultPort ? null : port;
}

/** RFC 3986 section 6.2.3: no empty or default port, and "/" for an empty path after an authority. */
export function normalizePartsByScheme(parts: UriParts, options?: SchemeOptions): UriParts {
  if (parts.host === null) return parts;
  return { ...parts, port: significantPort(parts, options), path: parts.path || "/" };
}

/** The normal form of the link's own standard, with RFC 3986 section 6.2.3 on top. */
export function normalizeByScheme<Link extends Uri | Url>(link: Link, options?: SchemeOptions): Link {
  return remake(link, normalizePartsByScheme(normalComponents(link), options));
}
