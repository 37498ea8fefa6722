import { excerpt, listOf } from "../text/visible.ts";
import { nameInHost } from "./accents.ts";
import { fitsNoAlphabet } from "./alphabets.ts";
import { NOT_LATIN } from "./disguise.ts";
import { type Evidence, evidence, isTampering } from "./evidence.ts";
import { bestImitation, type Imitation } from "./imitation.ts";
import { isRareLetter } from "./profile.ts";
import { resemblances } from "./resemblance.ts";
import { OTHER_SCRIPT, scriptsOf } from "./scripts.ts";
import type { Suspect } from "./suspect.ts";
import type { Targets } from "./targets.ts";

/** Rare letters anywhere, and those of a label that no alphabet holds; and in a tampered label, the characters at fault and all others beyond ASCII. */
function guessableOffsets({ unicode, faults }: Suspect): Set<number> {
  const offsets = new Set<number>();
  for (let index = 0; index < unicode.length; index++) if (isRareLetter(unicode.charAt(index))) offsets.add(index);
  for (const { 0: label, index } of unicode.matchAll(/[^.]+/g)) {
    for (const letter of fitsNoAlphabet(label) ? label.matchAll(/\p{sc=Cyrillic}/gu) : [])
      offsets.add(index + letter.index);
  }
  for (const { covers, marks } of faults.filter(isTampering)) {
    for (const { start } of marks) offsets.add(start);
    for (let index = covers.start; index < covers.end; index++)
      if (unicode.charCodeAt(index) > 0x7f) offsets.add(index);
  }
  return offsets;
}

/** Reads the host by the tables, and guesses only if that finds no whole domain. */
export function findImitation(host: Suspect, sets: readonly Targets[]): Imitation | null {
  const read = bestImitation(host, resemblances(host.unicode, sets));
  if (read?.whole || host.ascii === host.unicode) return read;
  const guessable = guessableOffsets(host);
  if (guessable.size === 0 && !NOT_LATIN.test(host.unicode)) return read;
  return bestImitation(host, resemblances(host.unicode, sets, guessable)) ?? read;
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
