import { countOf, excerpt, listOf, showHidden } from "../../text/visible.ts";
import type { Piece, ScanProblem } from "../scan/pieces.ts";
import { describeFix, paint } from "../terminal.ts";

/** Turns a scan into text: some for each piece, and the rest at the end. */
export interface Printer {
  take(piece: Piece): string[];
  end(): string[];
}

export type Printed = Piece["findings"][number];

export function describePlace({ file, line, column }: Omit<ScanProblem, "message">): string {
  return showHidden(line === undefined ? file : `${file}:${line}:${column}`);
}

/** The message, with the fix if there is one. */
export function describeFinding(found: Printed): string {
  const fix = describeFix(found);
  return fix === null ? found.message : `${found.message} Fix: ${fix}`;
}

function lineOf(found: Printed): string {
  const label = found.ignored ? paint("dim", "ignored") : paint(found.severity, found.severity);
  return `${describePlace(found)}: ${label}: ${describeFinding(found)} ${paint("dim", `[${found.code}] ${excerpt(found.url, 100)}`)}`;
}

export const linePrinter = (): Printer => ({ take: ({ findings }) => findings.map(lineOf), end: () => [] });

export const jsonPrinter = (): Printer => ({ take: ({ json }) => json, end: () => [] });

const MOST_GROUPS = 10_000;
const MOST_PLACES = 3;

/** Prints a finding once, with the number of its repeats. Links that lead to one address count as one. */
export function groupPrinter(): Printer {
  const groups = new Map<
    string,
    { first: Printed; others: string[]; count: number; files: number; lastFile: string }
  >();
  const end = () => {
    const lines = [...groups.values()].flatMap(({ first, others, count, files }) => {
      const places = count - 1 > others.length ? `${others.join(", ")} …` : listOf(others);
      const repeats = `    ${countOf(count, "time")} in ${countOf(files, "file")}, also at ${places}`;
      return count === 1 ? lineOf(first) : [lineOf(first), paint("dim", repeats)];
    });
    groups.clear();
    return lines;
  };
  return {
    take({ findings }) {
      for (const found of findings) {
        // A fragment alone leads into each page that has it.
        const key = [
          found.code,
          found.ignored,
          found.message,
          found.url.startsWith("#") ? "" : (found.href ?? found.url),
        ].join("\n");
        const group = groups.get(key) ?? { first: found, others: [], count: 0, files: 0, lastFile: "" };
        if (group.count++ > 0 && group.others.length < MOST_PLACES) group.others.push(describePlace(found));
        if (group.lastFile !== found.file) group.files++;
        group.lastFile = found.file;
        groups.set(key, group);
      }
      return groups.size > MOST_GROUPS ? end() : [];
    },
    end,
  };
}
