// Tells a URL, however odd, from a message that holds some. It needs none of the readers.

/** A scheme with more after it, or the start of a relative link. */
const STARTS_A_URL = /^(?:[a-z][a-z\d+.-]*:\S|[/\\.#?])/i;
const FURTHER_LINK = /\s[("'<[“‘«]?(?:h(?:tt|xx)ps?(?::\/\/|\[:)|www\.)|^[^?#]*(?:<|\]\()https?:\/\//i;
const WRAPPED = /^[("'`<[{“‘„«「]|\]\(|<[a-z]+:|<[^<>@]+@/i;
/** A chat's emphasis, or the words of a language that has no spaces. */
const AFTER_TEXT = /^(?:[*_~]{1,3}|\P{ASCII}{0,200}[^\P{L}\p{ASCII}]\P{ASCII}{0,9})https?:\/\//iu;
/** "Bank:Your card is locked", and a site's name that a sentence follows. */
const SENTENCE = /^(?:[A-Z]\w*:\p{L}+|\w+:\/\/[^\s/?#@.]+\.[^\s/?#@]+)\s+[^\s/@]+\s+\S/u;
const MAIL_ADDRESS = /^[^\s@:/\\]+@[^\s@:/\\]+\.[^\s@:/\\]+$/;

/** Teachers paste URLs with spaces and newlines on purpose, so a text that starts as one is one, unless another link follows. */
export function isOneUrl(text: string): boolean {
  const trimmed = text.trim();
  if (STARTS_A_URL.test(trimmed)) return !FURTHER_LINK.test(trimmed) && !SENTENCE.test(trimmed);
  return ![/\s/, WRAPPED, AFTER_TEXT, MAIL_ADDRESS].some((sign) => sign.test(trimmed));
}

/** True if the clipboard's HTML leads somewhere that its text does not show. An address bar copies a link to the text itself. */
export function hidesTargets(text: string, html: string): boolean {
  const shown = text.trim();
  for (const [, target = ""] of html.matchAll(/\s(?:href|action)\s*=\s*["']?([^"'>]*)/gi))
    if (target.replaceAll("&amp;", "&") !== shown) return true;
  return false;
}
