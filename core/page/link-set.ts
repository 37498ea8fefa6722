import type { FindingCode } from "../inspect/catalog.ts";
import type { Report } from "../inspect/report.ts";
import { LIMITS } from "../limits.ts";
import type { DocumentContext, Link } from "../links/link.ts";
import { isListed, Page } from "./page.ts";
import type { FoundLink, Occurrence } from "./row.ts";
import { type Entry, judgementOf, type Row } from "./row.ts";
import type { Choices } from "./settings.ts";

interface DocumentLinks {
  readonly context: DocumentContext;
  /** Stands for the context in a row's identity, where the whole base would take too much room. */
  readonly contextId: number;
  readonly elements: Map<number, Entry[]>;
  omitted: number;
  /** In the copy of an earlier page's document: that page's address. */
  readonly earlier?: string;
}

/** The numbers of such copies start here, after those of any frame and of the network. */
const FIRST_COPY = 2 ** 21;

/** The findings that one link can have and another with the same URL not. */
const BY_ELEMENT = new Set<FindingCode>([
  "misleading-text",
  "hidden-destination",
  "missing-anchor",
  "empty-source",
  "local-link",
  "program-leftover",
  "junk-after-link",
  "mixed-content",
  "failed-request",
  "page-in-place",
  "undecodable-image",
]);

/** True for a link of a page that has left the tab. */
export const isEarlier = ({ document }: Occurrence) => document >= FIRST_COPY;

/** The links of a page and its frames: judged, folded, and kept up to date as the page changes. */
export class LinkSet {
  readonly rows = new Map<string, Row>();
  top: DocumentContext = { address: "", base: "", encoding: "utf-8" };
  page = new Page("");
  /** The links are those of a tab, and so can be checked. */
  isLive = false;
  readonly #documents = new Map<number, DocumentLinks>();
  readonly #contextIds = new Map<string, number>();
  #count = 0;
  #nextKey = 1;

  /** The top document's. */
  get address(): string {
    return this.top.address;
  }

  /** Adds a document, or gives a known one the context for the links that it sends from now on. */
  setDocument(document: number, context: DocumentContext, top: boolean): void {
    const known = this.#documents.get(document);
    if (top) this.top = context;
    // A document keeps its origin for life, so only a new one changes whose page this is.
    if (top && known === undefined) this.#setPage(new Page(context.address, this.page.choices));
    const name = JSON.stringify(context);
    const contextId = this.#contextIds.get(name) ?? this.#nextKey++;
    this.#contextIds.set(name, contextId);
    this.#documents.set(document, { elements: new Map(), omitted: 0, ...known, context, contextId });
  }

  has(document: number): boolean {
    return this.#documents.has(document);
  }

  setChoices(choices: Choices): void {
    const judges = new Map<Page, Page>();
    for (const row of this.rows.values()) {
      if (row.judge === undefined) continue;
      const judge = judges.get(row.judge) ?? new Page(row.judge.address, choices);
      judges.set(row.judge, judge);
      judge.meet(row.link, row.context);
      row.judge = judge;
    }
    this.#setPage(new Page(this.address, choices));
    for (const row of this.rows.values()) if (row.judge) this.revise(row, {});
  }

