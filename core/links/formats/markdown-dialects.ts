import { blanked } from "./literal-links.ts";

/** An HTML parser would hide all that follows one of these tags. Renderers such as GitHub's escape or drop them. */
const HIDING_TAG = /<(\/?)(title|textarea|xmp|noembed|noframes|plaintext|template|frameset)(?=[\s/>])/gi;
/** MkDocs indents the content of its notes and tabs, and allows that in a tag with `markdown`. */
const INDENTS_CONTENT =
  /^(?:!!!|\?\?\?\+?|===[+!]?|\/{3,}) \S|<div\s[^<>]{0,200}\bmarkdown\b|^ *(?:!!!|\?\?\?\+?) ?[a-z]/m;
const FRONT_MATTER = /^---\r?\n.*?\n---/s;
const MDX_COMMENT = /(?<!`)\{\/\*.*?(?:\*\/\}|$)/gs;

const unindented = (text: string) => text.replace(/^[ \t]+/gm, "");

/** Plain Markdown with the same lines, for the dialects that would otherwise hide links. */
export function withoutDialects(text: string, isMdx: boolean): string {
  // A footnote or a definition goes on as an item of a list does, in paragraphs that are indented by four.
  const plain = text.replace(/^\[(\^[^\]\s]{1,100})\]:|(?<=\n\r?\n): {3}/gm, "-   $1").replace(HIDING_TAG, "<$1x-$2");
  const flat = isMdx || INDENTS_CONTENT.test(text) ? unindented(plain) : plain.replace(FRONT_MATTER, unindented);
  // In MDX, Markdown goes on inside a tag. A word in front keeps the tag from starting a block of HTML.
  return isMdx ? blanked(flat, MDX_COMMENT).replace(/^</gm, "a <") : flat;
}
