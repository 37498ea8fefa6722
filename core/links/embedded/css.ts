import { type CSSToken, TokenType, tokenizer } from "@csstools/css-tokenizer";
import type { Candidate } from "../attribute-values.ts";
import type { Link } from "../link.ts";
import { isFull } from "../source.ts";
import { addressInBadUrl } from "./bad-url.ts";

/** `fallback` is set once the end of its `@font-face` shows that another source is loaded. */
type CssLink = Omit<Link, "fallback"> & Candidate & { fallback?: true };

/** An escape can spell any of the others. */
const MAY_HOLD_URL = /url\(|@import|image-set\(|src\(|\\/i;
const MAY_HOLD_BAD_URL = /url\(\s*[^\s"'()]+(?:["'(]|\s+[^\s)])/i;
const TAKES_A_STRING = /^(?:url|src|(?:-webkit-)?image-set)$/i;
const LONGEST_RULE = 120;
/** Formats of fonts that no browser of today loads. */
const OBSOLETE = /\.(?:eot|svgz?)(?:$|[?#])/i;
const IN_STYLE = { element: "style", role: "resource", unseen: true, source: "style" } as const;

/** Of the sources of one `@font-face`, a browser takes the first that it can read. */
function markFallbacks(sources: readonly CssLink[]): void {
  const loaded = sources.find(({ url }) => !OBSOLETE.test(url));
  for (const source of sources) if (loaded && source !== loaded) source.fallback = true;
}

/** The URL that a token holds, given the statement and the functions that it stands in. */
function urlIn(css: string, token: CSSToken, statement: string, functions: readonly string[]): Candidate | null {
  // In the other at-rules a URL names a namespace or tests for support, and is never loaded.
  if (statement.startsWith("@") && (statement !== "@import" || functions[0] === "supports")) return null;
  if (token[0] === TokenType.URL) return { url: token[4].value, offset: token[2] + token[1].search(/(?<=\(\s*)\S/) };
  if (token[0] === TokenType.BadURL) return addressInBadUrl(css, token[2], token[3] + 1);
  if (token[0] !== TokenType.String) return null;
  const holds = functions.length === 0 ? statement === "@import" : TAKES_A_STRING.test(functions.at(-1) ?? "");
  return holds ? { url: token[4].value, offset: token[2] + 1 } : null;
}

/** The links of a style sheet or of a `style` attribute. An empty one and a bare fragment load nothing, and are left out. */
export function linksInCss(css: string, onDamage?: (offset: number) => void): CssLink[] {
  if (!onDamage && !MAY_HOLD_URL.test(css)) return [];
  const urls: CssLink[] = [];
  const rules: string[] = [];
  let functions: string[] = [];
  let statement = "";
  let start = 0;
  let firstInBlock = 0;
  const tokens = tokenizer({ css }, { onParseError: ({ sourceStart }) => onDamage?.(sourceStart) });
  for (let token = tokens.nextToken(); token[0] !== TokenType.EOF; token = tokens.nextToken()) {
    const [type, , offset] = token;
    if (type === TokenType.Whitespace || type === TokenType.Comment || type === TokenType.CDO) continue;
    if (type === TokenType.OpenCurly || type === TokenType.CloseCurly || type === TokenType.Semicolon) {
      if (type === TokenType.OpenCurly) rules.push(css.slice(start, Math.min(offset, start + LONGEST_RULE)));
      if (type === TokenType.CloseCurly && /^@font-face/i.test(rules.pop() ?? ""))
        markFallbacks(urls.slice(firstInBlock));
      if (type !== TokenType.Semicolon) firstInBlock = urls.length;
      statement = "";
      functions = [];
    } else if (statement === "") {
      statement = token[1].toLowerCase();
      start = offset;
    } else if (token[0] === TokenType.Function || type === TokenType.OpenParen) {
      functions.push(token[0] === TokenType.Function ? token[4].value : "");
    } else if (type === TokenType.CloseParen) {
      functions.pop();
    } else {
      const found = urlIn(css, token, statement, functions);
      if (found === null || found.url === "" || found.url.startsWith("#")) continue;
      const rule = (rules.at(-1) ?? "").replace(/\s+/g, " ").trim();
      urls.push({ ...IN_STYLE, ...found, attribute: statement.slice(0, LONGEST_RULE), text: rule });
      if (isFull(urls)) return urls;
    }
  }
  if (rules.length > 0) onDamage?.(css.length);
  return urls;
}

/** The links that a browser drops from a style sheet, and that only its text still has. */
export function droppedLinksInCss(css: string): (Link & Candidate)[] {
  return MAY_HOLD_BAD_URL.test(css) ? linksInCss(css).filter(({ writtenAs }) => writtenAs) : [];
}
