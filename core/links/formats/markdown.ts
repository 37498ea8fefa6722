import MarkdownIt, { type Env, type Token } from "markdown-it";
import { HtmlReader } from "../html/read.ts";
import { batchOf, lineStarts, type PlacedLink, type Reader } from "../source.ts";
import { linksInRunningText } from "./running-text.ts";
import { literalPart } from "./template.ts";

const markdown = new MarkdownIt({ html: true });
// Links are wanted as they were written, also those that a renderer would mend or refuse.
markdown.normalizeLink = (url) => url;
markdown.normalizeLinkText = (text) => text;
markdown.validateLink = () => true;

const DEFINITION = /^[ >]{0,12}\[[^\][\r\n]{1,200}\]:[ \t]*\r?\n?[ \t]*<?([^\s>]+)/gm;
/** A search that fails reads the rest of its block, so only so many may. */
const MOST_MISSES = 20;

/** The addresses that stand bare in the text, which GitHub and most renderers make links of. */
function bareLinks(children: readonly Token[]) {
  let depth = 0;
  return children.flatMap(({ type, content }) => {
    if (type === "link_open" || (type === "html_inline" && /^<(?:a|code)[\s>]/i.test(content))) depth++;
    if (type === "link_close" || (type === "html_inline" && /^<\/(?:a|code)>/i.test(content))) depth--;
    return type === "text" && depth <= 0 ? linksInRunningText(content) : [];
  });
}

/** Each block is rendered and read as HTML. The parser keeps no columns, so a link is then looked for in its block's lines. */
export const readMarkdown: Reader = ({ text, context, locate }) => {
  const starts = lineStarts(text);
  const environment: Env = {};
  const tokens = markdown.parse(text, environment);
  const definitions = new Map(
    Array.from(text.matchAll(DEFINITION), ({ 0: whole, 1: url = "", index }) => [
      url,
      index + whole.length - url.length,
    ]),
  );
  const unused = new Set(Object.values(environment.references ?? {}).map(({ href }) => href));
  const html = new HtmlReader();
  const links: PlacedLink[] = [];
  let block = { start: 0, text: "", cursor: 0, misses: 0 };

  const offsetOf = (url: string) => {
    const needle = /^[^&\\\s]{0,60}/.exec(url.replace(/^(?:https:\/\/|mailto:)/, ""))?.[0] ?? "";
    const index = block.misses < MOST_MISSES ? block.text.indexOf(needle, block.cursor) : -1;
    if (index < 0) {
      block.misses++;
      return definitions.get(url) ?? block.start + block.cursor;
    }
    block.cursor = index + needle.length;
    return (
      block.start +
      index -
      (/(?:https:\/\/|mailto:)$/.exec(block.text.slice(Math.max(0, index - 8), index))?.[0].length ?? 0)
    );
  };

  for (const { type, map, children, content } of tokens) {
    // A table's cell has the lines of its row.
    if (map !== null)
      block = { start: starts[map[0]] ?? 0, text: text.slice(starts[map[0]], starts[map[1]]), cursor: 0, misses: 0 };
    if (type !== "inline" && type !== "html_block") continue;
    const hasMarkup = children?.some((child) => /^(?:link_open|image|html_inline)$/.test(child.type)) ?? true;
    const markup = !hasMarkup
      ? ""
      : children
        ? markdown.renderer.renderInline(children, markdown.options, environment)
        : content;
    if (markup !== "") html.read({ text: markup, context, locate: () => locate(block.start), part: true });
    const { cursor } = block;
    for (const link of html.batches.splice(0).flatMap((batch) => batch.links)) {
      unused.delete(link.url);
      links.push({ ...link, ...locate(offsetOf(link.url)) });
    }
    const bare = bareLinks(children ?? []);
    if (bare.length > 0) block.cursor = cursor;
    for (const link of bare) links.push({ ...link, ...locate(offsetOf(link.url)) });
  }
  for (const url of unused)
    links.push({
      url,
      element: "a",
      attribute: "href",
      role: "reference",
      text: "",
      ...locate(definitions.get(url) ?? 0),
    });
  // Site generators fill in templates before they render. A definition of "#" is the usual way to write a comment.
  return [
    batchOf(
      context,
      links.flatMap((link) => (link.role === "reference" && link.url === "#" ? [] : literalPart(link, /\{[{%]|\$\{/))),
    ),
  ];
};
