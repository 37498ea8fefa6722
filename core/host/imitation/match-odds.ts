// What a match with a target is worth against chance, in bits.
import { readingsOf } from "../unicode/readings.ts";
import type { Ending } from "./targets.ts";

/** A letter that surely matches: about one letter in 23 would. */
export const LETTER_BITS = 4.5;
/** More than a letter is worth: a character with no likeness to it speaks against the target. */
const GUESS_DOUBT = 6.5;
/** For a picture, or the twin of another ASCII letter. */
const WILD_GUESS_DOUBT = 10;
/** Below this, faint readings and guesses name no target, whatever else is wrong with the label. */
export const LEAST_ODDS = 1.5;
/** A name alone can stand anywhere in a host, under any suffix. */
const WITHOUT_SUFFIX = 6;
/** A page's domains arrive one by one, and a verdict must not depend on how many had. */
const ASSUMED_PEERS = 256;

export function guessDoubt(character: string): number {
  const isTwin = /^[a-z\d]+$/.test(readingsOf(character)[0]?.skeleton ?? "");
  return isTwin || /\p{Extended_Pictographic}/u.test(character) ? WILD_GUESS_DOUBT : GUESS_DOUBT;
}

/** The worth of the name's letters, less the doubt of reading them so, less the number of chances there were. */
export function oddsOf({ target, whole, sameLength }: Ending, doubt: number): number {
  const chances = Math.log2(target.source === "peer" ? ASSUMED_PEERS : sameLength.count) + (whole ? 0 : WITHOUT_SUFFIX);
  return LETTER_BITS * target.name.length - doubt - chances;
}
