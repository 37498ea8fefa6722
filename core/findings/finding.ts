import type { Span } from "../span.ts";
import { errorEntry, errorLink, type ValidationErrorType } from "../whatwg/validation-errors.ts";
import { type CatalogCode, FINDINGS, type FindingEntry, type Severity } from "./catalog.ts";

/** A code of the catalog, or the name of a validation error. Later releases may add codes. */
export type FindingCode = CatalogCode | ValidationErrorType;

export interface Finding extends Span {
  readonly code: FindingCode;
  readonly severity: Severity;
  /** One or two plain sentences. It never holds a password or a raw control character. */
  readonly message: string;
}

/** Worst first. */
export const SEVERITIES = ["danger", "warning", "info"] as const satisfies Severity[];

function inCatalog(code: FindingCode): code is CatalogCode {
  return Object.hasOwn(FINDINGS, code);
}

export function findingEntry(code: FindingCode): FindingEntry {
  if (inCatalog(code)) return FINDINGS[code];
  const { explanation, recovery, example, base } = errorEntry(code);
  return {
    severity: "warning",
    title: code,
    explanation: `${explanation} ${recovery}`,
    example: { input: example, base },
    link: errorLink(code),
  };
}

export function finding(code: FindingCode, message: string, { start, end }: Span): Finding {
  return { code, severity: inCatalog(code) ? FINDINGS[code].severity : "warning", message, start, end };
}

/** 0 for danger, up to 3 for no finding. */
export function rankOf(severity: Severity | null): number {
  return severity === null ? SEVERITIES.length : SEVERITIES.indexOf(severity);
}

/** Keeps the order within a severity, so a check that runs earlier gives the verdict. */
export function worstFirst(findings: Finding[]): Finding[] {
  return findings.length < 2 ? findings : findings.sort((a, b) => rankOf(a.severity) - rankOf(b.severity));
}
