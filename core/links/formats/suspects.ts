// A script, a dialect or a damaged passage can hold an address where no reader looks for a link. So that a look-alike
// cannot hide there, every file is also searched as plain text.
import { inspect } from "../../inspect/inspect.ts";
import { LIMITS } from "../../limits.ts";
import { parseHost } from "../../whatwg/host/parse-host.ts";
import type { Link } from "../link.ts";
import { isFull } from "../source.ts";
import { withoutComments } from "./comments.ts";
import type { Format } from "./detect.ts";
import { replaceEach, spaces } from "./literal-links.ts";
import { type BareLink, bareLink } from "./running-text.ts";

/** From the "//" that follows a scheme or opens a value. JSON may escape its slashes and letters. */
const ADDRESS =
  /\/(?:\/|\\\/)(?<=[:"'`(=,]\\?\/\\?\/)(?=[^\s/]{1,253}?\.)((?:[\p{L}\p{M}\d.:@%_\ufffd-]|\\u[\da-fA-F]{4}){4,300}(?<![.:@%_-]))/gu;
const SCHEME = /(?:(?:https?|wss?|ftp|webcal):|(?<!:\\?))(?=\\?$)/i;
const AUTHORITY = /\/\/[^\s/?#&"]+/g;
const NAMESPACE = /xmlns[\w:-]*=\\?["']https?:$/;
const PATH = /^(?:\\?\/[\w.~%+=?#-]*)*/;

/** A comment other than Outlook's, a sample of code, and the text of a link. */
const SHOWN = /<!--(?!\[if\b).*?(?:-->|$)|<(pre|code|textarea)[\s>].*?(?:<\/\1|$)|(?<=>)[^<>]{1,300}(?=<\/a>)/gis;
/** Captures scripts, styles and tags, and matches the text between them. */
const TAG_OR_TEXT = /(<(script|style)\b.*?(?:<\/\2|$)|<[^<>]*)|[^<]+/gis;
/** Captures the fenced blocks that a build renders, and matches the others. */
const FENCE =
  /^[ \t>*-]{0,40}(`{3,}(?!`)|~{3,}(?!~))(?:(?<kept> ?(?:\{(?!code|literal)[a-z=][\w-]*\}|mermaid|mdx-code-block).*?)|.*?)(?:^[ \t>]{0,40}\1|$(?!.))/gms;
/** Indented code, a span of code, the text of a link, and a comment of MDX. */
const SHOWN_IN_MARKDOWN =
  /(?<=^|\n\r?\n)(?:(?: {4}|\t).*\r?\n?){1,1000}|(?<!`)(`{1,2})(?!`)[^\n]{1,1000}?\1|\[[^\][]{1,300}\](?=[([])|\{\/\*[\s\S]*?(?:\*\/\}|$)/g;

/** What only shows or mentions an address is blanked out, since a page about phishing is honest. */
const WITHOUT_SAMPLES: Partial<Record<Format, (text: string, name: string) => string>> = {
  html: (text) => replaceEach(replaceEach(text, SHOWN), TAG_OR_TEXT, ([all, tag]) => tag ?? spaces(all)),
  xml: (text) => replaceEach(text, SHOWN),
  template: (text, name) => replaceEach(withoutComments(text, name), SHOWN),
  css: (text) => replaceEach(text, /\/\*.*?(?:\*\/|$)/gs),
  markdown(text) {
    const unfenced = replaceEach(text, FENCE, ([all, , kept]) => (kept === undefined ? spaces(all) : all));
    return replaceEach(replaceEach(unfenced, SHOWN_IN_MARKDOWN), SHOWN);
  },
};

/** With those of their bases, their redirects and the links that they wrap, which are judged along with them. */
function hostsOf(links: readonly Link[]): Set<string> {
  const hosts = new Set<string>();
  for (const { url, base = "", answer } of links) {
    const text = base || answer ? `${url} ${base} ${JSON.stringify(answer)}` : url;
    // The search ends a defanged host at its bracket.
    for (const host of (text.includes("//") && text.match(AUTHORITY)) || [])
      hosts.add(host).add(host.replace(/[[(].*/, ""));
  }
  return hosts;
}

const isInternationalized = (url: string) => /[^\0-\x7f]|[/.]xn--/i.test(url);

/** The first address on each host that none of the `known` links has, if it `isSuspect`. */
export function suspectsIn(
  text: string,
  format: Format,
  known: readonly Link[],
  isSuspect = (url: string) => isInternationalized(url) || inspect(url).severity === "danger",
  name = "",
) {
  const search = (source: string) => {
    const links: BareLink[] = [];
    let seen: Set<string> | undefined;
    for (const { 0: start, 1: written = "", index } of source.matchAll(ADDRESS)) {
      if (isFull(links)) break;
      seen ??= hostsOf(known);
      const host = `//${written.includes("\\") ? JSON.parse(`"${written}"`) : written}`;
      const before = seen.has(host) ? null : source.slice(Math.max(0, index - 40), index);
      const scheme = before === null || NAMESPACE.test(before) ? undefined : SCHEME.exec(before)?.[0];
      // A base has been resolved, and so has its host in ASCII.
      if (scheme === undefined || (isInternationalized(host) && seen.has(`//${parseHost(host.slice(2))}`))) continue;
      const path = PATH.exec(source.slice(index + start.length, index + 2000))?.[0] ?? "";
      const url = `${scheme}${host}${path.replaceAll("\\", "")}`;
      // A host that could not be decoded is listed, and past so many hosts all are, so that either is reported.
      if (seen.add(host).size > known.length + LIMITS.peerDomains || host.includes("\ufffd") || isSuspect(url))
        links.push(bareLink(url, index - scheme.length, "text"));
    }
    return links;
  };
  // Blanking is slow, and hardly any file has a suspect.
  if (known.length >= LIMITS.linksPerPage || search(text).length === 0) return [];
  return search(WITHOUT_SAMPLES[format]?.(text, name) ?? text);
}
