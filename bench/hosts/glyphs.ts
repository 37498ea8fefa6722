// Which letters look like ASCII ones, judged by drawing them. Nothing here reads core's tables or Unicode's confusables.
import type { Page } from "@playwright/test";
import { toUnicode } from "tr46";

/** The left-to-right alphabets of the Basic Multilingual Plane, short of Chinese, Japanese and Korean. */
const BLOCKS = [
  [0xa0, 0x58f],
  [0x900, 0x2dff],
  [0xa4d0, 0xabff],
] as const;
/** The cosine of two blurred drawings. At this value a hook or a stroke still passes, and most other letters do not. */
const LEAST_LIKENESS = 0.9;

/** For each ASCII letter and digit, the characters that can stand in for it. */
export type Substitutes = ReadonlyMap<string, readonly string[]>;

function hostLetters(): string[] {
  return BLOCKS.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, index) => first + index))
    .map((code) => String.fromCodePoint(code))
    .filter((letter) => {
      const { domain, error } = toUnicode(`a${letter}`, { checkBidi: true });
      return /[\p{L}\p{Nd}]/u.test(letter) && !error && domain === `a${letter}`;
    });
}

function group(pairs: readonly (readonly [ascii: string, substitute: string])[]): Substitutes {
  const groups = new Map<string, string[]>();
  for (const [ascii, substitute] of pairs) groups.set(ascii, [...(groups.get(ascii) ?? []), substitute]);
  return groups;
}

/** Runs in the page. Pairs each letter with the ASCII character it is most like: small, capital or small capital. Null without the font. */
function matchDrawings({ letters, font, least }: { letters: string[]; font: string; least: number }) {
  const side = 48;
  const size = 28;
  const context = new OffscreenCanvas(side, side).getContext("2d", { willReadFrequently: true });
  if (context === null) throw new Error("no canvas");
  const draw = (text: string, pixels = size) => {
    context.clearRect(0, 0, side, side);
    context.font = `${pixels}px "${font}"`;
    context.filter = "blur(1px)";
    const { actualBoundingBoxLeft: left, actualBoundingBoxRight: right } = context.measureText(text);
    context.fillText(text, (side + left - right) / 2, 34);
    const { data } = context.getImageData(0, 0, side, side);
    const ink = new Float32Array(side * side).map((_, index) => data[index * 4 + 3] ?? 0);
    const length = Math.hypot(...ink) || 1;
    return ink.map((value) => value / length);
  };
  const likeness = (a: Float32Array, b: Float32Array) => {
    let sum = 0;
    for (let index = 0; index < a.length; index++) sum += (a[index] ?? 0) * (b[index] ?? 0);
    return sum;
  };
  const widthIn = (families: string) => {
    context.font = `${size}px ${families}`;
    return context.measureText("imitation").width;
  };
  if (widthIn(`"${font}", serif`) !== widthIn(`"${font}", monospace`)) return null;
  const missingGlyph = draw("\u0378");
  const height = (text: string) => context.measureText(text).actualBoundingBoxAscent;
  const smallCapitals = (size * height("x")) / height("X");
  const models = [..."abcdefghijklmnopqrstuvwxyz0123456789"].flatMap((ascii) =>
    [draw(ascii), draw(ascii.toUpperCase()), ...(ascii < "a" ? [] : [draw(ascii.toUpperCase(), smallCapitals)])].map(
      (ink) => ({ ascii, ink }),
    ),
  );
  return letters.flatMap((letter) => {
    const drawn = draw(letter);
    const [best] = models
      .map(({ ascii, ink }) => ({ ascii, score: likeness(drawn, ink) }))
      .sort((a, b) => b.score - a.score);
    return best && best.score >= least && likeness(drawn, missingGlyph) < 0.999 ? [[best.ascii, letter] as const] : [];
  });
}

/** Letters that are drawn like an ASCII character in `font`, or in the font that the browser falls back to. */
export async function drawnAlike(page: Page, font: string): Promise<Substitutes> {
  // tsx wraps each named function in this helper, which the page does not have.
  await page.evaluate("globalThis.__name = (value) => value");
  const letters = hostLetters().filter((letter) => letter.normalize("NFD") === letter);
  const pairs = await page.evaluate(matchDrawings, { letters, font, least: LEAST_LIKENESS });
  if (pairs === null) throw new Error(`The font "${font}" is not installed. docs/hosts.md lists the packages.`);
  return group(pairs);
}

/** Letters that decompose into an ASCII letter and accents. */
export function accented(): Substitutes {
  const pairs = hostLetters().map((letter) => [letter.normalize("NFD").charAt(0), letter] as const);
  return group(pairs.filter(([base]) => /[a-z]/.test(base)));
}
