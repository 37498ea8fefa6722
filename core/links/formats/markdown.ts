import type { Token } from "markdown-it";
import { LIMITS } from "../../limits.ts";
import { hasAnchorFor } from "../facts.ts";
import { HtmlReader } from "../html/read.ts";
import type { Content, PlacedLink, Problem, Reader } from "../source.ts";
import { batchOf, isFull, lineStarts, pastLimit, withinLineLimit } from "../source.ts";
import { endingOf } from "./detect.ts";
import { literalLinks, literalPart, ON_COMPONENT } from "./literal-links.ts";
import { MarkdownAnchors } from "./markdown-anchors.ts";
import { withoutDialects } from "./markdown-dialects.ts";
import { inlineTokens, markdown, type Progress } from "./markdown-parser.ts";
import { Places } from "./places.ts";
import { bareLinksInHtml, linksInRunningText } from "./running-text.ts";

/** A block of HTML that only its closer ends. Without one, it takes the rest of the file. */
const NEVER_CLOSED = /^\s*(?:<(script|style|pre)\b(?!.*<\/\1>)|<!--(?!.*-->)|<\?(?!.*\?>)|<!\[CDATA\[(?!.*\]\]>))/is;
/** The notes of MyST and mdBook, and Pandoc's raw HTML. */
const FENCED_PROSE =
  /^\s*(?:admonish|\{(?:note|tip|hint|important|warning|caution|attention|danger|error|seealso|admonition|dropdown|=html)\})/;
const UNUSED = { element: "a", attribute: "href", role: "reference", text: "" } as const;
const FRAME = /<iframe(?:\s[^<>]*)?>/gi;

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

/** The links on the components of MDX. A tag with an expression in it comes as text, and one in code does not count. */
function onComponents(children: readonly Token[], locate: Content["locate"]): PlacedLink[] {
  const source = children.map(({ type, content }) => (/^(?:text|html_inline)$/.test(type) ? content : " ")).join("");
  const hrefs = literalLinks(source, locate, [], ON_COMPONENT);
  return [...hrefs, ...literalLinks(source, locate, hrefs)];
}

/** Each block is rendered, and read as HTML. */
export const readMarkdown: Reader = ({ text: written, name = "", context, locate, part: isPart }) => {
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
  const anchors = new MarkdownAnchors(text);
  let line = 0;

  /** Takes the tokens of some text, or null and a block of HTML. Returns true once a limit is reached. */
  const read = (children: Token[] | null, block: string): boolean => {
    shortenRepeats(children ?? [], long);
    const hasMarkup = children?.some((child) => /^(?:link_open|image|html_inline)$/.test(child.type)) ?? true;
    const markup = children ? markdown.renderer.renderInline(children, markdown.options, environment) : block;
    const part = hasMarkup ? html.readPart({ text: markup.replace(FRAME, "$&</iframe>"), context, locate }) : null;
    const found = part?.links ?? [];
    for (const problem of part?.problems ?? []) problems.push({ ...problem, line: line + 1, column: 1 });
    const bare = bareLinks(markup, !children);
    const taken = new Set([...found, ...bare].map(({ url }) => url));
    const more = isMdx && children ? onComponents(children, locate).filter(({ url }) => !taken.has(url)) : [];
    const written = new Set(children?.map((child) => child.attrGet("href") ?? child.attrGet("src")));
    for (const link of [...found, ...more, ...bare]) {
      const { url } = link;
      const writtenAs = environment.slips?.get(url) ?? (written.has(url) ? "markdown" : link.writtenAs);
      unused.delete(url);
      links.push({ ...link, writtenAs, ...locate(places.offsetOf(url)) });
    }
    environment.slips?.clear();
    return isFull(links) || Boolean(part?.isPastLimit);
  };

  blocks: for (const [index, { type, map, content, info }] of tokens.entries()) {
    line = map?.[0] ?? line;
    // A table's cell has the lines of its row.
    if (map !== null) places.enter(starts[map[0]] ?? 0, starts[map[1]]);
    const isProse = type === "inline" || (type === "fence" && FENCED_PROSE.test(info));
    if (type === "fence") anchors.addFence(info);
    if (type === "html_block" || type === "inline") anchors.addText(content);
    if (type === "html_block" && read(null, content)) break;
    for (const children of isProse ? inlineTokens(content, environment) : []) {
      if (tokens[index - 1]?.type === "heading_open") anchors.addHeading(children, content);
      if (read(children, "")) break blocks;
    }
  }
  if (environment.stopped) problems.push({ line: line + 1, column: 1, message: pastLimit("nodesPerFile") });
  // A definition of "#" is the usual way to write a comment.
  for (const url of [...unused].filter((each) => each !== "#").slice(0, LIMITS.linksPerPage + 1))
    links.push({ ...UNUSED, url, ...locate(places.definitionOf(url) ?? 0) });
  // Past a limit, any anchor may still be in the rest.
  const known = problems.length === 0 && !isFull(links) && !isPart ? anchors.all : undefined;
  const judged = links.map((link) =>
    // Site generators fill in templates before they render.
    literalPart(
      known && link.url.startsWith("#") ? { ...link, unanswered: !hasAnchorFor(link.url, known) } : link,
      isMdx ? /\$?\{/ : /\{[{%]|\$\{/,
    ),
  );
  return [{ ...batchOf(context, judged, problems), anchors: known }];
};
