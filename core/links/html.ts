import { STAND_IN_BASE } from "../inspect/placement.ts";
import { describeLimit, LIMITS } from "../limits.ts";
import { DataUri } from "../toolkit/data/data-uri.ts";
import { Url } from "../whatwg/url.ts";
import type { Candidate } from "./attribute-values.ts";
import type { ElementView } from "./attributes.ts";
import { canHoldLinks, linksOfElement } from "./attributes.ts";
import { linksInCss } from "./embedded/css.ts";
import { linksInScript } from "./embedded/metadata.ts";
import { type Allowance, descendantsOf, type Element, parseHtml, valueOffset } from "./html-tree.ts";
import { DocumentView } from "./html-view.ts";
import { labelOf } from "./label.ts";
import type { DocumentContext, Link } from "./link.ts";
import { upgradesRequests } from "./network/headers.ts";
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

/** The links in an element's attributes and in its text, each with its offset in the document. */
function linksOfParsed(element: Element, view: ElementView, text: string, address: string): (Link & Candidate)[] {
  const found = canHoldLinks(view.name, view.svg, view.attributeNames()) ? linksOfElement(view, address) : [];
  const label = found.length === 0 ? { text: "" } : labelOf(view);
  const starts = new Map(
    [...new Set(found.map(({ attribute }) => attribute))].map((name) => [name, valueOffset(element, name, text)]),
  );
  const links = found.map((link) => ({
    ...link,
    element: view.name,
    ...label,
    offset: (starts.get(link.attribute) ?? 0) + link.offset,
  }));
  const [content] = element.childNodes;
  if ((view.name !== "style" && view.name !== "script") || content === undefined || !("value" in content)) return links;
  const { startOffset = 0, endOffset = 0 } = content.sourceCodeLocation ?? {};
  // The parser has changed the line ends of its value. Only in SVG does it also decode references.
  const source = view.svg ? content.value : text.slice(startOffset, endOffset);
  const inside = view.name === "style" ? linksInCss(source) : linksInScript(view.attribute("type"), () => source);
  return [...links, ...inside.map((link) => ({ ...link, offset: startOffset + link.offset }))];
}

/** The markup of a frame that needs no request: its `srcdoc`, or a `data:` URL. */
function inlineDocument(view: ElementView): [attribute: string, source: string] | null {
  const srcdoc = view.name === "iframe" ? view.attribute("srcdoc") : null;
  if (srcdoc !== null) return ["srcdoc", srcdoc];
  const src = view.name === "iframe" || view.name === "frame" ? (view.attribute("src") ?? "") : "";
  const data = /^\s*data:text\/html/i.test(src) ? DataUri.parse(src) : null;
  return data && ["src", new TextDecoder().decode(data.bytes())];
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
    const frames: { source: string; position: Position; inherits: boolean }[] = [];
    const stop = (offset: number, message: string) => problems.push({ ...locate(offset), message });
    let upgrades = fallback.upgrades;

    for (const element of descendantsOf(root)) {
      if (!("tagName" in element)) continue;
      const view = document.viewOf(element);
      if (view.name === "meta" && view.attribute("http-equiv")?.toLowerCase() === "content-security-policy")
        upgrades ||= upgradesRequests(view.attribute("content") ?? "");
      const found = linksOfParsed(element, view, text, fallback.address);
      const selector = found.length === 0 ? undefined : selectors.of(element);
      for (const { offset, ...link } of found.slice(0, Math.max(0, LIMITS.linksPerPage - this.#count)))
        links.push({ ...link, selector, ...locate(offset) });
      this.#count += found.length;
      if (this.#count > LIMITS.linksPerPage && found.length > 0) {
        stop(
          valueOffset(element, "", text),
          `The links from here on were not read: they are past the ${describeLimit("linksPerPage")}.`,
        );
        break;
      }
      const [attribute, source = ""] = inlineDocument(view) ?? [];
      if (attribute === undefined) continue;
      const offset = valueOffset(element, attribute, text);
      if (depth < LIMITS.nesting) frames.push({ source, position: locate(offset), inherits: attribute === "srcdoc" });
      else stop(offset, `This ${attribute} was not read: it is past the ${describeLimit("nesting")}.`);
    }
    if (cut !== null)
      stop(cut.offset, `The rest was not read: ${CUT_BECAUSE[cut.limit]} past the ${describeLimit(cut.limit)}.`);

    const href = links.find(({ role }) => role === "base")?.url;
    // Any number of frames may each build on the base of their parent.
    const inherited = depth > 0 && href !== undefined ? pageBaseOf(fallback.base) : null;
    if (inherited?.cutFrom)
      stop(0, `The base of this srcdoc builds on only a part of one past the ${describeLimit("pageBaseLength")}.`);
    const base = baseFrom(href, inherited ? { ...fallback, base: inherited.base?.text ?? "" } : fallback);
    const context = { ...fallback, base, ...(upgrades && { upgrades }) };
    this.batches.push({ context, links, problems });
    for (const { source, position, inherits } of frames) {
      const parentBase = inherits ? base : "";
      this.read(source, { ...context, base: parentBase, parentBase, encoding: "utf-8" }, () => position, depth + 1);
    }
  }
}

/** The links of a document, then those of each `srcdoc` in it. `address` is "" if it is not known. */
export function linksInHtml(text: string, address: string, encoding = "utf-8"): Batch[] {
  const reader = new HtmlReader();
  reader.read(text, { address, base: address || STAND_IN_BASE, encoding }, locatorFor(text), 0);
  return reader.batches;
}
