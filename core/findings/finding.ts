import type { Span } from "../span.ts";
import type { FindingEntry, Impact, Severity } from "./entry.ts";

export interface FindingOf<Code extends string> extends Span {
  readonly code: Code;
  readonly severity: Severity;
  readonly impact: Impact;
  /** One or two plain sentences. It never holds a secret or a raw control character. */
  readonly message: string;
  /** The whole link as it should have been written. Absent unless one repair is clearly right. */
  readonly fix?: string;
}

/** Worst first. */
export const SEVERITIES = ["danger", "warning", "info"] as const satisfies Severity[];
export const IMPACTS = ["deceptive", "broken", "insecure", "untidy", "note"] as const satisfies Impact[];

export function finding<Code extends string>(
  { code, severity, impact }: FindingEntry<Code>,
  message: string,
  { start, end }: Span,
): FindingOf<Code> {
  return { code, severity, impact, message, start, end };
}

/** 0 for danger, up to 3 for no finding. */
export function rankOf(severity: Severity | null): number {
  return severity === null ? SEVERITIES.length : SEVERITIES.indexOf(severity);
}

/** Lower is worse: by severity, then by impact. */
export function weightOf({ severity, impact }: { severity: Severity | null; impact: Impact | null }): number {
  return rankOf(severity) * IMPACTS.length + (impact === null ? 0 : IMPACTS.indexOf(impact));
}

/** Keeps the order of equals, so a check that runs earlier gives the verdict. */
export function worstFirst<Found extends FindingOf<string>>(findings: Found[]): Found[] {
  return findings.length < 2 ? findings : findings.sort((a, b) => weightOf(a) - weightOf(b));
}

/** The finding at another severity, with an impact that fits it. */
export function atSeverity<Found extends FindingOf<string>>(found: Found, severity: Severity): Found {
  const impact = severity === "info" ? "note" : found.impact === "note" ? "untidy" : found.impact;
  return { ...found, severity, impact };
}
