import type { Report } from "@core/report";
import { COMPONENTS, type ComponentName, codePointSpan, contains, overlaps, type Span } from "@core/text";
import { toWholeWords } from "./right-to-left.ts";

export interface Piece extends Span {
  readonly fault: "danger" | "warning" | null;
}

/** A component, or the delimiters between two, cut wherever a fault starts or ends. */
export interface Group extends Span {
  readonly component: ComponentName | null;
  readonly pieces: readonly Piece[];
}

const MOST_MARKS = 100;

function faultsOf({ input, findings, whatwg, rfc3986 }: Report): Piece[] {
  const errors = whatwg.errors.filter(({ type }) => type !== "missing-scheme-non-relative-URL").slice(0, MOST_MARKS);
  const rejected = rfc3986.error && !rfc3986.iri ? [codePointSpan(input, rfc3986.error.index)] : [];
  return [
    ...findings.flatMap(({ start, end, severity }) =>
      severity === "info" || end === 0 ? [] : [{ start, end, fault: severity }],
    ),
    ...[...errors, ...rejected].map(({ start, end }) => ({ start, end, fault: "warning" as const })),
  ].map((piece) => ({ ...piece, ...toWholeWords(input, piece) }));
}

function cut(span: Span, faults: readonly Piece[], last: boolean): Piece[] {
  const inside = faults
    .flatMap(({ start, end }) => [start, end])
    .filter((offset) => offset > span.start && offset < span.end);
  const offsets = [...new Set([span.start, ...inside, span.end])].sort((a, b) => a - b);
  return offsets.flatMap((start, index) => {
    const end = offsets[index + 1];
    // Where something is missing, an empty piece holds the mark.
    const gap = end !== undefined || last ? faults.find((fault) => contains({ start, end: start }, fault)) : undefined;
    const pieces = gap ? [gap] : [];
    if (end !== undefined)
      pieces.push({ start, end, fault: faults.find((fault) => overlaps(fault, { start, end }))?.fault ?? null });
    return pieces;
  });
}

/** The input as browsers cut it or, where they fail, as RFC 3986's split does. */
export function anatomyOf(report: Report): Group[] {
  const { components } = report.whatwg.valid ? report.whatwg : report.rfc3986;
  const { length } = report.input;
  const faults = faultsOf(report);
  const groups: Group[] = [];
  const add = (component: ComponentName | null, start: number, end: number) => {
    if (end > start) groups.push({ component, start, end, pieces: cut({ start, end }, faults, end === length) });
  };
  let position = 0;
  for (const name of COMPONENTS) {
    const { span } = components[name];
    if (span === null) continue;
    add(null, position, span.start);
    add(name, span.start, span.end);
    position = span.end;
  }
  add(null, position, length);
  return groups;
}
