// XHTML and SVG go by HTML's rules. Sitemaps, feeds and other XML go by those here.

import { html, type DefaultTreeAdapterTypes as Tree } from "parse5";
import { LIMITS } from "../../limits.ts";
import { HtmlReader } from "../html/read.ts";
import { attributeOf, type Element, elementsIn, valueOffset } from "../html/tree.ts";
import { resolved } from "../network/request-log.ts";
import {
  type Batch,
  batchOf,
  type Content,
  isFull,
  offsetsBeforeDecoding,
  type PlacedLink,
  type Problem,
  placed,
  type Reader,
} from "../source.ts";
import { literalPart } from "./literal-links.ts";
import { bareLink, bareLinksInHtml, linksInRunningText } from "./running-text.ts";
import { parseXml } from "./xml-tree.ts";

const WEB_ADDRESS = /^https?:\/\/\S+$/i;
/** These hold a link, whatever it looks like. Any other name does if its whole value is a web address. */
const HOLDS_LINK = /^(?:loc|\w+_loc|link|url|href|xlink:href|src|xmlUrl|htmlUrl|icon|logo|uri)$/;
/** Identifiers, which are written as URLs and which nobody follows. */
const IDENTIFIER = /^(?:id|rel|type|term|scheme|domain|updated|xmlns(?::.*)?|xml:base|xsi:.*|rdf:.*)$/;
const HOLDS_HTML = /^(?:description|encoded|content|summary)$/;
const BASE64 = /^[A-Za-z\d+/]{40}[A-Za-z\d+/=\s]*$/;
const XML_ESCAPE = /<!\[CDATA\[|\]\]>|&#?\w+;|\r\n/g;
const STYLE_SHEET = /<\?xml-stylesheet\s[^>]{0,500}?href=["']([^"']*)/dg;

function holdsLink(name: string, value: string): boolean {
  return value !== "" && !IDENTIFIER.test(name) && (HOLDS_LINK.test(name) || WEB_ADDRESS.test(value));
}

/** Documents that are published as they are. Any other XML is a program's, which fills in such variables itself. */
const PUBLISHED = /^(?:rss|feed|RDF|opml|urlset|sitemapindex|html|svg)$/;
const VARIABLE = /\$?\{|\$[\w(]|@[\w.]{1,60}@/;

const isSitemapEntry = ({ tagName, parentNode }: Element) =>
  tagName === "loc" && /^(?:url|sitemap)$/.test(parentNode?.nodeName ?? "");

const IMPLIED = new Map<unknown, html.NS>(Object.entries({ svg: html.NS.SVG, html: html.NS.HTML }));

const IN_INSTRUCTION = { element: "?xml-stylesheet", attribute: "href", role: "resource", text: "" } as const;

/** The links in one stretch of an element's text. */
function linksInChild(
  element: Element,
  child: Tree.TextNode,
  content: Content,
  reader: HtmlReader,
): Omit<Batch, "context"> {
  const { text, context, locate } = content;
  const url = child.value.trim();
  const type = attributeOf(element, "type") ?? "";
  const isProse = HOLDS_HTML.test(element.tagName) || /^(?:text\/)?html$/.test(type);
  if (!isProse && (!holdsLink(element.tagName, url) || attributeOf(element, "isPermaLink") === "false"))
    return { links: [], problems: [] };

  const { startOffset = 0, endOffset = 0 } = child.sourceCodeLocation ?? {};
  let inCdata = false;
  const before = offsetsBeforeDecoding(text.slice(startOffset, endOffset), XML_ESCAPE, (match) => {
    if (match.startsWith("&")) return inCdata ? match.length : 1;
    if (match !== "\r\n") inCdata = match !== "]]>";
    return match === "\r\n" ? 1 : 0;
  });
  const inside = (offset: number) => locate(startOffset + before(offset));
  const html =
    isProse && url.includes("<") && type !== "text"
      ? reader.readPart({ text: child.value, context, locate: inside })
      : null;
  if (element.tagName === "content" && BASE64.test(url))
    return { links: [], problems: [{ ...inside(0), message: "Content in base64 was not read.", passedOver: true }] };
  const writtenAs = isSitemapEntry(element) ? ("sitemap" as const) : undefined;
  const found = html
    ? bareLinksInHtml(child.value)
    : isProse && !HOLDS_LINK.test(element.tagName)
      ? linksInRunningText(child.value)
      : [{ ...bareLink(url, child.value.indexOf(url), element.tagName), writtenAs }];
  return { links: [...(html?.links ?? []), ...placed(found, inside)], problems: html?.problems ?? [] };
}

function linksInAttributes(element: Element, { locate }: Content): PlacedLink[] {
  return element.attrs
    .filter(({ name, value }) => holdsLink(name, value.trim()))
    .map(({ name, value }) => {
      const link = bareLink(value.trim(), valueOffset(element, name), element.tagName, name === "template");
      return { ...link, attribute: name, ...locate(link.offset) };
    });
}

export const readXml: Reader = (content) => {
  const { text, context, locate } = content;
  const { root, faults } = parseXml(text);
  const elements = elementsIn(root);
  const [top] = elements;
  // Drawing programs and old pages leave the namespace out.
  const implied = top?.namespaceURI ? undefined : IMPLIED.get(top?.tagName);
  if (implied) for (const element of elements) element.namespaceURI ||= implied;
  const isPage = (element?: Element) => element?.namespaceURI === html.NS.HTML || element?.namespaceURI === html.NS.SVG;

  // Browsers no longer obey xml:base in a page, but feed readers do, in its XHTML too.
  const bases = new Map<unknown, string>();
  for (const element of isPage(top) ? [] : elements) {
    const inherited = bases.get(element.parentNode);
    const own = attributeOf(element, "xml:base");
    const base =
      own === null ? inherited : resolved(own, inherited ?? context.base).slice(0, LIMITS.pageBaseLength + 1);
    if (base !== undefined) bases.set(element, base);
  }

  const reader = new HtmlReader();
  const [page, ...frames] = reader
    .read({ ...content, part: content.part || !isPage(top) || faults.length > 0 }, { root, bases })
    .batches.splice(0);
  const links = [...(page?.links ?? [])];
  const problems: Problem[] = [];
  for (const element of isPage(top) ? [] : elements.filter((each) => !isPage(each))) {
    if (isFull(links)) break;
    const parts = element.childNodes.flatMap((child) =>
      "value" in child ? linksInChild(element, child, content, reader) : [],
    );
    for (const link of [...linksInAttributes(element, content), ...parts.flatMap((part) => part.links)])
      links.push({ ...link, base: bases.get(element) });
    if (problems.length === 0) problems.push(...parts.flatMap((part) => part.problems).slice(0, 1));
  }
  for (const { 1: url = "", indices } of text.slice(0, top?.sourceCodeLocation?.startOffset).matchAll(STYLE_SHEET))
    links.push({ ...IN_INSTRUCTION, url, ...locate(indices?.[1]?.[0] ?? 0) });
  for (const { offset, message } of faults) problems.push({ ...locate(offset), message });
  const filled = PUBLISHED.test(top?.tagName ?? "")
    ? links
    : links.map((link) => (link.template ? link : literalPart(link, VARIABLE)));
  const batch = batchOf(page?.context ?? context, filled, [...(page?.problems ?? []), ...problems]);
  return [{ ...batch, anchors: page?.anchors }, ...frames];
};
