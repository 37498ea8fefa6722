import { withoutAccents } from "./accents.ts";
import { CONFUSABLE, SUPPLEMENT } from "./tables/readings.ts";

/** What a character can be taken for, in skeleton form. A loose reading rests on more than Unicode's confusables. */
export interface Reading {
  readonly skeleton: string;
  readonly loose: boolean;
}

/** ASCII characters that pass for one another. A character can resemble several. */
const ASCII_READINGS = new Map(
  Object.entries({ 0: "o", 1: "li", 3: "e", 4: "a", 5: "s", 9: "g", i: "l1", l: "i1", o: "0" }),
);

/** Letters that look like a pair are spelled as that pair, so that either side can be the imitation. */
const PAIRS = new Map(Object.entries({ m: "rn", w: "vv", d: "cl" }));

function invert(table: readonly string[]): Map<string, string[]> {
  const readings = new Map<string, string[]>();
  for (const entry of table) {
    const [reading = "", characters = ""] = entry.split(" ");
    for (const character of characters) readings.set(character, [...(readings.get(character) ?? []), reading]);
  }
  return readings;
}

let tables: Record<"confusable" | "supplement", Map<string, string[]>> | undefined;

function lookUp(table: "confusable" | "supplement", character: string): string[] {
  tables ??= { confusable: invert(CONFUSABLE), supplement: invert(SUPPLEMENT) };
  return tables[table].get(character) ?? [];
}

function spell(text: string): string {
  return text.replace(/[mwd]/g, (letter) => PAIRS.get(letter) ?? letter);
}

/** The one form under which a character of a protected name is filed. */
export function skeletonOf(character: string): string {
  if (character < "\x80") return PAIRS.get(character) ?? character;
  const plain = withoutAccents(character);
  const latin = /\p{sc=Latin}/u.test(plain) ? lookUp("supplement", plain)[0] : undefined;
  return spell(lookUp("confusable", plain)[0] ?? latin ?? plain);
}

function derive(character: string): Reading[] {
  const plain = withoutAccents(character);
  const own = skeletonOf(character);
  const loose = character < "\x80" ? [] : lookUp("supplement", plain).map(spell);
  const throughAscii = [own, ...loose].flatMap((skeleton) => [...(ASCII_READINGS.get(skeleton) ?? "")]);
  const others = [...new Set([...loose, ...throughAscii])].filter((skeleton) => skeleton !== own);
  return [{ skeleton: own, loose: false }, ...others.map((skeleton) => ({ skeleton, loose: true }))];
}

const ascii: Reading[][] = [];

/** Everything that a character of a host can be taken for, its own skeleton first. */
export function readingsOf(character: string): readonly Reading[] {
  const code = character.charCodeAt(0);
  if (code >= 0x80) return derive(character);
  ascii[code] ??= derive(character);
  return ascii[code];
}
