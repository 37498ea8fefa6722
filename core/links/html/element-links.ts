import { DataUri } from "../../toolkit/data/data-uri.ts";
import type { AttributeLink, ElementView } from "../attributes.ts";
import { canHoldLinks, linksOfElement } from "../attributes.ts";
import { linksInCss } from "../embedded/css.ts";
import { linksInScript } from "../embedded/metadata.ts";
import { factsOf } from "../facts.ts";
import { labelOf } from "../label.ts";
import { type Content, type PlacedLink, placed } from "../source.ts";
import type { Element } from "./tree.ts";
import { valueOffset } from "./tree.ts";

/** An `<a>` with no other attributes than these has one link, and nothing to hand it to a script but its class. */
const PLAIN_ATTRIBUTES = new Set(["href", "class", "title", "id", "rel", "target"]);

/** Most of a page's links are such, and need not go through the table of attributes. */
function linksIn(element: Element, view: ElementView, address: string): AttributeLink[] {
  const url =
    view.name === "a" && element.attrs.every(({ name, prefix }) => !prefix && PLAIN_ATTRIBUTES.has(name))
      ? view.attribute("href")
      : null;
  if (url === null)
    return canHoldLinks(view.name, view.svg, view.attributeNames()) ? linksOfElement(view, address) : [];
  const { unanswered, scripted } = factsOf(view, "href", url) ?? {};
  return [{ url, offset: 0, attribute: "href", role: "navigation", unanswered, scripted }];
}

/** The links in an element's attributes and in its text. In XML, text is not `verbatim`. */
export function linksOfParsed(
  element: Element,
  view: ElementView,
  { text, context: { address }, locate }: Content,
  verbatim: boolean,
): PlacedLink[] {
  const found = linksIn(element, view, address);
  const { text: label, unseen } = found.length === 0 ? { text: "", unseen: true } : labelOf(view);
  let previous = "";
  let start = 0;
  // One literal gives all links one shape, which keeps the engine's code for them fast.
  const links = found.map((link) => {
    const { url, offset, attribute, role, source, unanswered, scripted, template, imageset, writtenAs } = link;
    if (attribute !== previous) start = valueOffset(element, attribute);
    previous = attribute;
    const { line, column } = locate(start + offset);
    return {
      url,
      element: view.name,
      attribute,
      role,
      source,
      text: label,
      unseen,
      unanswered,
      scripted,
      template,
      imageset,
      writtenAs,
      line,
      column,
    };
  });
  if (view.name !== "style" && view.name !== "script") return links;
  // In SVG, a comment or an element can split the text.
  const inText = element.childNodes.flatMap((child) => {
    if (!("value" in child)) return [];
    const { startOffset = 0, endOffset = 0 } = child.sourceCodeLocation ?? {};
    // The parser has changed the line ends of its value, which would shift the places.
    const source = view.svg || !verbatim ? child.value : text.slice(startOffset, endOffset);
    const inside = view.name === "style" ? linksInCss(source) : linksInScript(view.attribute("type"), () => source);
    return placed(inside, (offset) => locate(startOffset + offset));
  });
  return [...links, ...inText];
}

/** Where a browser opens a `data:` URL as a document or a style sheet. As an image, an SVG file has no links. */
const OPENS_DATA = new Map(
  Object.entries({ iframe: "src", frame: "src", embed: "src", object: "data", a: "href", link: "href" }),
);

/** The markup that an element holds in an attribute: its `srcdoc`, or a `data:` URL. */
export function inlineDocument(view: ElementView): [attribute: string, source: string] | null {
  const srcdoc = view.name === "iframe" ? view.attribute("srcdoc") : null;
  if (srcdoc !== null) return ["srcdoc", srcdoc];
  const attribute = OPENS_DATA.get(view.name);
  if (attribute === undefined) return null;
  const url = view.attribute(attribute) ?? "";
  const data = /^[\0- ]*d\s*a\s*t\s*a\s*:/i.test(url) ? DataUri.parse(url) : null;
  if (data === null) return null;
  if (view.name !== "link") return /[/+](?:html|xml)$/.test(data.mediaType) ? [attribute, data.text()] : null;
  return data.mediaType === "text/css" ? [attribute, `<style>${data.text().replaceAll("</", "<\\/")}</style>`] : null;
}
