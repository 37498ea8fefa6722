import type { ExportFormat, Summary, TextTest } from "@core/page";
import {
  DEFAULT_VIEW,
  exportRows,
  filterRows,
  foldKeyOf,
  foldRows,
  type Group,
  groupRows,
  holding,
  LinkSet,
  type Listed,
  sortRows,
} from "@core/page";
import { groupLine, linkLine, selectionOf } from "./lines.ts";
import type { Command, Line, Selection, Snapshot } from "./protocol.ts";
import type { Runner } from "./regex-search.ts";
import { RegexSearch } from "./regex-search.ts";

type Item = Listed | Group;

interface Layout {
  readonly listed: readonly Listed[];
  readonly items: readonly Item[];
  readonly matching: number;
  readonly searchError: string | null;
}

const keyOf = (item: Item): Line["key"] => ("row" in item ? item.row.key : item.site);

/** The state of the link table. It runs in the worker, and answers commands with snapshots. */
export class Table {
  readonly #links = new LinkSet();
  readonly #collapsed = new Set<string>();
  #view = DEFAULT_VIEW;
  #window = { start: 0, end: 60 };
  #cursor: Item | null = null;
  /** Kept when its link leaves the page or the filter, so that the detail view does not vanish mid-read. */
  #selection: Selection | null = null;
  #summary: Summary | null = null;
  #layout: Layout | null = null;
  #regex: RegexSearch | null = null;

  apply(command: Exclude<Command, { type: "export" }>): void {
    switch (command.type) {
      case "window":
        this.#window = command;
        return;
      case "select":
        this.#select(this.#arranged().items.find((item) => keyOf(item) === command.key) ?? null);
        return;
      case "move": {
        const { items } = this.#arranged();
        this.#select(items[Math.max(0, Math.min(items.length - 1, this.#cursorIndex() + command.by))] ?? null);
        return;
      }
      case "collapse":
        if (this.#cursor === null || "row" in this.#cursor) return;
        this.#collapsed[(command.collapsed ?? !this.#collapsed.has(this.#cursor.site)) ? "add" : "delete"](
          this.#cursor.site,
        );
        break;
      case "view":
        this.#view = command.view;
        break;
      default:
        this.#changeLinks(command);
    }
    this.#layout = null;
  }

  #changeLinks(command: Extract<Command, { type: "document" | "links" | "drop" | "choices" }>): void {
    this.#summary = null;
    if (command.type === "links") this.#links.change(command.document, command.added, command.removed);
    else if (command.type === "drop") this.#links.drop(command.document);
    else if (command.type === "choices") this.#links.setChoices(command.choices);
    else {
      // A rescan and a page's own history entries keep the details open; another page closes them.
      const isNew = !this.#links.has(command.document);
      if (command.top && isNew && command.context.address !== this.#links.address) this.#select(null);
      this.#links.setDocument(command.document, command.context, command.top);
    }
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
    if (!("row" in cursor)) return items.findIndex((item) => keyOf(item) === cursor.site);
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

  #searchTest(): TextTest | null {
    const { search, regex } = this.#view;
    if (!regex || search === "") {
      this.#regex = null;
      return search === "" ? null : holding(search);
    }
    if (this.#regex?.source !== search) this.#regex = new RegexSearch(search);
    return this.#regex.problem === null ? this.#regex.newPass() : null;
  }

  /** Brings a search by regular expression up to date. No command may be applied until it has ended. */
  async search(runner: Runner): Promise<void> {
    if (!this.#view.regex) return;
    this.#arranged();
    if (await this.#regex?.run(runner)) this.#layout = null;
  }

  #arranged(): Layout {
    if (this.#layout !== null) return this.#layout;
    this.#links.settle();
    const view = this.#view;
    const rows = filterRows(this.#links.rows.values(), view, this.#links.page.site, this.#searchTest());
    const listed = sortRows(foldRows(rows, view.foldSimilar ? foldKeyOf : null), view);
    const searchError = this.#regex?.problem ?? null;
    const items = view.grouped
      ? groupRows(listed).flatMap((group): Item[] =>
          this.#collapsed.has(group.site) ? [group] : [group, ...group.members],
        )
      : listed;
    this.#layout = { listed, items, matching: listed.reduce((sum, { count }) => sum + count, 0), searchError };
    return this.#layout;
  }

  snapshot(serial: number): Snapshot {
    const { items, matching, searchError } = this.#arranged();
    const cursor = this.#cursorIndex();
    if (cursor >= 0) this.#select(items[cursor] ?? null);
    this.#summary ??= this.#links.summarize();
    const { start, end } = this.#window;
    const lines = items
      .slice(start, end)
      .map((item) =>
        "row" in item ? linkLine(item, this.#view.revealPasswords) : groupLine(item, this.#collapsed.has(item.site)),
      );
    return {
      serial,
      summary: this.#summary,
      matching,
      lineCount: items.length,
      start,
      lines,
      cursor,
      selection: this.#selection,
      searchError,
    };
  }

  export(format: ExportFormat): string[] {
    return exportRows(this.#arranged().listed, format, this.#links, this.#view.revealPasswords);
  }
}
