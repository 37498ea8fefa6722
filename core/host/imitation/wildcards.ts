// No table knows every likeness, so some characters of a host may stand for anything.
import { contains } from "../../span.ts";
import { isTampering, type Suspect } from "../evidence.ts";
import { isRareLetter } from "../unicode/profile.ts";
import { SPELLING_KNOWN, STRANGE, strangenessOf } from "../unicode/spelling.ts";

/** The offsets of rare letters, of a strange word's, and in a tampered label of all at fault or beyond ASCII. */
export function guessableOffsets({ unicode, faults }: Suspect): Set<number> {
  const tampering = faults.filter(isTampering);
  const offsets = new Set(tampering.flatMap(({ marks }) => marks.map(({ start }) => start)));
  for (const { 0: label, index: start } of unicode.matchAll(/[^.]+/g)) {
    const span = { start, end: start + label.length };
    const tampered = tampering.some(({ covers }) => contains(covers, span));
    const strange = !tampered && SPELLING_KNOWN.test(label) && strangenessOf(label) >= STRANGE;
    for (const { 0: character, index } of label.matchAll(/\P{ASCII}/gu)) {
      if (tampered || isRareLetter(character) || (strange && SPELLING_KNOWN.test(character)))
        offsets.add(start + index);
    }
  }
  return offsets;
}
