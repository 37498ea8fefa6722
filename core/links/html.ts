import { html } from "parse5";
import { describeLimit, LIMITS } from "../limits.ts";
import { Url } from "../whatwg/url.ts";
import { canHoldLinks, type ElementView, labelOf, linksOfElement } from "./attributes.ts";
import { type Allowance, attributeOf, descendantsOf, type Element, parseHtml, valueOffset } from "./html-tree.ts";
import { type DocumentContext, STAND_IN_BASE } from "./link.ts";
import { pageBaseOf } from "./page-base.ts";
import { type Batch, locatorFor, type PlacedLink, type Position, type Problem } from "./source.ts";

/** Enough nodes for any label, and a bound on what links nested in links can cost. */
const MOST_TEXT_NODES = 200;

const CUT_BECAUSE = {
  elementDepth: "its elements nest",
  nodesPerFile: "its elements and comments are",
  reopenedMarkup: "its unclosed formatting tags repeat",
};

function contentOf(element: Element): { text: string; imageAlt: string | null } {
  let text = "";
  let imageAlt: string | null = null;
  let count = 0;
  for (const node of descendantsOf(element)) {
    if ("value" in node) text += node.value;
    else if (node.nodeName === "img" && "attrs" in node) imageAlt ??= attributeOf(node, "alt");
    if (++count === MOST_TEXT_NODES) break;
  }
  return { text, imageAlt };
}

function viewOf(element: Element): ElementView {
  return {
    name: element.tagName,
    svg: element.namespaceURI === html.NS.SVG,
    attribute: (name) => attributeOf(element, name),
    content: () => contentOf(element).text,
    imageAlt: () => contentOf(element).imageAlt,
    formMethod() {
      let form = element.parentNode;
      while (form !== null && "tagName" in form && form.tagName !== "form") form = form.parentNode;
      return form !== null && "tagName" in form ? attributeOf(form, "method") : null;
    },
  };
}

/** https://html.spec.whatwg.org/#set-the-frozen-base-url */
function baseFrom(href: string | undefined, { base, encoding }: DocumentContext): string {
  const url = href === undefined ? null : Url.parse(href, Url.parse(base) ?? undefined, { encoding });
  return url === null || url.scheme === "data" || url.scheme === "javascript" ? base : url.toString();
}

class HtmlReader {
  readonly batches: Batch[] = [];
  readonly #allowance: Allowance = { nodesPerFile: LIMITS.nodesPerFile, reopenedMarkup: LIMITS.reopenedMarkup };
  #count = 0;

  /** A `srcdoc` document has no lines of its own, so all of it stands at its attribute. */
  read(text: string, fallback: DocumentContext, locate: (offset: number) => Position, depth: number): void {
    const { root, cut } = parseHtml(text, this.#allowance);
    const links: PlacedLink[] = [];
    const problems: Problem[] = [];
    const frames: { source: string; position: Position }[] = [];
    const stop = (offset: number, message: string) => problems.push({ ...locate(offset), message });

    for (const element of descendantsOf(root)) {
      if (!("tagName" in element) || !canHoldLinks(element.tagName, element.namespaceURI === html.NS.SVG)) continue;
      const view = viewOf(element);
      const found = linksOfElement(view, fallback.address);
      const label = found.length === 0 ? "" : labelOf(view);
      const starts = new Map(
        [...new Set(found.map(({ attribute }) => attribute))].map((name) => [name, valueOffset(element, name, text)]),
      );
      for (const { url, offset, attribute, role } of found.slice(0, Math.max(0, LIMITS.linksPerPage - this.#count))) {
        links.push({
          url,
          element: view.name,
          attribute,
          role,
          text: label,
          ...locate((starts.get(attribute) ?? 0) + offset),
        });
      }
      this.#count += found.length;
      if (this.#count > LIMITS.linksPerPage && found.length > 0) {
        stop(
          valueOffset(element, "", text),
          `The links from here on were not read: they are past the ${describeLimit("linksPerPage")}.`,
        );
        break;
      }
      const source = view.name === "iframe" ? view.attribute("srcdoc") : null;
      if (source === null) continue;
      const offset = valueOffset(element, "srcdoc", text);
      if (depth < LIMITS.nesting) frames.push({ source, position: locate(offset) });
      else stop(offset, `This srcdoc was not read: it is past the ${describeLimit("nesting")}.`);
    }
    if (cut !== null)
      stop(cut.offset, `The rest was not read: ${CUT_BECAUSE[cut.limit]} past the ${describeLimit(cut.limit)}.`);

    const href = links.find(({ role }) => role === "base")?.url;
    // Any number of frames may each build on the base of their parent.
    const inherited = depth > 0 && href !== undefined ? pageBaseOf(fallback.base) : null;
    if (inherited?.cutFrom)
      stop(0, `The base of this srcdoc builds on only a part of one past the ${describeLimit("pageBaseLength")}.`);
    const base = baseFrom(href, inherited ? { ...fallback, base: inherited.base?.text ?? "" } : fallback);
    const context = { ...fallback, base };
    this.batches.push({ context, links, problems });
    for (const { source, position } of frames)
      this.read(source, { ...context, encoding: "utf-8" }, () => position, depth + 1);
  }
}

/** The links of a document, then those of each `srcdoc` in it. `address` is "" if it is not known. */
export function linksInHtml(text: string, address: string, encoding = "utf-8"): Batch[] {
  const reader = new HtmlReader();
  reader.read(text, { address, base: address || STAND_IN_BASE, encoding }, locatorFor(text), 0);
  return reader.batches;
}
