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
  count: number;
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

/** Rows with one key become one line, under the worst of them. */
export function foldRows(rows: readonly Row[], keyOf: ((row: Row) => string) | null): Listed[] {
  if (keyOf === null) return rows.map((row) => ({ row, similar: null, count: row.entries.size }));
  const folds = new Map<string, Listed>();
  for (const row of rows.toSorted((a, b) => weightOf(a.judgement) - weightOf(b.judgement))) {
    const key = keyOf(row);
    const fold = folds.get(key) ?? { row, similar: [], count: 0 };
    if (fold.row !== row) fold.similar?.push(row);
    fold.count += row.entries.size;
    folds.set(key, fold);
  }
  return [...folds.values()];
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
