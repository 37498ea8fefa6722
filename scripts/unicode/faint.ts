// The table of faint likenesses, packed by code point: the letters themselves would add half to its compressed size.
import { DISTANT_SHAPES } from "./shapes.ts";

/** For each character, its readings and the doubt of each. */
export type Likenesses = Map<string, Map<string, number>>;

/** Code points to a row. */
export const FAINT_ROW = 32;
const DISTANT_DOUBT = 2;
/** Whole names are forged in these scripts, where little may be guessed. The others need fewer readings. */
const COMMON_SCRIPT = /[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Armenian}]/u;
const mostDoubt = (character: string) => (COMMON_SCRIPT.test(character) ? 5 : 3);

function withDistantShapes(drawn: Likenesses): Likenesses {
  const all = new Map(drawn);
  for (const [reading, characters] of Object.entries(DISTANT_SHAPES)) {
    for (const character of characters) {
      const doubts = new Map(all.get(character));
      all.set(character, doubts.set(reading, Math.min(DISTANT_DOUBT, doubts.get(reading) ?? DISTANT_DOUBT)));
    }
  }
  return all;
}

function cellOf(character: string, doubts: ReadonlyMap<string, number>): string {
  const readingsAt = (doubt: number) => [...doubts.keys()].filter((reading) => doubts.get(reading) === doubt).sort();
  const groups = Array.from({ length: mostDoubt(character) + 1 }, (_, doubt) => readingsAt(doubt).join(""));
  return groups.join().replace(/,+$/, "");
}

export function faintTableText(drawn: Likenesses): string {
  const rows = new Map<number, string[]>();
  for (const [character, doubts] of withDistantShapes(drawn)) {
    const code = character.codePointAt(0) ?? 0;
    const first = code - (code % FAINT_ROW);
    const cells = rows.get(first) ?? [];
    cells[code - first] = cellOf(character, doubts);
    rows.set(first, cells);
  }
  const lines = [...rows]
    .sort(([a], [b]) => a - b)
    .map(([first, cells]) => [first.toString(16), cells.join(" ").trimEnd()])
    .filter(([, row]) => row !== "");
  return `{\n${lines.map(([first, row]) => `  0x${first}: "${row}",\n`).join("")}}`;
}
