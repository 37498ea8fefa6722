// Whether a Latin name's letters are those of some language.

import { largeTables } from "../large-tables.ts";
import { isNational } from "../names/registries.ts";
import { isRareLetter } from "./profile.ts";

/** Every language borrows é, as in café. */
const ACCENTED = /[^\0-\x7fé]/gu;
/** A short word with one accent may be of any language. */
const LONG = 6;

/** Accents that the large languages write only beside certain letters, as in pão, señor and naïve. */
const PLACES: Record<string, RegExp> = {
  ã: /ã(?:[eiosyz-]|$)/,
  õ: /õe/,
  ñ: /(?:^|[aeiou-])ñ[aeiou]/,
  ë: /[aeiouy]ë/,
  ï: /[aeou]ï/,
  î: /(?:^|[ao-])î|[dgp]î[nt]|î(?:me|$)/,
  û: /[bfjlmors]û[clmrt]|dû/,
  ì: /ì(?:[amnu-]|$)/,
  ù: /[io]ù|ù(?:[aimn-]|$)/,
  ÿ: /[aou]ÿ/,
};

function alphabetsWith(text: string) {
  const letters = text.match(ACCENTED) ?? [];
  return largeTables().LATIN_ALPHABETS.filter(([added]) => letters.every((letter) => added.includes(letter)));
}

/** True if a language of the suffix's country writes all these letters. */
export function isSpelledAtHome(text: string, tld: string): boolean {
  const isHome = (homes: string) => homes.split(" ").includes(tld);
  const borrowed = text.search(ACCENTED) < 0;
  return alphabetsWith(text).some(([added, , , homes]) => isHome(homes) && (!borrowed || added.includes("é")));
}

/** Why the accented letters of a Latin label are out of place under a top-level domain; null if they are not. */
export function misfitOf(label: string, tld: string): "no language" | "not the country's" | "lone accent" | null {
  const accents = label.match(ACCENTED)?.length ?? 0;
  if (accents === 0 || isSpelledAtHome(label, tld)) return null;
  const alphabets = alphabetsWith(label);
  if (alphabets.length === 0) return "no language";
  // CLDR knows too little of where Africa's alphabets are at home.
  if (isNational(tld)) return accents <= 2 && !isRareLetter(label) ? "not the country's" : null;
  // A letter with two marks, as in phở, disguises nothing.
  if (accents > 1 || label.length < LONG || label.normalize("NFD").length > label.length + 1) return null;
  const writes = alphabets.some(
    ([, lacking, large]) => large && ![...lacking].some((letter) => label.includes(letter)),
  );
  const isInPlace = PLACES[label.match(ACCENTED)?.[0] ?? ""]?.test(label) ?? true;
  return writes && isInPlace ? null : "lone accent";
}
