import { maskEmbedded, maskPasswords, maskUrl } from "../inspect/secrets/mask.ts";
import { showHidden, toPrintableJson } from "../text/visible.ts";
import type { Listed } from "./arrange.ts";
import type { LinkSet } from "./link-set.ts";
import type { Page } from "./page.ts";
import { textOfRow } from "./row.ts";

export type ExportFormat = "json" | "csv";

/** One link in an export. docs/formats.md describes both formats. */
function recordOf({ row, count }: Listed, page: Page, revealed: boolean) {
  const full = page.inspect(row.link, row.context);
  const { input, base, severity, whatwg, rfc3986, host, findings } = revealed ? full : maskPasswords(full);
  const text = textOfRow(row);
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
  { page, address }: LinkSet,
  revealed: boolean,
): string[] {
  if (format === "json") {
    const head = { format: "hrefscope-links", version: 1, page: revealed ? address : maskUrl(address) };
    const links = rows.map(
      (row, index) => `${index === 0 ? "" : ","}\n${toPrintableJson(recordOf(row, page, revealed))}`,
    );
    return [`${toPrintableJson(head).slice(0, -1)},"links":[`, ...links, "\n]}\n"];
  }
  const lines = rows.map((row) => {
    const record = recordOf(row, page, revealed);
    const findings = record.findings.map(({ code, message }) => `${code}: ${message}`).join(" | ");
    return `${[...COLUMNS.map((column) => record[column]), findings].map(csvCell).join(",")}\r\n`;
  });
  // The byte-order mark makes spreadsheets read UTF-8.
  return [`\ufeff${COLUMNS.join(",")},findings\r\n`, ...lines];
}
