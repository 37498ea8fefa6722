import { decodeHTMLAttribute } from "entities/decode";

/** Comments are passed over. An `id` inside a script or a sentence counts, which can only hide a fault and never invent one. */
const ANCHOR =
  /<!--.*?(?:-->|$)|[\s"'](?:id|name(?<=<a\s[^<>]{0,500}))\s{0,9}=\s{0,9}(?:"([^"]*)"|'([^']*)'|([^\s>]+))/gis;

/** The names that answer to a fragment, without the cost of parsing. Null for a page that a script draws or that only sends on. */
export function anchorsIn(markup: string): Set<string> | null {
  const names = new Set<string>();
  for (const [, double, single, bare] of markup.matchAll(ANCHOR)) {
    const name = double ?? single ?? bare;
    // The copy lets go of the whole page, which a slice of it would keep in memory.
    if (name) names.add(structuredClone(name.includes("&") ? decodeHTMLAttribute(name) : name));
  }
  const isShell = /<script/i.test(markup) && !/<(?:p|h[1-6]|li|td)[\s>]/i.test(markup);
  return isShell || /<meta[^<>]{0,100}refresh/i.test(markup) ? null : names;
}
