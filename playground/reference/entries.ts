import { FINDINGS, type FindingCode, type FindingEntry, VALIDATION_FINDINGS, weightOf } from "@core/report";

export interface Entry extends FindingEntry<FindingCode> {
  readonly kind: "finding" | "validation error";
}

export const ENTRIES: readonly Entry[] = [
  ...FINDINGS.map((entry): Entry => ({ ...entry, kind: "finding" })).sort((a, b) => weightOf(a) - weightOf(b)),
  ...VALIDATION_FINDINGS.map((entry): Entry => ({ ...entry, kind: "validation error" })),
];

/** The entries that a query names: one by its code, or all those of a severity, an impact or a kind, in the plural. */
export function entriesNamed(query: string): Entry[] {
  const name = query.trim().toLowerCase();
  return ENTRIES.filter(({ code, severity, impact, kind }) =>
    [code.toLowerCase(), severity, impact, `${kind}s`].includes(name),
  );
}
