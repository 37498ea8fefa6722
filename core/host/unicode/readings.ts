import { BoundedCache } from "../../bounded-cache.ts";
import { largeTables } from "../large-tables.ts";
import { withoutAccents } from "./accents.ts";

/** What a character can be taken for, in skeleton form. */
export interface Reading {
  readonly skeleton: string;
  /** What it rests on: Unicode's confusables, the supplement or ASCII's own likenesses, a faint likeness, or nothing. */
  readonly basis: "sure" | "loose" | "faint" | "guess";
  /** In bits: each one halves the odds that the character is meant so. */
  readonly doubt: number;
}

/** ASCII characters that pass for one another. A character can resemble several. */
const ASCII_READINGS = new Map(
  Object.entries({ 0: "o", 1: "li", 3: "e", 4: "a", 5: "s", 9: "g", i: "l1", l: "i1", o: "0" }),
);

/** The doubt of a reading in the supplement, unless drawings bear it out. */
const SUPPLEMENT_DOUBT = 3;
/** Added to the doubt of a faint likeness, so that Unicode's own reading wins a tie. */
const FAINT_DOUBT = 0.5;
/** Added for going on from one ASCII character to another. */
const ASCII_DOUBT = 1;

/** Letters that look like a pair are spelled as that pair, so that either side can be the imitation. */
export const PAIRS: ReadonlyMap<string, string> = new Map(Object.entries({ m: "rn", w: "vv", d: "cl" }));

const PAIR_LIST = [...PAIRS];

/** Looks characters up in a generated table, which is unpacked on first use. */
function lookUpIn(table: "CONFUSABLE" | "SUPPLEMENT"): (character: string) => readonly string[] {
  const readings = new Map<string, string[]>();
  return (character) => {
    for (const entry of readings.size === 0 ? largeTables()[table] : []) {
      const [reading = "", characters = ""] = entry.split(" ");
      for (const listed of characters) readings.set(listed, [...(readings.get(listed) ?? []), reading]);
    }
    return readings.get(character) ?? [];
  };
}

const confusable = lookUpIn("CONFUSABLE");
const supplement = lookUpIn("SUPPLEMENT");

/** The skeleton of ASCII text. */
export function spell(text: string): string {
  return PAIR_LIST.reduce((spelled, [letter, pair]) => spelled.replaceAll(letter, pair), text);
}

/** The one form under which a character of a protected name is filed. */
export function skeletonOf(character: string): string {
  if (character < "\x80") return PAIRS.get(character) ?? character;
  const plain = withoutAccents(character);
  const latin = /\p{sc=Latin}/u.test(plain) ? supplement(plain)[0] : undefined;
  return spell(confusable(plain)[0] ?? latin ?? plain);
}

type Likeness = readonly [text: string, doubt: number];

function faintLikenesses(character: string): Likeness[] {
  const code = character.codePointAt(0) ?? 0;
  if (code < 0x80) return [];
  const { FAINT, FAINT_ROW } = largeTables();
  const column = code % FAINT_ROW;
  const byDoubt = FAINT[code - column]?.split(" ")[column]?.split(",") ?? [];
  return byDoubt.flatMap((texts, doubt) => Array.from(texts, (text): Likeness => [spell(text), doubt + FAINT_DOUBT]));
}

function withAsciiReadings(likenesses: readonly Likeness[]): Likeness[] {
  return likenesses.flatMap(([text, doubt]) => [
    [text, doubt] as const,
    ...Array.from(ASCII_READINGS.get(text) ?? "", (other) => [other, doubt + ASCII_DOUBT] as const),
  ]);
}

function derive(character: string): Reading[] {
  const own = skeletonOf(character);
  const plain = withoutAccents(character);
  const supplied = plain < "\x80" ? [] : supplement(plain);
  const loose = withAsciiReadings([[own, 0], ...supplied.map((text): Likeness => [spell(text), SUPPLEMENT_DOUBT])]);
  const faint = withAsciiReadings(faintLikenesses(plain));
  const readings = new Map<string, Reading>([[own, { skeleton: own, basis: "sure", doubt: 0 }]]);
  for (const [skeleton, doubt] of [...loose, ...faint].sort((a, b) => a[1] - b[1])) {
    const basis = loose.some(([text]) => text === skeleton) ? "loose" : "faint";
    if (!readings.has(skeleton)) readings.set(skeleton, { skeleton, basis, doubt });
  }
  return [...readings.values()];
}

const ascii: Reading[][] = [];
const beyondAscii = new BoundedCache<Reading[]>(4096);

/** Everything that a character of a host can be taken for, the least doubtful first. */
export function readingsOf(character: string): readonly Reading[] {
  const code = character.charCodeAt(0);
  if (code >= 0x80) return beyondAscii.get(character, derive);
  ascii[code] ??= derive(character);
  return ascii[code];
}
