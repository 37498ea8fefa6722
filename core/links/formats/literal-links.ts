// Links in markup that no HTML parser reads: on a component, inside an expression, or in a comment of an e-mail.
import { type Content, isFull, type PlacedLink } from "../source.ts";

const LITERAL =
  /\b(href|src|action|to|background|(?:\w{0,20}url|link)(?==["'{]))=(?:\\?["'`{]){0,3}(?:\{?%[^%]{0,200}%\})?(https?:\/\/[^\s"'`<>\\]+(?:["'] ?[.+] ?[$\w]{1,40}(?=[\s.+([;-]))?)/dgi;

/** A component's `href` is a link whatever it looks like, so that a mistyped one is found. */
export const ON_COMPONENT =
  /(?<=\s)(href)=(?<=<[A-Z][\w.]{0,40}\s[^<]{0,500})(?:\{\s{0,9})?(?:["'`]|(?<=\{))((?<=")[^"\n]{1,2000}|(?<=')[^'\n]{1,2000}|(?<=`)[^`\n]{1,2000}|(?<=\{)[^\s"'`}][^}\n]{0,200}\})/dg;

/** What starts an expression in a string of code: a brace, a variable, a gap of printf, or the quote before a "." or "+" that joins strings. */
const IN_STRING = /\$?\{|\$\w|%s\b|["'] ?[.+] ?[$\w]/;

/** The link up to its first expression, if that leaves a whole host to judge; the link itself if it has none. */
export function literalPart(link: PlacedLink, expression: RegExp): PlacedLink {
  const start = link.url.search(expression);
  const text = link.text.search(expression) < 0 ? link.text : "";
  if (start < 0) return { ...link, text };
  const origin = /^(?:https?:)?\/\/[^/?#]+[/?#]/i.exec(link.url.slice(0, start))?.[0];
  return { ...link, text, url: origin ?? link.url, expression: origin ? "after-origin" : "throughout" };
}

/** Those of `text` that do not stand where one of `known` does. `pattern` captures the attribute and the link. */
export function literalLinks(
  text: string,
  locate: Content["locate"],
  known: readonly PlacedLink[],
  pattern = LITERAL,
): PlacedLink[] {
  const taken = new Set(known.map(({ line, column }) => `${line}:${column}`));
  const links: PlacedLink[] = [];
  for (const { 1: attribute = "", 2: written = "", indices } of text.matchAll(pattern)) {
    if (isFull(links)) break;
    const start = indices?.[2]?.[0] ?? 0;
    const offset = text[start - 1] === "{" ? start - 1 : start;
    const place = locate(offset);
    const role = attribute.toLowerCase() === "src" ? "resource" : "navigation";
    const url = (text.slice(offset, start) + written).replaceAll("&amp;", "&").replace(/\{%.*/, "");
    if (!taken.has(`${place.line}:${place.column}`))
      links.push(literalPart({ url, element: "component", attribute, role, text: "", ...place }, IN_STRING));
  }
  return links;
}

/** `replace` for a whole file. That gathers all matches first, which for millions of them takes gigabytes. */
export function replaceEach(
  text: string,
  pattern: RegExp,
  by: (match: RegExpExecArray) => string = ([all]) => spaces(all),
): string {
  const pieces: string[] = [];
  let [result, end] = ["", 0];
  for (const match of text.matchAll(pattern)) {
    if (pieces.push(text.slice(end, match.index), by(match)) > 10_000) result += pieces.splice(0).join("");
    end = match.index + match[0].length;
  }
  return result + pieces.join("") + text.slice(end);
}

/** Spaces in place of all but the line ends, so that offsets and lines still hold. */
export const spaces = (text: string) => (/[\r\n]/.test(text) ? text.replace(/[^\r\n]/g, " ") : " ".repeat(text.length));

/** The text with spaces for each comment. One that is never closed stays. */
export function blanked(text: string, comments: RegExp): string {
  return replaceEach(text, comments, ([match]) => (/(?:\}|[-%]>|\*@)$/.test(match.slice(-2)) ? spaces(match) : match));
}