  #setPage(page: Page): void {
    this.page = page;
    const own = [...this.rows.values()].filter(({ judge }) => judge === undefined);
    for (const { link, context } of own) page.meet(link, context);
    for (const row of own) row.judgement = judgementOf(this.reportOf(row));
  }

  reportOf({ link, context, judge = this.page }: Row): Report {
    return judge.inspect(link, context);
  }

  /** The documents that are in the tab now. */
  get live(): number[] {
    return [...this.#documents.keys()].filter((document) => !isEarlier({ document, id: 0 }));
  }

  get hasEarlierPages(): boolean {
    return this.live.length < this.#documents.size;
  }

  /** The address of the page that a document is, or was, a part of. */
  pageOf(document: number): string {
    return this.#documents.get(document)?.earlier ?? this.address;
  }

  /** Keeps a document's links as those of an earlier page. Returns the number of the copy, and how many links it has. */
  copy(original: number): { document: number; links: number } {
    const from = this.#documents.get(original);
    const document = FIRST_COPY + this.#nextKey++;
    const before = this.#count;
    const elements = new Map<number, Entry[]>();
    for (const [id, entries] of from?.elements ?? []) {
      const copies = entries.map((entry) => ({ ...entry, document }));
      for (const entry of copies) {
        entry.row.entries.add(entry);
        entry.row.judge ??= this.page;
      }
      elements.set(id, copies);
      this.#count += copies.length;
    }
    if (from) this.#documents.set(document, { ...from, elements, earlier: this.address });
    return { document, links: this.#count - before };
  }

  drop(document: number): void {
    this.change(document, [], [...(this.#documents.get(document)?.elements.keys() ?? [])]);
    this.#documents.delete(document);
    if (this.#documents.size === 0) this.#contextIds.clear();
  }

  change(document: number, added: readonly FoundLink[], removed: readonly number[]): void {
    const links = this.#documents.get(document);
    if (links === undefined) return;
    for (const id of removed) {
      for (const entry of links.elements.get(id) ?? []) {
        entry.row.entries.delete(entry);
        if (entry.row.entries.size === 0) this.rows.delete(entry.row.identity);
        this.#count--;
      }
      links.elements.delete(id);
    }
    for (const link of added) {
      if (link.mail && !isListed(link, this.page.inspect(link, links.context))) continue;
      if (this.#count >= LIMITS.linksPerPage) {
        links.omitted++;
        continue;
      }
      const entry = { document, id: link.id, link, row: this.#rowFor(link, links, document * 2 ** 32 + link.id) };
      entry.row.entries.add(entry);
      if (!links.elements.get(link.id)?.push(entry)) links.elements.set(link.id, [entry]);
      this.#count++;
    }
  }

  #rowFor(link: Link, { context, contextId }: DocumentLinks, order: number): Row {
    // Links that differ only in their text or their element's other attributes fold, unless that changes what is found.
    const report = this.page.inspect(link, context);
    const found = [...report.findings, ...report.ignored].flatMap(({ code, message }) =>
      BY_ELEMENT.has(code) ? message : [],
    );
    const identity = [
      contextId,
      link.element,
      link.attribute,
      link.role,
      link.element === "request" ? link.text : link.base,
      found,
      link.undecodable,
      link.url,
    ].join("\n");
    let row = this.rows.get(identity);
    if (row === undefined) {
      this.page.meet(link, context);
      const judgement = judgementOf(report);
      row = { key: this.#nextKey++, order, identity, link, context, entries: new Set(), judgement };
      this.rows.set(identity, row);
    }
    row.judge = undefined;
    return row;
  }

  /** Judges a row again, with what has since become known of its link. */
  revise(row: Row, facts: Partial<Link>): void {
    row.link = { ...row.link, ...facts };
    row.judgement = judgementOf(this.reportOf(row));
    row.foldKey = undefined;
  }

  /** The rows of the links that an element holds. */
  rowsOf({ document, id }: Occurrence): Row[] {
    return (
      this.#documents
        .get(document)
        ?.elements.get(id)
        ?.map(({ row }) => row) ?? []
    );
  }

  /** A domain found late can be the one that an earlier link imitates. */
  settle(): void {
    if (!this.page.takeChange()) return;
    for (const row of this.rows.values()) {
      if (!row.judge && this.page.isOutdated(row.judgement.host, row.judgement.innerHosts)) this.revise(row, {});
    }
  }

  /** Links past the linksPerPage limit. */
  get omitted(): number {
    return [...this.#documents.values()].reduce((sum, links) => sum + links.omitted, 0);
  }
}
