// Honest words are full of faint likenesses. The more a label is like a word, the better its match must be.

import { overlaps } from "../../span.ts";
import { isTampering, type Suspect } from "../evidence.ts";
import { tldOf } from "../names/registries.ts";
import { nameOf } from "../names/site.ts";
import { LATIN_LOOKALIKES } from "../unicode/script-facts.ts";
import { mainScript } from "../unicode/scripts.ts";
import { strangenessOf } from "../unicode/spelling.ts";
import type { Resemblance } from "./resemblance.ts";

/** The odds, in bits, that an ordinary word must reach. What speaks against its being one counts towards them. */
const ODDS_FOR_A_WORD = 13;
const FLAGGED_ALREADY = 3;
const ABROAD = 8;

const NATIONAL = /^(?:[a-z]{2}|gov)$/;

/** True for a name in a script that the host's country does not write. */
function isAbroad(name: string, host: string): boolean {
  const tld = tldOf(host);
  const homes = LATIN_LOOKALIKES.get(mainScript([...name]) ?? "")?.domains;
  return NATIONAL.test(tld) && homes?.includes(tld) === false;
}

/** With more doubt than this, a stretch no longer looks like its target, however good the odds. */
function mostDoubt({ target: { name, source }, whole }: Resemblance, tampered: boolean): number {
  if (!whole) return 1.25 * name.length;
  // A tampered label that is anything like the page's own name, or the user's, is hardly aimed elsewhere.
  const aimed = tampered && (source === "own" || source === "protected");
  return (aimed ? 3.5 : 2) * name.length + 2.5;
}

/** False if an honest word might well have needed no more faint readings and guesses than this. */
export function isBeyondChance({ unicode, faults }: Suspect, hit: Resemblance): boolean {
  if (hit.unsure === 0) return true;
  const flagged = faults.filter(({ covers }) => overlaps(covers, hit));
  const tampered = flagged.some(isTampering);
  if (hit.doubt > mostDoubt(hit, tampered)) return false;
  if (tampered) return true;
  const text = unicode.slice(hit.start, hit.end);
  const against = (flagged.length > 0 ? FLAGGED_ALREADY : 0) + (isAbroad(nameOf(text), unicode) ? ABROAD : 0);
  return hit.odds + strangenessOf(text) + against >= ODDS_FOR_A_WORD;
}
