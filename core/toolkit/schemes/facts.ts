import { normalizeCase, normalizeEncoding } from "../../rfc3986/normalize.ts";
import type { Uri } from "../../rfc3986/uri.ts";
import type { Url } from "../../whatwg/url.ts";
import { normalComponents, writtenParts } from "../link.ts";
import { type SchemeOptions, schemeNamed } from "./registry.ts";
import { isPort, type SchemeRule } from "./scheme.ts";

/** The rules of its scheme that a link breaks. A scheme that is not known has none. */
export function checkScheme(link: Uri | Url, options?: SchemeOptions): SchemeRule[] {
  const normal = normalComponents(link);
  const written = writtenParts(link);
  // A path without a root is no hierarchy: in data:,a/../b the dots are content.
  const { path } = written.path.startsWith("/") ? normal : normalizeCase(normalizeEncoding(written));
  const components = Object.freeze({ ...normal, path });
  return schemeNamed(components.scheme, options)?.rules.filter(({ test }) => !test(components)) ?? [];
}

/** The port that a client would connect to. Null if there is no host, no known port, or one past 65535. */
export function effectivePort(link: Uri | Url, options?: SchemeOptions): number | null {
  const { scheme, host, port } = normalComponents(link);
  const number = port ? Number(port) : (schemeNamed(scheme, options)?.defaultPort ?? null);
  return host && number !== null && isPort(number) ? number : null;
}
