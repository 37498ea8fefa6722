import {
  FINDINGS,
  type FindingCode,
  type FindingEntry,
  IMPACTS,
  SEVERITIES,
  VALIDATION_FINDINGS,
  weightOf,
} from "@core/report";

export interface Entry extends FindingEntry<FindingCode> {
  readonly kind: "finding" | "validation error";
}

function entriesOf(entries: readonly FindingEntry<FindingCode>[], kind: Entry["kind"]): Entry[] {
  return entries.map((entry) => ({ ...entry, kind }));
}

export const ENTRIES: readonly Entry[] = [
  ...entriesOf(FINDINGS, "finding").sort((a, b) => weightOf(a) - weightOf(b)),
  ...entriesOf(VALIDATION_FINDINGS, "validation error"),
];

/** These select by severity or impact, or "info" would find "userinfo". */
const SEVERITY_WORDS = new Set<string>([...SEVERITIES, ...IMPACTS]);

function textOf({ code, kind, title, explanation, example }: Entry): string {
  return [code, kind, title, explanation, example?.html ?? example?.input].join(" ").toLowerCase();
}

/** The entries that hold every word of the search. The one whose code it is comes first. */
export function search(query: string): Entry[] {
  const wanted = query.trim().toLowerCase();
  const words = [...new Set(wanted.split(/\s+/))];
  const named = (entry: Entry) => Number(entry.code.toLowerCase() === wanted);
  return ENTRIES.filter((entry) => {
    const text = textOf(entry);
    return words.every((word) =>
      SEVERITY_WORDS.has(word) ? word === entry.severity || word === entry.impact : text.includes(word),
    );
  }).sort((a, b) => named(b) - named(a));
}
