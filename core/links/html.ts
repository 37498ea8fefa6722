import { html } from "parse5";
import { STAND_IN_BASE } from "../inspect/placement.ts";
import { describeLimit, LIMITS } from "../limits.ts";
import { Url } from "../whatwg/url.ts";
import { canHoldLinks, linksOfElement } from "./attributes.ts";
import { type Allowance, descendantsOf, parseHtml, valueOffset } from "./html-tree.ts";
import { DocumentView } from "./html-view.ts";
import { labelOf } from "./label.ts";
import type { DocumentContext } from "./link.ts";
import { pageBaseOf } from "./page-base.ts";
import { Selectors } from "./selector.ts";
import { type Batch, locatorFor, type PlacedLink, type Position, type Problem } from "./source.ts";

const CUT_BECAUSE = {
  elementDepth: "its elements nest",
  nodesPerFile: "its elements and comments are",
  reopenedMarkup: "its unclosed formatting tags repeat",
};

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
    const document = new DocumentView(root, cut === null);
    const selectors = new Selectors(document.elements);
    const links: PlacedLink[] = [];
    const problems: Problem[] = [];
    const frames: { source: string; position: Position }[] = [];
    const stop = (offset: number, message: string) => problems.push({ ...locate(offset), message });

    for (const element of descendantsOf(root)) {
      if (!("tagName" in element) || !canHoldLinks(element.tagName, element.namespaceURI === html.NS.SVG)) continue;
      const view = document.viewOf(element);
      const found = linksOfElement(view, fallback.address);
      const label = found.length === 0 ? { text: "" } : { ...labelOf(view), selector: selectors.of(element) };
      const starts = new Map(
        [...new Set(found.map(({ attribute }) => attribute))].map((name) => [name, valueOffset(element, name, text)]),
      );
      for (const { offset, ...link } of found.slice(0, Math.max(0, LIMITS.linksPerPage - this.#count))) {
        links.push({ ...link, element: view.name, ...label, ...locate((starts.get(link.attribute) ?? 0) + offset) });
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
