// Picks the links out of running text. Unlike a linkifier, it keeps one that is invalid or defanged.
import { likelyHostNamed } from "../../host/names/in-text.ts";
import type { Link } from "../link.ts";
import { batchOf, isFull, offsetsBeforeDecoding, placed, type Reader } from "../source.ts";
import { CALENDAR } from "./detect.ts";
import { replaceEach } from "./literal-links.ts";

const SCHEME = "(?:h(?:tt|xx|\\*\\*)ps?|f[tx]p|wss?|webcal)(?:://|\\[://\\]|\\[:\\]//)|mailto:";
const LABEL = "[\\p{L}\\p{M}\\d-]{1,63}";
/** Without a scheme, a name counts if it starts with www, is defanged, ends in .com, .org or .net, or has a path. */
const NAME = `(?<![\\p{L}\\p{M}\\d_@./\\\\\\]-])(?:${LABEL}(?:\\.|\\[\\.\\]|\\(\\.\\))){1,8}${LABEL}(?![\\p{L}\\d_@-])`;
const START = new RegExp(`(?<![a-z\\d])(${SCHEME})|${NAME}`, "giu");
/** Finds the few lines that are worth the slower search. */
const HINT = /:(?:\/\/|\])|mailto:|www\.|[[(]\.[\])]|\.(?:com|org|net)\b|\.[a-z]{2,6}\//i;
/** Brackets, separators, and what never stands in a link: quotes, and the punctuation of scripts that are written without spaces. */
const MARK =
  /[?()[\]{}<>"`\u3001\uff08\uff09\uff0c\uff01\uff1a\uff1b\uff1f\u300c-\u3011\u201c\u201d\u00ab\u00bb\u2026]|\u3002(?![a-z])|[,;|](?=https?:\/\/)|\|/g;
const OPENERS: Record<string, string> = { ")": "(", "]": "[", "}": "{" };

export type BareLink = Link & { readonly offset: number };

/** A link that stands in no attribute, and has no text. */
export function bareLink(url: string, offset: number, element: string, template?: boolean): BareLink {
  return { url, offset, element, attribute: "", role: "navigation", text: "", template };
}

/** Where the link that starts at `start` ends: at a bracket that it did not open, and before the punctuation of its sentence. */
function endOfLink(word: string, start: number): number {
  const open: string[] = [];
  let inQuery = false;
  MARK.lastIndex = start;
  let mark = MARK.exec(word);
  for (; mark !== null; mark = MARK.exec(word)) {
    // In a query a bar is a part of the link, except in Slack's <link|text>.
    if (mark[0] === "?") inQuery = true;
    else if (",;|".includes(mark[0])) {
      if (!inQuery || (mark[0] === "|" && word[start - 1] === "<")) break;
    } else if ("([{".includes(mark[0])) open.push(mark[0]);
    else if (open.length === 0 || open.pop() !== OPENERS[mark[0]]) break;
  }
  let end = mark?.index ?? word.length;
  while (end > start && ".,:;!?'*|\\\u2019([".includes(word.charAt(end - 1))) end--;
  return end;
}

function namesSite(name: string, after: string): boolean {
  if (/[[(]/.test(name)) return true;
  return (/^www\.|\.(?:com|org|net)$/.test(name) || after === "/") && after !== "(" && likelyHostNamed(name) !== null;
}

export function linksInRunningText(text: string): BareLink[] {
  const urls: BareLink[] = [];
  if (!HINT.test(text)) return urls;
  for (const { 0: word, index: offset } of text.matchAll(/\S{5,}/g)) {
    if (isFull(urls)) break;
    if (!HINT.test(word)) continue;
    START.lastIndex = 0;
    for (let match = START.exec(word); match !== null && !isFull(urls); match = START.exec(word)) {
      const { 0: start, 1: scheme, index } = match;
      const after = word.charAt(index + start.length);
      if (scheme === undefined && !namesSite(start, after)) continue;
      const isBareName = scheme === undefined && !/[/?#:]/.test(after);
      const written = isBareName ? start : word.slice(index, endOfLink(word, index));
      START.lastIndex = index + Math.max(written.length, start.length);
      if (!/[\p{L}\d]/u.test(written.slice(scheme?.length))) continue;
      // A mail program would give a name this scheme.
      const url = scheme || /[[(]/.test(start) ? written : `https://${written}`;
      // Whoever writes https://example.com/{id} in a sentence means the reader to fill it in.
      urls.push(bareLink(url, offset + index, "text", url.includes("{")));
    }
  }
  return urls;
}

/** Links, code and comments, then tags and entities. An element that is not closed is only being spoken of. */
const NOT_PROSE =
  /<(a|pre|code|script|style)(?=[\s>])(?:(?!<\1[\s>]).)*?<\/\1>|<!--(?:(?!<!--).)*?-->|<[a-z][\w:-]*(?:\s[^<>"]*(?:"[^<"]*"[^<>"]*){0,100})?>|<!doctype[^<>]*>|&(?!amp;)#?\w+;/gis;

/** The addresses that stand bare in the text of some HTML, or of prose that was taken for it. */
export function bareLinksInHtml(markup: string): BareLink[] {
  const prose = HINT.test(markup) ? replaceEach(markup, NOT_PROSE, ([all]) => " ".repeat(all.length)) : "";
  return linksInRunningText(prose).map((link) => ({ ...link, url: link.url.replaceAll("&amp;", "&") }));
}

/** A calendar folds its lines anywhere, even inside an escape. */
const FOLD_OR_ESCAPE = /\r?\n[ \t]|\\(?:\r?\n[ \t])?[nN,;\\]/g;
const unescaped = (match: string) => (match.startsWith("\\") ? match.slice(-1).replace(/n/i, "\n") : "");

/** Uuencoding, yEnc, BinHex, PGP, and a value of a calendar or a vCard other than a picture. */
const ENCODED =
  /^(?:begin(?:-base64)? [0-7]{3,4} \S|=ybegin |\(This file must be converted with BinHex|-----BEGIN PGP MESSAGE|(?!PHOTO|LOGO)[A-Z-]{1,40};[^:\n]{0,200}ENCODING=[BbQq])/m;
const NOT_DECODED = "A block of encoded or encrypted text was not read.";

export const readRunningText: Reader = ({ text, context, locate }) => {
  const isCalendar = CALENDAR.test(text);
  const written = isCalendar ? offsetsBeforeDecoding(text, FOLD_OR_ESCAPE, (match) => unescaped(match).length) : null;
  const links = linksInRunningText(isCalendar ? replaceEach(text, FOLD_OR_ESCAPE, ([all]) => unescaped(all)) : text);
  const encoded = text.search(ENCODED);
  const problems = encoded < 0 ? [] : [{ ...locate(encoded), message: NOT_DECODED, passedOver: true }];
  return [
    batchOf(
      context,
      placed(links, (offset) => locate(written?.(offset) ?? offset)),
      problems,
    ),
  ];
};
