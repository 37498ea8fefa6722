import type { CopyKind, ExportFormat, Listed, Occurrence, Plan, RowTest, Summary } from "@core/page";
import {
  anywhere,
  DEFAULT_VIEW,
  exportName,
  exportRows,
  planCheck,
  searchTest,
  summarize,
  TabSession,
  textToCopy,
} from "@core/page";
import { weightOf } from "@core/report";
import { type Item, isCollapsed, type Layout, layOut } from "./layout.ts";
import { groupLine, linkLine, selectionOf } from "./lines.ts";
import type { Change, Command, Line, PageSelectors, Reach, Selection, Snapshot, Traceable } from "./protocol.ts";
import type { Runner } from "./regex-search.ts";
import { RegexSearch } from "./regex-search.ts";
import { Traces, traceableOf } from "./traces.ts";

/** Before an export or a copy. */
const MOST_TRACED = 200;

const keyOf = (item: Item): Line["key"] => ("row" in item ? item.row.key : item.key);

/** The state of the link table. It runs in the worker, and answers commands with snapshots. */
export class Table {
  readonly #session = new TabSession();
  readonly #links = this.#session.links;
  readonly #traces = new Traces(this.#session);
  #picked: readonly Occurrence[] = [];
  readonly #toggled = new Set<string>();
  #view = DEFAULT_VIEW;
  #window = { start: 0, end: 60 };
  #cursor: Item | null = null;
  /** The key of the line from which the selection runs to the cursor. */
  #anchor: Line["key"] | null = null;
  /** Kept when its link leaves the page or the filter, so that the detail view does not vanish mid-read. */
  #selection: Selection | null = null;
  #summary: Summary | null = null;
  #layout: Layout | null = null;
  #regex: RegexSearch | null = null;

  apply(command: Command): void {
    switch (command.type) {
      case "window":
        this.#window = command;
        return;
      case "pick":
        this.#picked = command.elements;
        return;
      case "select":
        this.#moveTo(
          this.#arranged().items.find((item) => keyOf(item) === command.key),
          command.extend,
        );
        return;
      case "move": {
        const { items } = this.#arranged();
        this.#moveTo(items[Math.max(0, Math.min(items.length - 1, this.#cursorIndex() + command.by))], command.extend);
        return;
      }
      case "select-all":
        this.#moveTo(this.#arranged().items.at(-1));
        this.#moveTo(this.#arranged().items[0], true);
        return;
      case "collapse": {
        const group = this.#cursor;
        if (group === null || "row" in group || command.collapsed === isCollapsed(group, this.#toggled)) return;
        if (!this.#toggled.delete(group.key)) this.#toggled.add(group.key);
        break;
      }
      case "traced":
        for (const [identity, written] of command.found) this.#traces.take(identity, written, command.isChosen);
        if (this.#view.sort !== "written") return;
        break;
      case "view":
        this.#view = command.view;
        break;
      default:
        this.#changeLinks(command);
    }
    this.#layout = null;
  }

  #changeLinks(change: Change): void {
    this.#summary = null;
    // A rescan and a page's own history entries keep the details open; another page closes them.
    const isNewPage = change.type === "document" && change.top && !this.#links.has(change.document);
    if ((isNewPage && change.context.address !== this.#links.address) || change.type === "clear") this.#select(null);
    this.#session.apply(change);
  }

  #moveTo(item: Item | undefined, extend = false): void {
    this.#anchor = extend && this.#cursor ? (this.#anchor ?? keyOf(this.#cursor)) : null;
    this.#select(item ?? null);
  }

  #anchorIndex(cursor: number): number {
    const index = this.#anchor === null ? -1 : this.#arranged().items.findIndex((item) => keyOf(item) === this.#anchor);
    return index < 0 || cursor < 0 ? cursor : index;
  }

  #select(item: Item | null): void {
    this.#cursor = item;
    if (item === null) this.#selection = null;
    else if ("row" in item) this.#selection = selectionOf(item, this.#links);
  }

  /** A rescan makes new rows, so the cursor is found again by what it stood on. */
  #cursorIndex(): number {
    const cursor = this.#cursor;
    if (cursor === null) return -1;
    const { items } = this.#arranged();
    if (!("row" in cursor)) return items.findIndex((item) => keyOf(item) === cursor.key);
    const { link, context, judgement } = cursor.row;
    const exact = items.findIndex(
      (item) => "row" in item && (item.row === cursor.row || item.similar?.includes(cursor.row)),
    );
    if (exact >= 0 || cursor.row.entries.size > 0) return exact;
    return items.findIndex(
      (item) =>
        "row" in item &&
        item.row.link.url === link.url &&
        item.row.link.element === link.element &&
        item.row.context.base === context.base &&
        item.row.judgement.verdict === judgement.verdict,
    );
  }

