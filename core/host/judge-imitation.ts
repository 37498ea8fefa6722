import type { FindingCode } from "../findings/finding.ts";
import { excerpt, listOf } from "../text/visible.ts";
import { nameInHost } from "./accents.ts";
import { type Evidence, evidence } from "./evidence.ts";
import { bestImitation, type Imitation } from "./imitation.ts";
import { resemblances } from "./resemblance.ts";
import { OTHER_SCRIPT, scriptsOf } from "./scripts.ts";
import type { Suspect } from "./suspect.ts";
import type { Targets } from "./targets.ts";

/** Faults that no honest word has. A word that only happens to look Latin is not guessed at. */
const TAMPERED = new Set<FindingCode>([
  "mixed-scripts",
  "mixed-numbers",
  "restricted-character",
  "punctuation-lookalike",
]);

/** In a tampered label: the characters at fault, and all others beyond ASCII. */
function guessableOffsets(unicode: string, faults: readonly Evidence[]): Set<number> {
  const offsets = new Set<number>();
  for (const { finding, covers, marks } of faults) {
    if (!TAMPERED.has(finding.code)) continue;
    for (const { start } of marks) offsets.add(start);
    for (let index = covers.start; index < covers.end; index++)
      if (unicode.charCodeAt(index) > 0x7f) offsets.add(index);
  }
  return offsets;
}

/** Reads the host by the tables, and guesses only if that finds no whole domain. */
export function findImitation(host: Suspect, faults: readonly Evidence[], sets: readonly Targets[]): Imitation | null {
  const read = bestImitation(host, resemblances(host.unicode, sets));
  if (read?.whole || faults.length === 0) return read;
  const guessable = guessableOffsets(host.unicode, faults);
  return (guessable.size > 0 && bestImitation(host, resemblances(host.unicode, sets, guessable))) || read;
}

function describeWritten(text: string): string {
  const [first = "", second] = text;
  if (second !== undefined) {
    return /\p{M}/u.test(second) ? `"${first}" under the mark ${nameInHost(second)}` : `"${excerpt(text)}"`;
  }
  const [script, ...others] = /\p{L}/u.test(first) ? scriptsOf(first) : [];
  const worthNaming = script !== undefined && others.length === 0 && script !== "Latin" && script !== OTHER_SCRIPT;
  return worthNaming ? `the ${script} ${nameInHost(first)}` : nameInHost(first);
}

export function imitationEvidence(host: Suspect, imitation: Imitation): Evidence {
  const { code, marks, target } = imitation;
  const swaps = marks
    .filter(({ offending }) => offending)
    .map(({ start, end, resembles }) => {
      const written = describeWritten(host.unicode.slice(start, end));
      return resembles ? `${written} in place of "${excerpt(resembles)}"` : `${written} added`;
    });
  const reason =
    code === "lookalike-host"
      ? `it imitates that name with ${listOf([...new Set(swaps)], 3)}`
      : `it only starts with that name, and belongs to ${excerpt(host.site.registrableDomain ?? host.ascii)}`;
  return evidence(code, `This is not ${excerpt(target.unicode)}: ${reason}.`, imitation, marks);
}
