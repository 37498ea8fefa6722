// From a page's rows and the user's choices to the lines of the table.
import type { Group, LinkSet, Listed, RowTest, Scope, SortKey, TableView } from "@core/page";
import {
  byCause,
  byDomain,
  elementLabel,
  filterRows,
  foldCauses,
  foldKeyOf,
  foldRows,
  isProblem,
  SORT_KEYS,
  sortRows,
  textOfRow,
} from "@core/page";

export type Item = Listed | Group;

export interface Layout {
  readonly scope: Scope;
  /** The links that pass the filters, whatever the scope. */
  readonly filtered: readonly Listed[];
  readonly items: readonly Item[];
  /** Links that pass the filters and are in the scope. */
  readonly matching: number;
  /** Those that pass the filters and are outside it. */
  readonly elsewhere: number;
  /** Those in which the listed links differ, or have something to say. */
  readonly columns: readonly SortKey[];
}

const total = (rows: readonly Listed[]) => rows.reduce((sum, { count }) => sum + count, 0);

/** Domains and untidy links start folded. `toggled` has the keys of the groups that the user opened or closed. */
export function isCollapsed({ key, cause, worst }: Group, toggled: ReadonlySet<string>): boolean {
  return (cause === null || worst.impact === "untidy") !== toggled.has(key);
}

/** Without a choice, a page opens on its problems, unless it is at most untidy. */
function scopeOf({ rows }: LinkSet, { scope }: TableView): Scope {
  if (scope !== null) return scope;
  for (const { judgement } of rows.values())
    if (isProblem(judgement) && judgement.impact !== "untidy") return "problems";
  return "all";
}

/** The link gets the room, so a column that is empty or the same in every row is left out. */
function columnsFor(listed: readonly Listed[], scope: Scope, links: LinkSet): SortKey[] {
  const differ = (cell: (row: Listed["row"]) => unknown) => {
    const [first] = listed;
    return first !== undefined && listed.some(({ row }) => cell(row) !== cell(first.row));
  };
  const wanted: Record<SortKey, boolean> = {
    severity: true,
    url: true,
    status: links.isLive || listed.some(({ row }) => row.link.answer !== undefined),
    // Among the problems, a group's heading names the finding.
    cause: scope !== "problems" && listed.some(({ row }) => row.judgement.severity !== null),
    host: scope !== "domains" && differ(({ judgement }) => judgement.host?.ascii ?? links.page.host),
    element: scope !== "domains" && differ(({ link }) => elementLabel(link)),
    text: scope !== "domains" && listed.some(({ row }) => textOfRow(row) !== ""),
    page: links.hasEarlierPages,
    // Sources are looked for only as rows come into sight.
    written: false,
    count: scope === "domains" || listed.some(({ count }) => count > 1),
  };
  return SORT_KEYS.filter((key) => wanted[key]);
}

export function layOut(links: LinkSet, view: TableView, search: RowTest | null, toggled: ReadonlySet<string>): Layout {
  const scope = scopeOf(links, view);
  const rows = filterRows(links.rows.values(), view, links.page.site, search);
  const all = sortRows(foldRows(rows, view.foldSimilar ? foldKeyOf : null), view);
  // Whoever asks for notes or for ignored findings wants to see them.
  const narrowed = scope === "problems" && !view.ignored && view.finding === "" && view.outcome === "";
  const listed = narrowed ? foldCauses(all.filter(({ row }) => isProblem(row.judgement))) : all;
  const groups =
    scope === "problems" ? byCause(listed) : scope === "domains" ? byDomain(listed, links.page.site) : null;
  const items = groups?.flatMap((group): Item[] => (isCollapsed(group, toggled) ? [group] : [group, ...group.members]));
  return {
    scope,
    filtered: all,
    items: items ?? listed,
    columns: columnsFor(listed, scope, links),
    matching: total(listed),
    elsewhere: total(all) - total(listed),
  };
}
