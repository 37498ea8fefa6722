import { DataUri } from "../../toolkit/data/data-uri.ts";
import type { Candidate } from "../attribute-values.ts";
import type { ElementView } from "../attributes.ts";
import { canHoldLinks, linksOfElement } from "../attributes.ts";
import { linksInCss } from "../embedded/css.ts";
import { linksInScript } from "../embedded/metadata.ts";
import { labelOf } from "../label.ts";
import type { Link } from "../link.ts";
import type { Element } from "./tree.ts";
import { valueOffset } from "./tree.ts";

/** The links in an element's attributes and in its text, each with its offset in the document. In XML, text is not `verbatim`. */
export function linksOfParsed(
  element: Element,
  view: ElementView,
  text: string,
  address: string,
  verbatim: boolean,
): (Link & Candidate)[] {
  const found = canHoldLinks(view.name, view.svg, view.attributeNames()) ? linksOfElement(view, address) : [];
  const label = found.length === 0 ? null : labelOf(view);
  let attribute = "";
  let start = 0;
  const links = found.map((link) => {
    if (link.attribute !== attribute) start = valueOffset(element, link.attribute, text);
    attribute = link.attribute;
    return Object.assign(link, { element: view.name, text: "", offset: start + link.offset }, label);
  });
  const [content] = element.childNodes;
  if ((view.name !== "style" && view.name !== "script") || content === undefined || !("value" in content)) return links;
  const { startOffset = 0, endOffset = 0 } = content.sourceCodeLocation ?? {};
  // The parser has changed the line ends of its value, which would shift the places.
  const source = view.svg || !verbatim ? content.value : text.slice(startOffset, endOffset);
  const inside = view.name === "style" ? linksInCss(source) : linksInScript(view.attribute("type"), () => source);
  return [...links, ...inside.map((link) => ({ ...link, offset: startOffset + link.offset }))];
}

/** The markup of a frame that needs no request: its `srcdoc`, or a `data:` URL. */
export function inlineDocument(view: ElementView): [attribute: string, source: string] | null {
  const srcdoc = view.name === "iframe" ? view.attribute("srcdoc") : null;
  if (srcdoc !== null) return ["srcdoc", srcdoc];
  const src = view.name === "iframe" || view.name === "frame" ? (view.attribute("src") ?? "") : "";
  const data = /^\s*data:text\/html/i.test(src) ? DataUri.parse(src) : null;
  return data && ["src", new TextDecoder().decode(data.bytes())];
}
