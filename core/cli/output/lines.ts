import { excerpt, showHidden } from "../../text/visible.ts";
import type { Piece, Recorded } from "../scan/piece.ts";
import type { ScanProblem } from "../scan/results.ts";
import type { Totals } from "../scan/totals.ts";
import { describeFix, paint } from "../terminal.ts";

/** Turns a scan into text: some for each piece, and the rest at the end. */
export interface Printer {
  take(piece: Piece): string[];
  end?(totals: Totals): string[];
}

/** The link works, so its finding is shown more quietly than that of a broken one. */
export const isUntidy = ({ severity, impact }: Recorded) => severity === "warning" && impact === "untidy";

export function describePlace({ file, line, column }: Omit<ScanProblem, "message">): string {
  return showHidden(line === undefined ? file : `${file}:${line}:${column}`);
}

/** The message, with the fix if there is one. */
export function describeFinding(found: Recorded): string {
  const fix = describeFix(found);
  return fix === null ? found.message : `${found.message} Fix: ${fix}`;
}

/** Programs read the severity from `lines`, so only `grouped` calls an untidy finding so. */
export function lineOf(found: Recorded, untidy = "warning"): string {
  const start = `${describePlace(found)}:`;
  const link = `[${found.code}] ${excerpt(found.url, 100)}`;
  return found.ignored || isUntidy(found)
    ? paint("dim", `${start} ${found.ignored ? "ignored" : untidy}: ${describeFinding(found)} ${link}`)
    : `${start} ${paint(found.severity, found.severity)}: ${describeFinding(found)} ${paint("dim", link)}`;
}

export const linePrinter = (): Printer => ({ take: ({ findings }) => findings.map((found) => lineOf(found)) });

export const jsonPrinter = (): Printer => ({ take: ({ json }) => json });
