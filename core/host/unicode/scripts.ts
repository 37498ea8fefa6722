import { BoundedCache } from "../../bounded-cache.ts";

/** The scripts that UAX #31 recommends for identifiers. Letters of all others fail the identifier profile. */
const RECOMMENDED = (
  "Latin Cyrillic Greek Han Hiragana Katakana Hangul Bopomofo Arabic Armenian Bengali Devanagari Ethiopic Georgian " +
  "Gujarati Gurmukhi Hebrew Kannada Khmer Lao Malayalam Myanmar Oriya Sinhala Tamil Telugu Thaana Thai Tibetan"
).split(" ");

const PATTERNS = RECOMMENDED.map((name) => ({ name, pattern: new RegExp(`\\p{scx=${name}}`, "u") }));
const NEUTRAL = /[\p{scx=Common}\p{scx=Inherited}]/u;
export const OTHER_SCRIPT = "another script";

/** The combinations that UTS #39 calls Highly Restrictive: Japanese, Chinese and Korean, each with Latin. */
const COMBINATIONS = [
  ["Latin", "Han", "Hiragana", "Katakana"],
  ["Latin", "Han", "Bopomofo"],
  ["Latin", "Han", "Hangul"],
];

function lookUp(character: string): string[] {
  if (NEUTRAL.test(character)) return [];
  const scripts = PATTERNS.filter(({ pattern }) => pattern.test(character)).map(({ name }) => name);
  return scripts.length === 0 ? [OTHER_SCRIPT] : scripts;
}

const known = new BoundedCache<readonly string[]>(4096);

/** The scripts that use a character; none for one that all share, such as a digit or hyphen. */
export function scriptsOf(character: string): readonly string[] {
  return known.get(character, lookUp);
}

/** The script that most of the characters belong to. */
export function mainScript(characters: readonly string[]): string | null {
  const counts = new Map<string, number>();
  for (const script of characters.flatMap(scriptsOf)) counts.set(script, (counts.get(script) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? null;
}

/** https://www.unicode.org/reports/tr39/#highly_restrictive */
export function isHighlyRestrictive(characters: readonly string[]): boolean {
  const sets = characters.map(scriptsOf).filter((scripts) => scripts.length > 0);
  const covers = (allowed: string[]) => sets.every((scripts) => scripts.some((script) => allowed.includes(script)));
  return (sets[0] ?? [OTHER_SCRIPT]).some((script) => covers([script])) || COMBINATIONS.some(covers);
}
