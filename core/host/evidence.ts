import { type Finding, type FindingCode, finding } from "../findings/finding.ts";
import type { Span } from "../span.ts";
import type { HostMark } from "./analysis.ts";

/** One finding about a host, and the characters it rests on. Spans are in the host's Unicode form. */
export interface Evidence {
  readonly finding: Finding;
  readonly marks: readonly HostMark[];
  /** The part of the host that the finding accounts for. */
  readonly covers: Span;
}

/** The finding runs from the first offending mark to the last, or over `covers` if there is none. */
export function evidence(code: FindingCode, message: string, covers: Span, marks: readonly HostMark[] = []): Evidence {
  const offending = marks.filter((mark) => mark.offending);
  const span = { start: offending[0]?.start ?? covers.start, end: offending.at(-1)?.end ?? covers.end };
  return { finding: finding(code, message, span), marks, covers };
}

const TAMPERING = new Set<FindingCode>([
  "mixed-scripts",
  "mixed-numbers",
  "restricted-character",
  "punctuation-lookalike",
]);

/** True for a fault that a word does not have by chance, as it can look Latin by chance. */
export function isTampering({ finding }: Evidence): boolean {
  return TAMPERING.has(finding.code);
}
