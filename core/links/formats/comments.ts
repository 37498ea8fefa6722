// A template's comments, in its markup and in its code. They hold no links.
import { endingOf } from "./detect.ts";
import { blanked, replaceEach, spaces } from "./literal-links.ts";

/** Those of JSX, Jinja, HTML, Handlebars and Blade, Go, ERB, Liquid and Razor. Svelte's {#if} is none. */
const IN_MARKUP = new RegExp(
  [
    /\{\/\*.*?(?:\*\/\}|$)|\{#[\s-].*?(?:#\}|$)|(?<!["'`])<!--(?!\[if\b).*?(?:-->|$)/,
    /\{\{!?--.*?(?:--\}\}|$)|\{\{-? ?\/\*.*?(?:\*\/ ?-?\}\}|$)|<%#.*?(?:%>|$)/,
    /\{%-? ?comment\b.*?(?:endcomment ?-?%\}|$)|(?<!\S)@\*\s.*?(?:\*@|$)/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gs",
);

/** A script, a block of PHP, or the front matter of Astro. */
const CODE = /<script(?=[\s>])(?![^<>]{0,500}\/>).*?(?:<\/script|$)|<\?php\s.*?(?:\?>|$)|^---\r?\n.*?(?:\n---|$)/gis;

/** A string is matched too, so that the "//" of an address in it starts no comment, and so is the text after a tag. */
const STRING_OR_COMMENT =
  /"[^"\n]*"?|'[^'\n]*'?|<[a-z][^<>\n]{0,300}>[^<>{};\n]{1,300}(?=<)|(?<![^\s;{(,])(\/\*[\s*][\s\S]*?(?:\*\/|$)|(?:\/\/|# )[^\n]*?(?=\?>|<\/script|\n|$))/g;

/** Like one in markup, it must not hide the rest of the file. */
const isUnclosed = (comment: string) => comment.startsWith("/*") && !comment.endsWith("*/");

const withoutCodeComments = (code: string) =>
  replaceEach(code, STRING_OR_COMMENT, ([match, comment]) =>
    comment === undefined || isUnclosed(match) ? match : spaces(match),
  );

/** The text with spaces in place of its comments. */
export function withoutComments(text: string, name: string): string {
  const markup = blanked(text, IN_MARKUP);
  return /^[jt]sx$/.test(endingOf(name)) ? withoutCodeComments(markup) : markup.replace(CODE, withoutCodeComments);
}
