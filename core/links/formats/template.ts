// Vue, JSX, Jinja, PHP and their like: the expressions are blanked out, and what is left is read as HTML.

import { readHtml } from "../html/read.ts";
import { batchOf, type Reader } from "../source.ts";
import { blanked, literalLinks, literalPart } from "./literal-links.ts";

/** Stands for each character of an expression, so that offsets still hold. */
const BLANK = "\ufffc";
const CLOSERS: Record<string, string> = { "<?": "?>", "<%": "%>", "{{": "}}", "{%": "%}", "${": "}" };
const OPENER = /<[?%]|\{[{%]|\$\{|=\{(?![%#])/g;
const LITERAL_IN_BRACES = /\{(["'`])([^"'`{}]*)\1\}/y;
const LONGEST_BRACES = 2000;

/** The end of a JSX value, past its braces; -1 if it holds markup, which is then read too. */
function endOfBraces(text: string, start: number): number {
  let depth = 0;
  for (const { 0: mark, index } of text.slice(start, start + LONGEST_BRACES).matchAll(/[{}]|<[a-z]|=\{/gi)) {
    if (mark.length > 1) break;
    depth += mark === "{" ? 1 : -1;
    if (depth === 0) return start + index + 1;
  }
  return -1;
}

function withoutExpressions(text: string): string {
  const unclosed = new Set<string>();
  let result = "";
  OPENER.lastIndex = 0;
  for (let match = OPENER.exec(text); match !== null; match = OPENER.exec(text)) {
    const { 0: opener, index } = match;
    const closer = CLOSERS[opener];
    if (unclosed.has(opener)) continue;
    result += text.slice(result.length, closer ? index : index + 1);
    if (closer) {
      const end = text.indexOf(closer, index + 2);
      if (end < 0) unclosed.add(opener);
      else result += BLANK.repeat(end + closer.length - index);
    } else {
      LITERAL_IN_BRACES.lastIndex = index + 1;
      const literal = LITERAL_IN_BRACES.exec(text)?.[2];
      const end = endOfBraces(text, index + 1);
      result += literal !== undefined ? ` "${literal}" ` : end < 0 ? ">" : BLANK.repeat(end - index - 1);
    }
    OPENER.lastIndex = Math.max(OPENER.lastIndex, result.length);
  }
  return result + text.slice(result.length);
}

/** HTML hides what is in a <template>. Renamed, it is an element like any other. */
const TEMPLATE_TAG = /(?<=<\/?)t(?=emplate\b)/gi;
/** A framework lets these close themselves. HTML does not, and would read the rest of the file as their text. */
const CLOSED_BY_ITSELF = /<(script|style|iframe|textarea|title|noscript)(?=\s[^<>]{0,500}\/>|\/>)/gi;

/** As a void element of the same length, which keeps its `src`. */
const asVoid = (tag: string) => "<embed".padEnd(tag.length);

/** Svelte's {#if} is no comment. */
const COMMENT = /\{\/\*.*?(?:\*\/\}|$)|\{#[\s-].*?(?:#\}|$)|<!--.*?(?:-->|$)/gs;

/** A quoted address in an expression that gives a link. In other code it may be a namespace or an import. */
const IN_EXPRESSION =
  /["'`](?=https?:)(?<=(?:\b(href|src|action|to)=(?:\{|["']?(?:<[?%]|\{\{))|\blink_to\b)[^<>{}]{1,200}|:(?:href|src|to)="[^"]{1,200})(https?:\/\/[\w-]+\.\w[^\s"'`<>\\]*)/dg;

export const readTemplate: Reader = (content) => {
  const source = blanked(content.text, COMMENT);
  const text = withoutExpressions(source).replace(TEMPLATE_TAG, "x").replace(CLOSED_BY_ITSELF, asVoid);
  return readHtml({ ...content, text, part: true }).map(({ context, links, problems }, index) => {
    // The parser copies a link that a framework closes with "/>".
    const once = new Map(links.map((link) => [`${link.line}:${link.column} ${link.url}`, link]));
    const literal = [...once.values()].flatMap((link) => (link.url === "" ? [] : literalPart(link, /[\ufffc{]|^[@~]/)));
    const more = index === 0 ? literalLinks(source, content.locate, literal) : [];
    const known = [...literal, ...more];
    const quoted = index === 0 ? literalLinks(source, content.locate, known, IN_EXPRESSION) : [];
    return batchOf(
      context.base.includes(encodeURI(BLANK)) ? content.context : context,
      [...known, ...quoted],
      [...problems],
    );
  });
};
