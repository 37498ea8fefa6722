import type { Span } from "../span.ts";
import type { FindingEntry, Severity } from "./entry.ts";

export interface FindingOf<Code extends string> extends Span {
  readonly code: Code;
  readonly severity: Severity;
  /** One or two plain sentences. It never holds a password or a raw control character. */
  readonly message: string;
}

/** Worst first. */
export const SEVERITIES = ["danger", "warning", "info"] as const satisfies Severity[];

export function finding<Code extends string>(
  { code, severity }: FindingEntry<Code>,
  message: string,
  { start, end }: Span,
): FindingOf<Code> {
  return { code, severity, message, start, end };
}

/** 0 for danger, up to 3 for no finding. */
export function rankOf(severity: Severity | null): number {
  return severity === null ? SEVERITIES.length : SEVERITIES.indexOf(severity);
}

/** Keeps the order within a severity, so a check that runs earlier gives the verdict. */
export function worstFirst<Found extends FindingOf<string>>(findings: Found[]): Found[] {
  return findings.length < 2 ? findings : findings.sort((a, b) => rankOf(a.severity) - rankOf(b.severity));
}
