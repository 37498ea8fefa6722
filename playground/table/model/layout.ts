// From a page's rows and the user's choices to the lines of the table.
import type { Group, LinkSet, Listed, RowTest, Scope, TableView } from "@core/page";
import { byCause, byDomain, filterRows, foldKeyOf, foldRows, isProblem, sortRows } from "@core/page";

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
  /** True if the status of a listed link is known. */
  readonly answered: boolean;
}

const total = (rows: readonly Listed[]) => rows.reduce((sum, { count }) => sum + count, 0);

/** Domains and untidy links start folded. `toggled` has the keys of the groups that the user opened or closed. */
export function isCollapsed({ key, cause, impact }: Group, toggled: ReadonlySet<string>): boolean {
  return (cause === null || impact === "untidy") !== toggled.has(key);
}

/** Without a choice, a page opens on its problems, unless it is at most untidy. */
function scopeOf({ rows }: LinkSet, { scope }: TableView): Scope {
  if (scope !== null) return scope;
  for (const { judgement } of rows.values())
    if (isProblem(judgement) && judgement.impact !== "untidy") return "problems";
  return "all";
}

export function layOut(links: LinkSet, view: TableView, search: RowTest | null, toggled: ReadonlySet<string>): Layout {
  const scope = scopeOf(links, view);
  const rows = filterRows(links.rows.values(), view, links.page.site, search);
  const all = sortRows(foldRows(rows, view.foldSimilar ? foldKeyOf : null), view);
  // Whoever asks for notes or for ignored findings wants to see them.
  const narrowed = scope === "problems" && !view.ignored && view.finding === "";
  const listed = narrowed ? all.filter(({ row }) => isProblem(row.judgement)) : all;
  const groups =
    scope === "problems" ? byCause(listed) : scope === "domains" ? byDomain(listed, links.page.site) : null;
  const items = groups?.flatMap((group): Item[] => (isCollapsed(group, toggled) ? [group] : [group, ...group.members]));
  return {
    scope,
    filtered: all,
    items: items ?? listed,
    answered: listed.some(({ row }) => row.link.answer !== undefined),
    matching: total(listed),
    elsewhere: total(all) - total(listed),
  };
}
