import { DataUri } from "../../toolkit/data/data-uri.ts";
import type { ElementView } from "../attributes.ts";
import { canHoldLinks, linksOfElement } from "../attributes.ts";
import { linksInCss } from "../embedded/css.ts";
import { linksInScript } from "../embedded/metadata.ts";
import { labelOf } from "../label.ts";
import type { Content, PlacedLink } from "../source.ts";
import type { Element } from "./tree.ts";
import { valueOffset } from "./tree.ts";

/** The links in an element's attributes and in its text. In XML, text is not `verbatim`. */
export function linksOfParsed(
  element: Element,
  view: ElementView,
  { text, context: { address }, locate }: Content,
  verbatim: boolean,
): PlacedLink[] {
  const found = canHoldLinks(view.name, view.svg, view.attributeNames()) ? linksOfElement(view, address) : [];
  const { text: label, unseen } = found.length === 0 ? { text: "", unseen: true } : labelOf(view);
  let previous = "";
  let start = 0;
  // One literal gives all links one shape, which keeps the engine's code for them fast.
  const links = found.map((link) => {
    const { url, offset, attribute, role, source, unanswered, scripted, template, imageset, writtenAs } = link;
    if (attribute !== previous) start = valueOffset(element, attribute, text);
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
  const [content] = element.childNodes;
  if ((view.name !== "style" && view.name !== "script") || content === undefined || !("value" in content)) return links;
  const { startOffset = 0, endOffset = 0 } = content.sourceCodeLocation ?? {};
  // The parser has changed the line ends of its value, which would shift the places.
  const source = view.svg || !verbatim ? content.value : text.slice(startOffset, endOffset);
  const inside = view.name === "style" ? linksInCss(source) : linksInScript(view.attribute("type"), () => source);
  return [...links, ...inside.map((link) => ({ ...link, ...locate(startOffset + link.offset) }))];
}

/** The markup of a frame that needs no request: its `srcdoc`, or a `data:` URL. */
export function inlineDocument(view: ElementView): [attribute: string, source: string] | null {
  const srcdoc = view.name === "iframe" ? view.attribute("srcdoc") : null;
  if (srcdoc !== null) return ["srcdoc", srcdoc];
  const attribute = view.name === "object" ? "data" : "src";
  const src = /^(?:i?frame|embed|object)$/.test(view.name) ? (view.attribute(attribute) ?? "") : "";
  const data = /^\s*data:text\/html/i.test(src) ? DataUri.parse(src) : null;
  return data && [attribute, new TextDecoder().decode(data.bytes())];
}
