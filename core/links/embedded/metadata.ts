// The URLs that a page gives to other programs: in <meta>, JSON-LD and import maps.
import type { Candidate } from "../attribute-values.ts";
import type { ElementView } from "../attributes.ts";
import type { Link } from "../link.ts";
import { isFull } from "../source.ts";
import { type JsonPath, walkJson } from "./json.ts";

const WEB_ADDRESS = /^\s*https?:\/\/\S+\s*$/i;
const META_URL =
  /^(?:og:(?:url|see_also|(?:image|video|audio)(?::(?:secure_)?url)?)|twitter:(?:url|image(?::src)?|player(?::stream)?))$/i;
const JSON_URL = /^(?:url|image|logo|sameAs|(?:content|thumbnail|embed)Url)$/;
/** Names of types and of enumerations, which are written as URLs and which nobody follows. */
export const VOCABULARY = /^https?:\/\/(?:www\.)?(?:schema\.org|ogp\.me|purl\.org|w3\.org)(?:\/|$)/;

export function nameOfMeta(element: ElementView): string | null {
  return element.attribute("property") ?? element.attribute("name") ?? element.attribute("itemprop");
}

/** The tags of Open Graph and Twitter that are defined to, and any other whose whole content is a web address. */
export function metaHoldsUrl(element: ElementView): boolean {
  const name = nameOfMeta(element);
  const content = element.attribute("content") ?? "";
  if (name === null || content.trim() === "") return false;
  return META_URL.test(name) || (WEB_ADDRESS.test(content) && !VOCABULARY.test(content));
}

/** Browsers read an address only under a key of `imports`, or of one of the `scopes`. */
function notationAt(path: JsonPath): Link["writtenAs"] {
  const key = path.at(-1);
  const isEntry = (path[0] === "imports" && path.length === 2) || (path[0] === "scopes" && path.length === 3);
  if (!isEntry || typeof key !== "string") return undefined;
  return key.endsWith("/") ? "module-prefix" : "module";
}

/** The links in the text of a `<script>` that holds data. */
export function linksInScript(type: string | null, textOf: () => string): (Link & Candidate)[] {
  const kind = type?.trim().toLowerCase();
  if (kind !== "importmap" && kind !== "application/ld+json") return [];
  const links: (Link & Candidate)[] = [];
  const common = { element: "script", unseen: true, source: "metadata" } as const;
  const take = (path: JsonPath, url: string, offset: number) => {
    const key = String(typeof path.at(-1) === "number" ? (path.at(-2) ?? "") : (path.at(-1) ?? "")).slice(0, 100);
    if (kind === "importmap") {
      if (path[0] === "integrity" || url === "null") return;
      // An address that ends in a slash is only the start of others.
      const role = url.endsWith("/") ? "reference" : "resource";
      links.push({ ...common, url, offset, attribute: "importmap", role, text: key, writtenAs: notationAt(path) });
    } else if (path[0] !== "@context" && key !== "@context" && !VOCABULARY.test(url)) {
      if (!WEB_ADDRESS.test(url) && !(JSON_URL.test(key) && /^\S*[/.]\S*$/.test(url))) return;
      const template = /^(?:target|urlTemplate)$/.test(key) || undefined;
      // Search engines decode the character references that templates leave in JSON-LD.
      links.push({
        ...common,
        url: url.trim().replaceAll("&amp;", "&"),
        offset,
        attribute: "ld+json",
        role: "reference",
        text: key,
        template,
      });
    }
  };
  const text = textOf();
  const damage = walkJson(text, (...value) => isFull(links) || take(...value));
  // Past the damage the keys are not known, but a web address can still be told.
  for (const { 0: url, index } of text.slice(damage ?? text.length).matchAll(/(?<=")https?:\/\/[^\s"\\]+(?=")/g))
    if (!isFull(links)) take([], url, (damage ?? 0) + index);
  return links;
}
