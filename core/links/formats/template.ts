// Vue, JSX, Jinja, PHP and their like: the expressions are blanked out, and what is left is read as HTML, or as XML.

import { LIMITS } from "../../limits.ts";
import { readHtml } from "../html/read.ts";
import { type Batch, batchOf, type Content, isFull, lineStarts, type PlacedLink, type Reader } from "../source.ts";
import { withoutComments } from "./comments.ts";
import { formatNamed } from "./detect.ts";
import { BLANK, withExpressions, withoutExpressions } from "./expressions.ts";
import { literalLinks, literalPart, ON_COMPONENT, spaces } from "./literal-links.ts";

/** HTML hides what is in a <template>. Renamed, it is an element like any other. */
const TEMPLATE_TAG = /(?<=<\/?)t(?=emplate\b)/gi;
/** A framework lets these close themselves. HTML does not, and would read the rest of the file as their text. */
const CLOSED_BY_ITSELF = /<(script|style|iframe|textarea|title|noscript)(?=\s[^<>]{0,500}\/>|\/>)/gi;

/** As a void element of the same length, which keeps its `src`. */
const asVoid = (tag: string) => "<embed".padEnd(tag.length);

/** A blank or a brace, Razor's marks, a variable, a bundler's %NAME%, a script's ##name##, or a quote where strings are joined. */
const EXPRESSION = /[\ufffc{]|^[@~]|^\$\w|%(?![\dA-F]{2})[A-Z_]{3,40}%|##\w+##|\*\|[A-Z]|["'`] ?[.+] ?[$\w]|^\\["']/;

/** A quoted address in an expression that gives a link. In other code it may be a namespace or an import. */
const IN_EXPRESSION =
  /["'`](?=https?:)(?<=(?:\b(href|src|action|to)=(?:\{|["']?(?:<[?%]|\{\{))|\blink_to\b)[^<>{}]{1,200}|:(?:href|src|to)="[^"]{1,200})(https?:\/\/[\w-]+\.\w[^\s"'`<>\\]*)/dg;

/** An attribute in a string of code, whose address is plain enough to be all of it. */
const IN_CODE = /(?<=\s)(href|src)=(?<=<[a-z]{1,10}\s[^<>]{0,300})\\?"([\w./#][\w./:?#=&;@~+-]{0,2000})\\?"/dg;

/** Links that code gives: an attribute that a framework binds, any other in a string of code, and Rails' helpers. */
const COMPUTED =
  /(?<=\s)(?:(?:(?:v-bind|x-bind|th)?:|ng-|\[)(href|src|to|routerLink)\]?="|(href|src|to)=(?<=<[a-z][\w.-]{0,40}\s[^<>]{0,300})(?:\\?["']|(?=\{)))((?:[-=]>|[^"<>\n]){0,200})|<%= ?((?:link_to|image_tag)\b[^\n%]{0,200})/dgi;

/** Those of `source` in which no link is `known` yet. `text` has the blanks, and tells code from markup. */
function computedLinks(source: string, text: string, { locate }: Content, known: readonly PlacedLink[]): PlacedLink[] {
  const columns = new Map<number, Set<number>>();
  for (const { line, column } of known) columns.set(line, (columns.get(line) ?? new Set<number>()).add(column));
  const links: PlacedLink[] = [];
  for (const { 1: bound, 2: plain, 3: value, 4: helper, index, indices } of source.matchAll(COMPUTED)) {
    if (isFull(links)) break;
    const url = value ?? helper ?? "";
    if (plain && text[index] !== BLANK && !url.startsWith("{")) continue;
    const { line, column } = locate((indices?.[3] ?? indices?.[4])?.[0] ?? index);
    if (Array.from({ length: url.length + 1 }).some((_, at) => columns.get(line)?.has(column + at))) continue;
    const attribute = bound ?? plain ?? "href";
    const role = attribute === "src" ? "resource" : "navigation";
    links.push({ url, element: "component", attribute, role, text: "", expression: "throughout", line, column });
  }
  return links;
}

async function readMarkup(content: Content, text: string): Promise<Batch[]> {
  if (formatNamed(content.name ?? "") !== "xml")
    return readHtml({
      ...content,
      text: text.replace(TEMPLATE_TAG, "x").replace(CLOSED_BY_ITSELF, asVoid),
      part: true,
    });
  // XML allows no text around its root, and a template need be well-formed only once it is filled in.
  const end = text.lastIndexOf(">") + 1;
  const batches = await (await import("./xml.ts")).readXml({
    ...content,
    text: text.slice(0, end).replace(/^[^<]*/, spaces),
    part: true,
  });
  return batches.map((batch) => ({ ...batch, problems: batch.problems.map((each) => ({ ...each, recovered: true })) }));
}

export const readTemplate: Reader = async (content) => {
  const source = withoutComments(content.text, content.name ?? "");
  const text = withoutExpressions(source);
  const starts = lineStarts(text);
  const asWritten = (link: PlacedLink): PlacedLink =>
    link.expression === "throughout"
      ? { ...link, url: withExpressions(link.url, (starts[link.line - 1] ?? 0) + link.column - 1, text, source) }
      : link;
  return (await readMarkup(content, text)).map(({ context, links, problems, expressions = [] }, index) => {
    // The parser copies a link that a framework closes with "/>".
    const once = new Map([...links, ...expressions].map((link) => [`${link.line}:${link.column} ${link.url}`, link]));
    let known = [...once.values()]
      .filter(({ url }) => url !== "")
      .map((link) => asWritten(literalPart(link, EXPRESSION)));
    if (index === 0) {
      // At the limit, a problem says that the rest of the file was not read.
      const read = links.length < LIMITS.linksPerPage ? source : source.slice(0, starts[links.at(-1)?.line ?? 0]);
      for (const pattern of [undefined, IN_EXPRESSION, ON_COMPONENT, IN_CODE])
        known = known.concat(literalLinks(read, content.locate, known, pattern));
      known = known.concat(computedLinks(read, text, content, known));
    }
    return batchOf(context.base.includes(encodeURI(BLANK)) ? content.context : context, known, [...problems]);
  });
};
