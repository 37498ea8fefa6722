import { weightOf } from "../findings/finding.ts";
import { finalStatus } from "../inspect/answer.ts";
import { outcomeOf } from "./checking/outcome.ts";
import { causeOf } from "./groups.ts";
import { elementLabel, type Row, siteOfRow, textOfRow, webSiteOf } from "./row.ts";
import type { RowTest } from "./search.ts";
import type { SortKey, TableView } from "./view.ts";
import { describePlace } from "./written.ts";

/** A row as it is listed: with the rows folded into it, if similar links fold. */
export interface Listed {
  readonly row: Row;
  readonly similar: Row[] | null;
  readonly count: number;
}

/** `ownSite` is the page's registrable domain. `search` stands for the view's search. */
export function filterRows(rows: Iterable<Row>, view: TableView, ownSite: string, search: RowTest | null): Row[] {
  const isThirdParty = (row: Row) => ![ownSite, ""].includes(webSiteOf(row));
  return [...rows].filter((row) => {
    const { label, codes } = row.judgement;
    return (
      (view.impacts.length === 0 || (label !== null && view.impacts.includes(label))) &&
      (!view.ignored || row.judgement.ignored > 0) &&
      (view.outcome === "" || outcomeOf(row) === view.outcome) &&
      (view.finding === "" || codes.some((code) => code === view.finding)) &&
      (view.element === "" || row.link.element === view.element) &&
      (view.source === "" || (row.link.source ?? "markup") === view.source) &&
      (view.party === "" || isThirdParty(row) === (view.party === "third")) &&
      (search === null || search(row))
    );
  });
}

/** At least so many lines with one key become one line, under the first of them. */
export function fold(listed: readonly Listed[], keyOf: (row: Row) => string | null, least: number): Listed[] {
  const groups = new Map<string | Listed, Listed[]>();
  for (const each of listed) {
    const key = keyOf(each.row) ?? each;
    if (!groups.get(key)?.push(each)) groups.set(key, [each]);
  }
  return [...groups.values()].flatMap((members) => {
    const [row, ...similar] =
      members.length < least ? [] : members.flatMap((each) => [each.row, ...(each.similar ?? [])]);
    return row ? { row, similar, count: members.reduce((sum, { count }) => sum + count, 0) } : members;
  });
}

/** Rows with one key become one line, under the worst of them. */
export function foldRows(rows: readonly Row[], keyOf: ((row: Row) => string) | null): Listed[] {
  const listed = rows.map((row) => ({ row, similar: null, count: row.entries.size }));
  const byWeight = (a: Listed, b: Listed) => weightOf(a.row.judgement) - weightOf(b.row.judgement);
  return keyOf === null ? listed : fold(listed.sort(byWeight), keyOf, 2);
}

const SORT_VALUES: Record<SortKey, (listed: Listed) => string | number> = {
  severity: ({ row }) => weightOf(row.judgement),
  url: ({ row }) => row.link.url.toLowerCase(),
  status: ({ row }) => -(finalStatus(row.link.answer) ?? -1),
  cause: ({ row }) => causeOf(row.judgement) || "\uffff",
  // By site first, so that a site's subdomains stay together; links without a host come last.
  host: ({ row }) => (row.judgement.host === null ? "\uffff" : `${siteOfRow(row)} ${row.judgement.host.ascii}`),
  element: ({ row }) => elementLabel(row.link),
  text: ({ row }) => textOfRow(row).toLowerCase() || "\uffff",
  page: ({ row }) => row.context.address,
  written: ({ row }) => describePlace(row.written?.places[0]) || "\uffff",
  count: ({ count }) => -count,
};

/** Ties keep the order of the page. */
export function sortRows(rows: readonly Listed[], { sort, reversed }: TableView): Listed[] {
  const sign = reversed ? -1 : 1;
  return rows
    .map((listed) => ({ listed, value: SORT_VALUES[sort](listed) }))
    .sort((a, b) => (a.value === b.value ? a.listed.row.order - b.listed.row.order : a.value < b.value ? -sign : sign))
    .map(({ listed }) => listed);
}
