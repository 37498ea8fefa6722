// Tells a URL, however odd, from a message that holds some. It needs none of the readers.
import { hostNamed, likelyHostNamed } from "../host/names/in-text.ts";

/** A scheme with more after it, or the start of a relative link. */
const STARTS_A_URL = /^(?:[a-z][a-z\d+.-]*:\S|[/\\.#?])/i;
const FURTHER_LINK = /\s[("'<[“‘«]?(?:h(?:tt|xx)ps?(?::\/\/|\[:)|www\.)|^[^?#]*(?:<|\]\()https?:\/\//i;
/** Links in a row, unless a parameter holds them, and a link after a label such as "Note:". */
const IN_A_ROW = /^(?!.*=https?:).*[,;|\u200b\u3001\uff0c]https?:\/\/|^[A-Z]+[a-z]*:(?:[^/]*:)?https?:\/\//;
const WRAPPED = /^[("'`<[{“‘„«「]|\]\(|<[a-z]+:|<[^<>@]+@/i;
/** A chat's emphasis, or the words of a language that has no spaces. */
const AFTER_TEXT = /^(?:[*_~]{1,3}|\P{ASCII}{0,200}[^\P{L}\p{ASCII}]\P{ASCII}{0,9})https?:\/\//iu;
/** "Bank:Your card is locked", and a site's name that a sentence follows. */
const SENTENCE = /^(?:[A-Z]\w*:\p{L}+|\w+:\/\/[^\s/?#@.]+\.[^\s/?#@]+)\s+[^\s/@]+\s+\S/u;
const MAIL_ADDRESS = /^[^\s@:/\\]+@[^\s@:/\\]+\.[^\s@:/\\]+$/;
/** Not the rest of a host, which a dot or a lone "@" joins to its start. */
const NAME = /(?<![\p{L}\p{M}\d.-]|\s@)[\p{L}\p{M}\d-]{1,63}(?:\[?\.\]?[\p{L}\p{M}\d-]{1,63}){1,8}/gu;

function namesSite(text: string): boolean {
  for (const [name] of text.matchAll(NAME)) if (name.includes("[") || likelyHostNamed(name)) return true;
  return false;
}

function hasFurtherLink(url: string): boolean {
  if (FURTHER_LINK.test(url) || SENTENCE.test(url)) return true;
  const [first = ""] = url.split(/\s/, 1);
  const host = /^\w+:\/\/([^/?#]*)$/.exec(first)?.[1];
  // Code may name any site, and half a host goes on after the break.
  if (/^(?:data|javascript):/i.test(url) || (host !== undefined && !hostNamed(host))) return false;
  return IN_A_ROW.test(first) || /\w:\/\//.test(url.slice(first.length)) || namesSite(url.slice(first.length));
}

/** Teachers paste URLs with spaces and newlines on purpose, so a text that starts as one is one, unless another link follows. */
export function isOneUrl(text: string): boolean {
  const trimmed = text.trim();
  if (STARTS_A_URL.test(trimmed)) return !hasFurtherLink(trimmed);
  if ([/\s/, WRAPPED, AFTER_TEXT, MAIL_ADDRESS, IN_A_ROW].some((sign) => sign.test(trimmed))) return false;
  return !namesSite(/^[^?#,;|]*[,;|](.*)/.exec(trimmed)?.[1] ?? "");
}

/** False for a piece of a URL, such as a path or a parameter. */
export const isWholeLink = (text: string) =>
  /^[a-z][a-z\d+.-]*:\/\//i.test(text) || namesSite(/^[^/?#=]*/.exec(text)?.[0] ?? "");

/** An attribute that can be followed, or an address at the start of a text. */
const TARGET = /(?:href|action)\s*=\s*(?:"([^"]*)|'([^']*)|([^\s>]*))|>\s*(https?:[^\s<]*)/gi;

/** True if the clipboard's HTML leads somewhere that its text does not show. An address bar copies a link to the text itself. */
export function hidesTargets(text: string, html: string): boolean {
  const shown = text.trim();
  for (const [, double, single, unquoted, written] of html.matchAll(TARGET)) {
    const target = (double ?? single ?? unquoted ?? written ?? "").replaceAll("&amp;", "&");
    if (written ? !shown.includes(target) : target !== shown) return true;
  }
  return false;
}
