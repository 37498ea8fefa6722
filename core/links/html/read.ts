import { html } from "parse5";
import { STAND_IN_BASE } from "../../inspect/placement.ts";
import { describeLimit, LIMITS } from "../../limits.ts";
import { Url } from "../../whatwg/url.ts";
import type { DocumentContext } from "../link.ts";
import { upgradesRequests } from "../network/headers.ts";
import { pageBaseOf } from "../page-base.ts";
import { Selectors } from "../selector.ts";
import type { Content } from "../source.ts";
import {
  type Batch,
  locatorFor,
  type PlacedLink,
  type Position,
  type Problem,
  pastLimit,
  TOO_MANY_LINKS,
} from "../source.ts";
import { anchorsOf } from "./anchors.ts";
import { inlineDocument, linksOfParsed } from "./element-links.ts";
import { ParsedElement } from "./element-view.ts";
import type { Allowance, Parsed } from "./parse.ts";
import { newAllowance, parseHtml } from "./parse.ts";
import { parseQuickly } from "./quick.ts";
import { type Element, valueOffset } from "./tree.ts";
import { DocumentView } from "./view.ts";

const UNFINISHED = "The file seems cut short: it ends inside a tag, a comment or a script. What came before was read.";

/** What one document has given so far. */
interface Found {
  readonly links: PlacedLink[];
  readonly problems: Problem[];
  readonly frames: { attribute: string; source: string; position: Position }[];
  upgrades: boolean | undefined;
}

/** https://html.spec.whatwg.org/#set-the-frozen-base-url */
function baseFrom(href: string | undefined, { base, encoding }: DocumentContext): string {
  const url = href === undefined ? null : Url.parse(href, Url.parse(base) ?? undefined, { encoding });
  return url === null || url.scheme === "data" || url.scheme === "javascript" ? base : url.toString();
}

/** Reads one file, with the documents inside it. */
export class HtmlReader {
  readonly batches: Batch[] = [];
  readonly #allowance: Allowance = newAllowance();
  #count = 0;

  /** `tree` is given for XML. A frame's document has no lines of its own, so all of it stands at its attribute. */
  read(content: Content, tree?: Parsed, depth = 0): this {
    const { text, context: fallback, locate } = content;
    const parsed =
      tree ?? (content.selectors ? null : parseQuickly(text, this.#allowance)) ?? parseHtml(text, this.#allowance);
    const found: Found = { links: [], problems: [], frames: [], upgrades: fallback.upgrades };
    const document = this.#collect(content, parsed, found, tree !== undefined);
    const { links, problems, frames, upgrades } = found;
    if (parsed.unfinished && depth === 0 && !content.part)
      problems.push({ ...locate(text.length), message: UNFINISHED });

    const href = links.find(({ role }) => role === "base")?.url;
    // Any number of frames may each build on the base of their parent.
    const inherited = depth > 0 && href !== undefined ? pageBaseOf(fallback.base) : null;
    if (inherited?.cutFrom)
      problems.push({
        ...locate(0),
        message: `The base of this srcdoc builds on only a part of its parent's, which exceeds the ${describeLimit("pageBaseLength")} characters.`,
      });
    const base = baseFrom(href, inherited ? { ...fallback, base: inherited.base?.text ?? "" } : fallback);
    const context = { ...fallback, base, ...(upgrades && { upgrades }) };
    this.batches.push({ context, links, problems, anchors: anchorsOf(text, document) });
    for (const { source, position, attribute } of frames) {
      const parentBase = attribute === "srcdoc" ? base : "";
      const inside = { ...context, base: parentBase, parentBase, encoding: "utf-8" };
      if (depth < LIMITS.nesting)
        this.read(
          { text: source, context: inside, locate: () => position, selectors: content.selectors },
          undefined,
          depth + 1,
        );
      else problems.push({ ...position, message: pastLimit("nesting", `This ${attribute} was not read`) });
    }
    return this;
  }

  /** What a piece of HTML inside another format holds, its frames included. No batch is kept. */
  readPart(content: Content): Pick<Batch, "links" | "problems"> & { isPastLimit: boolean } {
    const batches = this.read({ ...content, part: true }).batches.splice(0);
    return {
      links: batches.flatMap(({ links }) => links),
      problems: batches.flatMap(({ problems }) => problems),
      isPastLimit: this.#count > LIMITS.linksPerPage || Math.min(...Object.values(this.#allowance)) < 0,
    };
  }

  #collect(content: Content, parsed: Parsed, found: Found, isXml: boolean): DocumentView {
    const { locate } = content;
    const document = new DocumentView(parsed, !parsed.cut && !content.part);
    const selectors = content.selectors ? new Selectors(document.elements) : null;
    for (const element of document.all) {
      if (isXml && element.namespaceURI !== html.NS.HTML && element.namespaceURI !== html.NS.SVG) continue;
      if (element.attrs.length === 0 && !/^(?:style|noscript)$/.test(element.tagName)) continue;
      const view = new ParsedElement(element, document);
      // https://html.spec.whatwg.org/#attr-meta-http-equiv-content-security-policy
      if (
        view.name === "meta" &&
        view.parentName() === "head" &&
        view.attribute("http-equiv")?.toLowerCase() === "content-security-policy"
      )
        found.upgrades ||= upgradesRequests(view.attribute("content") ?? "");
      const links = linksOfParsed(element, view, content, !isXml);
      const selector = links.length === 0 ? undefined : selectors?.of(element);
      const base = parsed.bases?.get(element);
      for (const link of links) {
        if (++this.#count > LIMITS.linksPerPage) {
          found.problems.push({ line: link.line, column: link.column, message: TOO_MANY_LINKS });
          return document;
        }
        found.links.push(selector === undefined && base === undefined ? link : { ...link, selector, base });
      }
      const [attribute, source = ""] = inlineDocument(view) ?? [];
      if (attribute !== undefined)
        found.frames.push({ attribute, source, position: locate(valueOffset(element, attribute)) });
      if (view.name === "noscript" && !view.svg && !isXml) this.#collectNoscript(element, content, found);
    }
    const { cut } = parsed;
    if (cut) found.problems.push({ ...locate(cut.offset), message: pastLimit(cut.limit) });
    return document;
  }

  /** To a browser with scripts this is text. It is parsed apart, so that nothing in it can change the page around it. */
  #collectNoscript({ childNodes: [child, sibling] }: Element, content: Content, found: Found): void {
    if (!child || sibling || !("value" in child) || !child.sourceCodeLocation) return;
    const { startOffset, endOffset } = child.sourceCodeLocation;
    const text = content.text.slice(startOffset, endOffset);
    const inside: Found = { ...found, links: [] };
    const locate = (offset: number) => content.locate(startOffset + offset);
    // With scripts off, the parser makes elements of what is in a further <noscript>.
    if (text.includes("<"))
      this.#collect(
        { text, context: content.context, locate, part: true },
        parseHtml(text, this.#allowance, false),
        inside,
        false,
      );
    for (const link of inside.links) found.links.push(link.role === "base" ? { ...link, role: "reference" } : link);
  }
}

export const readHtml = (content: Content): Batch[] => new HtmlReader().read(content).batches;

/** The links of a document, then those of each frame that is written out in it. `address` is "" if it is not known. */
export function linksInHtml(text: string, address: string): Batch[] {
  const context = { address, base: address || STAND_IN_BASE, encoding: "utf-8" };
  return readHtml({ text, context, locate: locatorFor(text), selectors: true });
}