  #searchTest(): RowTest | null {
    const { search, regex, revealPasswords } = this.#view;
    if (!regex || search === "") {
      this.#regex = null;
      return searchTest(search, revealPasswords);
    }
    if (this.#regex?.source !== search) this.#regex = new RegexSearch(search);
    return this.#regex.problem === null ? anywhere(this.#regex.newPass(), revealPasswords) : null;
  }

  /** Brings a search by regular expression up to date. No command may be applied until it has ended. */
  async search(runner: Runner): Promise<void> {
    if (!this.#view.regex) return;
    this.#arranged();
    if (await this.#regex?.run(runner)) this.#layout = null;
  }

  #arranged(): Layout {
    if (this.#layout !== null) return this.#layout;
    // The summary goes whenever the links change.
    if (this.#summary === null) this.#session.traffic.join();
    this.#links.settle();
    this.#layout = layOut(this.#links, this.#view, this.#searchTest(), this.#toggled);
    return this.#layout;
  }

  snapshot(serial: number): Snapshot {
    const { items, scope, matching, elsewhere, columns } = this.#arranged();
    const cursor = this.#cursorIndex();
    if (cursor >= 0) this.#select(items[cursor] ?? null);
    this.#summary ??= summarize(this.#links);
    const { start, end } = this.#window;
    const lines = items.slice(start, end).map((item, index) => {
      if (!("row" in item)) return groupLine(item, isCollapsed(item, this.#toggled), this.#links);
      const neighbours = [items[start + index - 1], items[start + index + 1]].filter(
        (other) => other !== undefined && "row" in other,
      );
      return linkLine(item, neighbours, this.#links, this.#view.revealPasswords);
    });
    return {
      serial,
      summary: this.#summary,
      scope,
      matching,
      elsewhere,
      columns: lines.some((line) => line.kind === "link" && line.written?.places[0])
        ? [...columns, "written"]
        : columns,
      lineCount: items.length,
      start,
      lines,
      cursor,
      anchor: this.#anchorIndex(cursor),
      selection: this.#selection,
      picked: this.#picked
        .flatMap((element) => this.#links.rowsOf(element))
        .sort((a, b) => weightOf(a.judgement) - weightOf(b.judgement))
        .map((row) => selectionOf({ row, similar: null, count: 1 }, this.#links)),
      untraced: this.#links.isLive
        ? this.#traces.due(items.slice(start, end).filter((item) => "row" in item)).map(traceableOf)
        : [],
      isLogLate: this.#session.visits.isLate,
      droppedRequests: this.#session.traffic.dropped,
      droppedPages: this.#session.preserved.dropped,
      searchError: this.#regex?.problem ?? null,
    };
  }

  /** A group's line stands for its links if it is folded, or is the only one selected. */
  #selected(): Listed[] {
    const cursor = this.#cursorIndex();
    const anchor = this.#anchorIndex(cursor);
    const items =
      cursor < 0 ? [] : this.#arranged().items.slice(Math.min(cursor, anchor), Math.max(cursor, anchor) + 1);
    return items.flatMap((item) =>
      "row" in item ? item : items.length === 1 || isCollapsed(item, this.#toggled) ? item.members : [],
    );
  }

  copy(kind: CopyKind): string {
    return textToCopy(
      this.#selected().map(({ row }) => row),
      kind,
      this.#links,
      this.#view.revealPasswords,
    );
  }

  plan(reach: Reach): Plan {
    this.#arranged();
    const chosen =
      reach === "selected" ? new Set(this.#selected().flatMap(({ row, similar }) => [row, ...(similar ?? [])])) : reach;
    return planCheck(this.#links.rows.values(), this.#links.address, chosen);
  }

  /** The selected links, or else the problems that an export would hold. */
  traceable(selected: boolean): Traceable[] {
    const rows = selected ? this.#selected().map(({ row }) => row) : this.#traces.due(this.#arranged().filtered);
    return rows.slice(0, MOST_TRACED).map(traceableOf);
  }

  export(format: ExportFormat, selectors?: PageSelectors): string[] {
    return exportRows(this.#arranged().filtered, format, this.#links, this.#view.revealPasswords, ({ document, id }) =>
      selectors?.get(document)?.get(id),
    );
  }

  file(format: ExportFormat, selectors?: PageSelectors): File {
    return new File(this.export(format, selectors), exportName(this.#links.address, format, new Date()));
  }

  isModule(url: string): boolean {
    return this.#session.traffic.updates.isModule(url);
  }
}
