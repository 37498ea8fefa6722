import { finalStatus } from "../inspect/answer.ts";
import { baseOf } from "../inspect/base.ts";
import { maskEmbedded, maskPasswords, maskUrl } from "../inspect/secrets/mask.ts";
import { resolved } from "../links/network/request-log.ts";
import { showHidden, toPrintableJson } from "../text/visible.ts";
import type { Listed } from "./arrange.ts";
import { outcomeOf, whyUnchecked } from "./checking/outcome.ts";
import type { LinkSet } from "./link-set.ts";
import type { Occurrence } from "./row.ts";
import { textOfRow } from "./row.ts";
import { describeFully } from "./written.ts";

export type ExportFormat = "json" | "csv";

/** Gives the selector of an element that has none of its own. */
export type SelectorOf = (occurrence: Occurrence) => string | undefined;

/** One link in an export. docs/formats.md describes both formats. */
function recordOf({ row, count }: Listed, links: LinkSet, revealed: boolean, selectorOf: SelectorOf) {
  const full = links.reportOf(row);
  const { input, base, severity, whatwg, rfc3986, host, findings, chain } = revealed ? full : maskPasswords(full);
  const text = textOfRow(row);
  const [first] = row.entries;
  const page = links.pageOf(first?.document ?? 0);
  const outcome = outcomeOf(row);
  return {
    severity,
    url: input,
    base,
    whatwg: whatwg.href,
    rfc3986: rfc3986.href,
    host: host?.ascii ?? null,
    element: row.link.element,
    attribute: row.link.attribute,
    text: revealed ? text : maskEmbedded(text),
    count,
    findings,
    impact: findings[0]?.impact ?? null,
    fix: findings[0]?.fix ?? null,
    selector: (first && (first.link.selector ?? selectorOf(first))) ?? null,
    source: row.link.source ?? "markup",
    status: finalStatus(row.link.answer) || null,
    redirects: chain.flatMap((hop) => (hop.base === undefined ? [] : resolved(hop.url, hop.base))),
    page: revealed ? page : maskUrl(page),
    outcome,
    reason: outcome === "unchecked" && links.isLive ? whyUnchecked(row, links.address) : null,
    writtenAt: describeFully(row.written?.places[0]) || null,
  };
}

const COLUMNS = [
  "severity",
  "url",
  "base",
  "whatwg",
  "rfc3986",
  "host",
  "element",
  "attribute",
  "text",
  "count",
  "findings",
  "impact",
  "fix",
  "selector",
  "source",
  "status",
  "redirects",
  "page",
  "outcome",
  "reason",
  "writtenAt",
] as const;

/**
 * A spreadsheet runs a cell that starts like a formula, even in quotes, so such a cell gets a leading
 * apostrophe. So does what follows a ";", where a spreadsheet set to that separator would start a cell.
 */
export function csvCell(value: string | number | null): string {
  const text = showHidden(String(value ?? "")).replace(/(^|;)(?=[ "]{0,64}(?:[=+\-@＝＋－＠]|[ "]{64}))/g, "$1'");
  return `"${text.replaceAll('"', '""')}"`;
}

/** The file in pieces, so that no one string has to hold it all. */
export function exportRows(
  rows: readonly Listed[],
  format: ExportFormat,
  set: LinkSet,
  revealed: boolean,
  selectorOf: SelectorOf,
): string[] {
  if (format === "json") {
    const head = { format: "hrefscope-links", version: 1, page: revealed ? set.address : maskUrl(set.address) };
    const links = rows.map(
      (row, index) => `${index === 0 ? "" : ","}\n${toPrintableJson(recordOf(row, set, revealed, selectorOf))}`,
    );
    return [`${toPrintableJson(head).slice(0, -1)},"links":[`, ...links, "\n]}\n"];
  }
  const lines = rows.map((row) => {
    const record = recordOf(row, set, revealed, selectorOf);
    const findings = record.findings.map(({ code, message }) => `${code}: ${message}`).join(" | ");
    const cells = { ...record, findings, redirects: record.redirects.join(" ") };
    return `${COLUMNS.map((column) => csvCell(cells[column])).join(",")}\r\n`;
  });
  // The byte-order mark makes spreadsheets read UTF-8.
  return [`\ufeff${COLUMNS.join(",")}\r\n`, ...lines];
}

/** Named after the page's host and the day, in the user's time zone. */
export function exportName(address: string, format: ExportFormat, day: Date): string {
  const host = baseOf(address)
    ?.url?.host?.replace(/[^a-z\d.-]/g, "")
    .slice(-80);
  const date = [day.getFullYear(), day.getMonth() + 1, day.getDate()].map((part) => String(part).padStart(2, "0"));
  return `hrefscope-${host || "links"}-${date.join("-")}.${format}`;
}
