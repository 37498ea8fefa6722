// The last lines of a scan. The counts come last of all, where a script looks for them.
import { NOT_CHECKED } from "../../inspect/absence.ts";
import { countOf, excerpt, listOf, showHidden, withCommas } from "../../text/visible.ts";
import type { KnownFinding } from "../scan/baseline.ts";
import type { Totals } from "../scan/totals.ts";

const MOST_FIXED = 20;
const MOST_EXAMPLES = 8;

const sumOf = (entries: readonly KnownFinding[]) => entries.reduce((sum, { count }) => sum + count, 0);
const isOrAre = (count: number) => (count === 1 ? "is" : "are");

export function countsOf({ counts, unreadable }: Totals): string {
  const { files, links, danger, warning, notChecked, ignored, accepted, empty, passedOver } = counts;
  const found = `${countOf(links, "link")} in ${countOf(files, "file")}, ${countOf(danger, "danger", "danger")}, ${countOf(warning, "warning")}`;
  const others = Object.entries({
    "not checked": notChecked,
    ignored,
    "in the baseline": accepted,
    unreadable,
    "without links": empty,
    "passed over": passedOver,
  }).filter(([, count]) => count > 0);
  return [found, ...others.map(([name, count]) => countOf(count, name, name))].join(", ");
}

function table(heading: string, rows: (readonly [count: number, text: string])[]): string[] {
  const width = withCommas(rows.sort(([a], [b]) => b - a)[0]?.[0] ?? 0).length;
  return rows.length === 0
    ? []
    : [heading, ...rows.map(([count, text]) => `  ${withCommas(count).padStart(width)} ${text}`)];
}

function commonest(examples: readonly string[]): string {
  const tally = new Map<string, number>();
  for (const example of examples) tally.set(example, (tally.get(example) ?? 0) + 1);
  return listOf(
    [...tally].sort(([, a], [, b]) => b - a).map(([name]) => excerpt(name, 30)),
    MOST_EXAMPLES,
  );
}

/** What a clean result does not speak for. */
export const gapsOf = ({ reasons, passedOver }: Totals) => [
  ...table(
    "Not checked:",
    [...reasons].map(([reason, count]) => [count, NOT_CHECKED[reason]]),
  ),
  ...table(
    "Passed over:",
    [...passedOver].map(([reason, all]) => [all.length, `${reason}: ${commonest(all)}`]),
  ),
];

/** `added` is given once the baseline has been written. */
export function baselineLines(path: string, fixed: readonly KnownFinding[], added?: readonly KnownFinding[]): string[] {
  const count = sumOf(fixed);
  const list = fixed
    .slice(0, MOST_FIXED)
    .map(({ file, code, url }) => `  ${showHidden(file)}: ${excerpt(url, 100)} (${excerpt(code)})`);
  if (fixed.length > MOST_FIXED) list.push(`  and ${countOf(sumOf(fixed.slice(MOST_FIXED)), "more", "more")}`);
  const heading = `${countOf(count, "finding")} of the baseline ${isOrAre(count)} fixed${added ? "" : " (--update-baseline shortens it)"}:`;
  const written =
    added &&
    `Wrote ${showHidden(path)}: ${countOf(sumOf(added), "finding")} added, ${countOf(count, "removed", "removed")}.`;
  return [...(count > 0 ? [heading, ...list] : []), ...(written ? [written] : [])];
}

export function summaryOf(totals: Totals, onBaseline: readonly string[], hasPassed: boolean): string[] {
  const { broken } = totals.counts;
  const advice = `${countOf(broken, "link")} ${isOrAre(broken)} broken, and the exit status is 0. To fail for broken links, add --fail-on broken.`;
  return [
    ...totals.hints.map((hint) => `Hint: ${hint}`),
    ...gapsOf(totals),
    ...onBaseline,
    ...(broken > 0 && hasPassed ? [advice] : []),
    countsOf(totals),
  ];
}
