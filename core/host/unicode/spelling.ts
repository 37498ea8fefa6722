// How unlike a word some text is spelled. Letters picked for their looks seldom fall as a language's do.

import { largeTables } from "../large-tables.ts";
import { withoutAccents } from "./accents.ts";
import { fitsNoAlphabet } from "./alphabets.ts";
import { isRareLetter } from "./profile.ts";

/** From here on, text is taken for no word. */
export const STRANGE = 10;

/** A word in one of the scripts that have a table of letter pairs. */
export const SPELLING_KNOWN = /\p{sc=Cyrillic}+|\p{sc=Greek}+|\p{sc=Armenian}+/u;
const WORDS = new RegExp(SPELLING_KNOWN, "gu");
const EDGE = "-";
/** The surprise at a pair that words are full of. Only what goes beyond it counts. */
const USUAL_PAIR = 4;
/** The surprise at a pair with a letter that no dictionary holds. */
const UNKNOWN_PAIR = 7;
const NO_ALPHABET = 8;
const RARE_LATIN_LETTER = 6;
/** A Greek word has one stress. */
const FURTHER_STRESS = 6;

function surpriseAt(first: string, second: string): number {
  for (const [letters = "", ...rows] of largeTables().LETTER_PAIRS) {
    const digit = rows[letters.indexOf(first)]?.[letters.indexOf(second)];
    if (digit !== undefined) return Number.parseInt(digit, 16);
  }
  return UNKNOWN_PAIR;
}

function strangenessOfWord(word: string): number {
  const letters = EDGE + withoutAccents(word) + EDGE;
  let bits = FURTHER_STRESS * Math.max(0, (word.match(/[άέήίόύώΐΰ]/g)?.length ?? 0) - 1);
  for (let index = 1; index < letters.length; index++)
    bits += surpriseAt(letters.charAt(index - 1), letters.charAt(index)) - USUAL_PAIR;
  return Math.max(0, bits);
}

/** In bits. 0 for what is spelled as words are, and for scripts whose spelling is not known. */
export function strangenessOf(text: string): number {
  const rareLatin = text.match(/\p{sc=Latin}/gu)?.filter(isRareLetter).length ?? 0;
  const words = text.match(WORDS) ?? [];
  return words.reduce(
    (bits, word) => bits + strangenessOfWord(word),
    RARE_LATIN_LETTER * rareLatin + (fitsNoAlphabet(text) ? NO_ALPHABET : 0),
  );
}
