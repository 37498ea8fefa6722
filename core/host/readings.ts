import { BoundedCache } from "../bounded-cache.ts";
import { withoutAccents } from "./accents.ts";
import { CONFUSABLE, DRAWN, SUPPLEMENT } from "./tables/readings.ts";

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
export const PAIRS: ReadonlyMap<string, string> = new Map(Object.entries({ m: "rn", w: "vv", d: "cl" }));

/** Looks characters up in a generated table, which is unpacked on first use. */
function lookUpIn(table: readonly string[]): (character: string) => readonly string[] {
  const readings = new Map<string, string[]>();
  return (character) => {
    for (const entry of readings.size === 0 ? table : []) {
      const [reading = "", characters = ""] = entry.split(" ");
      for (const listed of characters) readings.set(listed, [...(readings.get(listed) ?? []), reading]);
    }
    return readings.get(character) ?? [];
  };
}

const confusable = lookUpIn(CONFUSABLE);
const supplement = lookUpIn(SUPPLEMENT);
const drawn = lookUpIn(DRAWN);

function spell(text: string): string {
  return text.replace(/[mwd]/g, (letter) => PAIRS.get(letter) ?? letter);
}

/** The one form under which a character of a protected name is filed. */
export function skeletonOf(character: string): string {
  if (character < "\x80") return PAIRS.get(character) ?? character;
  const plain = withoutAccents(character);
  const latin = /\p{sc=Latin}/u.test(plain) ? supplement(plain)[0] : undefined;
  return spell(confusable(plain)[0] ?? latin ?? plain);
}

function derive(character: string): Reading[] {
  const plain = withoutAccents(character);
  const own = skeletonOf(character);
  const loose = character < "\x80" ? [] : supplement(plain).map(spell);
  const throughAscii = [own, ...loose].flatMap((skeleton) => [...(ASCII_READINGS.get(skeleton) ?? "")]);
  const others = [...new Set([...loose, ...throughAscii])].filter((skeleton) => skeleton !== own);
  return [{ skeleton: own, loose: false }, ...others.map((skeleton) => ({ skeleton, loose: true }))];
}

const ascii: Reading[][] = [];
const beyondAscii = new BoundedCache<Reading[]>(4096);

/** Everything that a character of a host can be taken for, its own skeleton first. */
export function readingsOf(character: string): readonly Reading[] {
  const code = character.charCodeAt(0);
  if (code >= 0x80) return beyondAscii.get(character, derive);
  ascii[code] ??= derive(character);
  return ascii[code];
}

function deriveFaint(character: string): string[] {
  const skeletons = new Set(
    drawn(withoutAccents(character))
      .flatMap(readingsOf)
      .map(({ skeleton }) => skeleton),
  );
  for (const { skeleton } of readingsOf(character)) skeletons.delete(skeleton);
  return [...skeletons];
}

const faint = new BoundedCache<string[]>(4096);

/** Further skeletons that a character is only drawn like. Honest words are full of such likenesses. */
export function faintReadingsOf(character: string): readonly string[] {
  return faint.get(character, deriveFaint);
}
