import type { Severity } from "../findings/entry.ts";
import { rankOf, weightOf } from "../findings/finding.ts";
import { maskEmbedded, maskUrl } from "../inspect/secrets/mask.ts";
import { literalPattern } from "../text/pattern.ts";
import { elementLabel, type Row, siteOfRow, textOfRow } from "./row.ts";
import type { SortKey, TableView } from "./view.ts";

/** A row as it is listed: with the rows folded into it, if similar links fold. */
export interface Listed {
  readonly row: Row;
  readonly similar: Row[] | null;
  count: number;
}

export interface Group {
  readonly site: string;
  readonly members: Listed[];
  severity: Severity | null;
  count: number;
}

export type TextTest = (text: string) => boolean;

/** The test for a search that is no regular expression. */
export function holding(search: string): TextTest {
  const expression = new RegExp(literalPattern(search.trim()), "i");
  return (text) => expression.test(text);
}

function matchesSearch(row: Row, test: TextTest, revealed: boolean): boolean {
  const { href, host } = row.judgement;
  if ([row.link.url, href ?? ""].some((url) => test(revealed ? url : maskUrl(url)))) return true;
  if (host !== null && (test(host.unicode) || test(host.ascii))) return true;
  for (const { link } of row.entries) if (test(revealed ? link.text : maskEmbedded(link.text))) return true;
  return false;
}

/** `ownSite` is the page's registrable domain. `test` stands for the view's search. */
export function filterRows(rows: Iterable<Row>, view: TableView, ownSite: string, test: TextTest | null): Row[] {
  const isThirdParty = (row: Row) => row.judgement.host !== null && siteOfRow(row) !== ownSite;
  return [...rows].filter((row) => {
    const { severity, codes } = row.judgement;
    return (
      (view.severities.length === 0 || (severity !== null && view.severities.includes(severity))) &&
      (!view.ignored || row.judgement.ignored > 0) &&
      (view.finding === "" || codes.some((code) => code === view.finding)) &&
      (view.element === "" || row.link.element === view.element) &&
      (view.party === "" || isThirdParty(row) === (view.party === "third")) &&
      (test === null || matchesSearch(row, test, view.revealPasswords))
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
  // By site first, so that a site's subdomains stay together; links without a host come last.
  host: ({ row }) => (row.judgement.host === null ? "\uffff" : `${siteOfRow(row)} ${row.judgement.host.ascii}`),
  element: ({ row }) => elementLabel(row.link),
  text: ({ row }) => textOfRow(row).toLowerCase() || "\uffff",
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

/** Groups come in the order of their first rows, so the sort applies to them too. */
export function groupRows(rows: readonly Listed[]): Group[] {
  const groups = new Map<string, Group>();
  for (const listed of rows) {
    const site = siteOfRow(listed.row);
    const group = groups.get(site) ?? { site, members: [], severity: null, count: 0 };
    const { severity } = listed.row.judgement;
    if (rankOf(severity) < rankOf(group.severity)) group.severity = severity;
    group.members.push(listed);
    group.count += listed.count;
    groups.set(site, group);
  }
  return [...groups.values()];
}
