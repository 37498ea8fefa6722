import type { Token } from "markdown-it";
import { LIMITS } from "../../limits.ts";
import { HtmlReader } from "../html/read.ts";
import type { PlacedLink, Problem, Reader } from "../source.ts";
import { batchOf, isFull, lineStarts, pastLimit, withinLineLimit } from "../source.ts";
import { endingOf } from "./detect.ts";
import { blanked, literalLinks, literalPart } from "./literal-links.ts";
import { inlineTokens, markdown, type Progress } from "./markdown-parser.ts";
import { Places } from "./places.ts";
import { bareLinksInHtml, linksInRunningText } from "./running-text.ts";

/** An HTML parser would hide all that follows one of these tags. Renderers such as GitHub's escape or drop them. */
const HIDING_TAG = /<(\/?)(title|textarea|xmp|noembed|noframes|plaintext|template|frameset)(?=[\s/>])/gi;
/** A block of HTML that only its closer ends. Without one, it takes the rest of the file. */
const NEVER_CLOSED = /^\s*(?:<(script|style|pre)\b(?!.*<\/\1>)|<!--(?!.*-->)|<\?(?!.*\?>)|<!\[CDATA\[(?!.*\]\]>))/is;
const FRAME = /<iframe(?:\s[^<>]*)?>/gi;
/** MkDocs indents the content of its notes and tabs. */
const INDENTS_CONTENT = /^(?:!!!|\?\?\?\+?|===) \S|^ *(?:!!!|\?\?\?\+?) ?[a-z]/m;
const MDX_COMMENT = /\{\/\*.*?(?:\*\/\}|$)/gs;

/** Plain Markdown with the same lines, for the dialects that would otherwise hide links. */
function withoutDialects(text: string, isMdx: boolean): string {
  // A footnote goes on as an item of a list does, in paragraphs that are indented by four.
  const plain = text.replace(/^\[(\^[^\]\s]{1,100})\]:/gm, "-   $1").replace(HIDING_TAG, "<$1x-$2");
  const flat = isMdx || INDENTS_CONTENT.test(text) ? plain.replace(/^[ \t]+/gm, "") : plain;
  // In MDX, Markdown goes on inside a tag. A word in front keeps the tag from starting a block of HTML.
  return isMdx ? blanked(flat, MDX_COMMENT).replace(/^</gm, "a <") : flat;
}

/** GitHub and most renderers make links of bare addresses. In a block of HTML, a name without a scheme is none. */
function bareLinks(markup: string, isBlock: boolean) {
  if (isBlock && NEVER_CLOSED.test(markup)) return linksInRunningText(markup);
  return bareLinksInHtml(markup).filter(({ url, offset }) => !isBlock || markup.startsWith(url.slice(0, 8), offset));
}

/** Longer than any address that is honestly used over and over. */
const LONG = 1000;

/** Each use of a reference repeats its definition, so a long address is rendered only once, and a title never. */
function shortenRepeats(children: readonly Token[], seen: Set<unknown>): void {
  const isRepeat = (value: unknown) => {
    if (String(value).length <= LONG) return false;
    if (seen.has(value)) return true;
    seen.add(value);
    return false;
  };
  for (const token of children)
    token.attrs &&= token.attrs.filter(([name, value]) => name !== "title" && !isRepeat(value));
}

/** Each block is rendered, and read as HTML. */
export const readMarkdown: Reader = ({ text: written, name = "", context, locate }) => {
  const problems: Problem[] = [];
  const text = withinLineLimit(written, problems);
  const isMdx = endingOf(name) === "mdx";
  const starts = lineStarts(text);
  const environment: Progress = {};
  const tokens: Token[] = [];
  const plain = withoutDialects(text, isMdx).replace(/\r\n?/g, "\n").replaceAll("\0", "\ufffd");
  markdown.block.parse(plain, markdown, environment, tokens);
  const unused = new Set(Object.values(environment.references ?? {}).map(({ href }) => href));
  const places = new Places(text);
  const html = new HtmlReader();
  const links: PlacedLink[] = [];
  const long = new Set();
  let line = 0;

  /** Takes the tokens of some text, or null and a block of HTML. Returns true once a limit is reached. */
  const read = (children: Token[] | null, block: string): boolean => {
    shortenRepeats(children ?? [], long);
    const hasMarkup = children?.some((child) => /^(?:link_open|image|html_inline)$/.test(child.type)) ?? true;
    const markup = children ? markdown.renderer.renderInline(children, markdown.options, environment) : block;
    const part = hasMarkup ? html.readPart({ text: markup.replace(FRAME, "$&</iframe>"), context, locate }) : null;
    const found = part?.links ?? [];
    for (const problem of part?.problems ?? []) problems.push({ ...problem, line: line + 1, column: 1 });
    const onComponents = isMdx && hasMarkup ? literalLinks(markup, locate, found) : [];
    for (const link of [...found, ...onComponents, ...bareLinks(markup, !children)]) {
      unused.delete(link.url);
      links.push({ ...link, ...locate(places.offsetOf(link.url)) });
    }
    return isFull(links) || Boolean(part?.isPastLimit);
  };

  blocks: for (const { type, map, content } of tokens) {
    line = map?.[0] ?? line;
    // A table's cell has the lines of its row.
    if (map !== null) places.enter(starts[map[0]] ?? 0, starts[map[1]]);
    if (type === "html_block" && read(null, content)) break;
    for (const children of type === "inline" ? inlineTokens(content, environment) : [])
      if (read(children, "")) break blocks;
  }
  if (environment.stopped) problems.push({ line: line + 1, column: 1, message: pastLimit("nodesPerFile") });
  // A definition of "#" is the usual way to write a comment.
  for (const url of [...unused].filter((each) => each !== "#").slice(0, LIMITS.linksPerPage + 1))
    links.push({
      url,
      element: "a",
      attribute: "href",
      role: "reference",
      text: "",
      ...locate(places.definitionOf(url) ?? 0),
    });
  // Site generators fill in templates before they render.
  return [
    batchOf(
      context,
      links.flatMap((link) => literalPart(link, isMdx ? /\$?\{/ : /\{[{%]|\$\{/)),
      problems,
    ),
  ];
};
