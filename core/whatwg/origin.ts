import { runParser } from "./parser.ts";
import { isSpecialScheme, serializePath, type UrlRecord } from "./record.ts";

/** https://url.spec.whatwg.org/#concept-url-origin, serialized. A file URL's origin is opaque. */
export function originOf(url: UrlRecord): string {
  if (url.scheme === "blob") {
    const inner = runParser(serializePath(url));
    return inner.outcome === "done" && /^https?$/.test(inner.url.scheme) ? originOf(inner.url) : "null";
  }
  if (url.scheme === "file" || !isSpecialScheme(url.scheme)) return "null";
  return url.port === null ? `${url.scheme}://${url.host}` : `${url.scheme}://${url.host}:${url.port}`;
}
