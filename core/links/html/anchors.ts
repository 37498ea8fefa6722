import { decodeHTMLAttribute } from "entities/decode";
import { HEAD_SIZE } from "../file-encoding.ts";

/** Comments are passed over. An `id` inside a script or a sentence counts, which can only hide a fault and never invent one. */
const ANCHOR =
  /<!--.*?(?:-->|$)|[\s"'](?:id|name(?<=<a\s[^<>]{0,500}))\s{0,9}=\s{0,9}(?:"([^"]*)"|'([^']*)'|([^\t\n\f\r >]+))/gis;

/**
 * The names that answer to a fragment, without the cost of parsing. Null for a page that a script draws or that only sends on.
 * `markup` may have a character for each byte, which is quicker to get; `decode` then turns a name into text.
 */
export function anchorsIn(markup: string, decode: (name: string) => string): Set<string> | null {
  const isShell = /<script/i.test(markup) && !/<(?:p|h[1-6]|li|td)[\s>]/i.test(markup);
  if (isShell || /<meta[^<>]{0,100}refresh/i.test(markup.slice(0, HEAD_SIZE))) return null;
  const names = [];
  for (const match of markup.matchAll(ANCHOR)) names.push(match[1] ?? match[2] ?? match[3] ?? "");
  // Joining copies the names, and so lets go of the page, which a slice of it would keep in memory.
  return new Set(decodeHTMLAttribute(decode(names.join("\n"))).split("\n"));
}
