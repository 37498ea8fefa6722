// How seldom one letter follows another in the words of a script, counted in Debian's spelling dictionaries.
import { existsSync, readFileSync } from "node:fs";
import { withoutAccents } from "../../core/host/unicode/accents.ts";

const FOLDER = "/usr/share/hunspell";
const DICTIONARIES = {
  Cyrillic: ["be_BY", "bg_BG", "kk_KZ", "mn_MN", "ru_RU", "sr_RS", "uk_UA", "uz_UZ"],
  Greek: ["el_GR"],
  Armenian: ["hy_AM"],
};
/** Stands before and after a word. */
const EDGE = "-";
/** A letter with a smaller share of a dictionary is a slip or a loan. */
const LEAST_SHARE = 1e-4;
/** One hexadecimal digit. */
const MOST_BITS = 15;

function wordsOf(dictionary: string, script: string): string[] {
  const path = `${FOLDER}/${dictionary}`;
  if (!existsSync(`${path}.dic`)) throw new Error(`Install the Hunspell dictionary ${dictionary}.`);
  const encoding = /^SET (\S+)/m.exec(readFileSync(`${path}.aff`, "latin1"))?.[1];
  const text = new TextDecoder(encoding).decode(readFileSync(`${path}.dic`));
  return withoutAccents(text.toLowerCase()).match(new RegExp(`^\\p{sc=${script}}+(?=[/\\s])`, "gmu")) ?? [];
}

/** For each pair, -log2 of how often its first letter is followed by its second. */
function surprisals(words: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  const text = EDGE + words.join(EDGE) + EDGE;
  for (let index = 0; index < text.length - 1; index++) {
    for (const key of [text.charAt(index), text.slice(index, index + 2)]) counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  const countOf = (key: string) => counts.get(key) ?? 0;
  const isNative = (letter: string) => countOf(letter) >= LEAST_SHARE * text.length;
  const pairs = [...counts.keys()].filter((key) => key.length === 2 && [...key].every(isNative));
  return new Map(pairs.map((pair) => [pair, Math.log2(countOf(pair.charAt(0)) / countOf(pair))]));
}

/** For each script: its letters, then a row for each with a digit for each. A pair counts as in the language most used to it. */
export function deriveLetterPairs(): string[][] {
  return Object.entries(DICTIONARIES).map(([script, dictionaries]) => {
    const languages = dictionaries.map((dictionary) => surprisals(wordsOf(dictionary, script)));
    const letters = [...new Set(languages.flatMap((pairs) => [...pairs.keys()]).join(""))].sort();
    const digit = (pair: string) =>
      Math.round(Math.min(MOST_BITS, ...languages.map((pairs) => pairs.get(pair) ?? MOST_BITS))).toString(16);
    return [letters.join(""), ...letters.map((first) => letters.map((second) => digit(first + second)).join(""))];
  });
}
