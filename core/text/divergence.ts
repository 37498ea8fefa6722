import type { Span } from "../span.ts";

/** Where a text changed: the spans that went, and those that came in their place. */
export interface Changes {
  readonly before: readonly Span[];
  readonly after: readonly Span[];
}

const splitsPair = (text: string, index: number) => (text.codePointAt(index - 1) ?? 0) > 0xffff;

/** The index of the first code point in which two texts differ, or null if they are equal. */
export function firstDifference(a: string, b: string): number | null {
  if (a === b) return null;
  let index = 0;
  while (a[index] === b[index]) index++;
  return splitsPair(a, index) || splitsPair(b, index) ? index - 1 : index;
}

/** What remains of each text without the start and the end that both share. */
export function changedStretch(a: string, b: string): Changes {
  const start = firstDifference(a, b);
  if (start === null) return { before: [], after: [] };
  const most = Math.min(a.length, b.length) - start;
  let tail = 0;
  while (tail < most && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++;
  if (splitsPair(a, a.length - tail) || splitsPair(b, b.length - tail)) tail--;
  return { before: [{ start, end: a.length - tail }], after: [{ start, end: b.length - tail }] };
}
