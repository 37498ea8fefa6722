// What the table copies of a link.

import { labelFor } from "../inspect/label.ts";
import { maskEmbedded, maskPasswords, maskUrl } from "../inspect/secrets/mask.ts";
import { describeHolder } from "../links/link.ts";
import { showHidden } from "../text/visible.ts";
import type { LinkSet } from "./link-set.ts";
import { type Row, textOfRow } from "./row.ts";
import { describeFully } from "./written.ts";

export type CopyKind = "link" | "fix" | "finding";

function bugReport(row: Row, links: LinkSet): string {
  const { input, findings } = maskPasswords(links.reportOf(row));
  const { attribute } = row.link;
  const text = maskEmbedded(textOfRow(row));
  return [
    `Link: ${input}`,
    ...(attribute === "" ? [] : [`Element: ${describeHolder(row.link)}${text && ` "${text}"`}`]),
    ...(row.context.address === "" ? [] : [`Page: ${maskUrl(row.context.address)}`]),
    ...(row.written?.places[0] ? [`Source: ${describeFully(row.written.places[0])}`] : []),
    ...findings.flatMap(({ impact, code, message, fix }) => [
      `${labelFor({ code, impact })} [${code}]: ${message}`,
      ...(fix === undefined ? [] : [`Fix: ${fix}`]),
    ]),
  ]
    .map(showHidden)
    .join("\n");
}

/** A line or a paragraph for each row. A report for others never holds a secret. */
export function textToCopy(rows: readonly Row[], kind: CopyKind, links: LinkSet, revealed: boolean): string {
  if (kind === "finding") return rows.map((row) => bugReport(row, links)).join("\n\n");
  const urls = rows.flatMap(({ link, judgement }) => (kind === "fix" ? (judgement.fix ?? []) : link.url));
  return urls.map((url) => (revealed ? url : maskUrl(url))).join("\n");
}
