import type { Span } from "@core/text";

export const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** No label of a host is longer. */
const LONGEST_WORD = 63;
const WORD_START = new RegExp(`^${RIGHT_TO_LEFT.source}*`, "u");
const WORD_END = new RegExp(`${RIGHT_TO_LEFT.source}*$`, "u");

/** Widens a span that cuts a right-to-left word, whose pieces would be drawn unjoined and in the wrong order. */
export function toWholeWords(text: string, { start, end }: Span): Span {
  const around = (offset: number): Span => {
    const before = WORD_END.exec(text.slice(Math.max(0, offset - LONGEST_WORD), offset))?.[0].length;
    const after = WORD_START.exec(text.slice(offset, offset + LONGEST_WORD))?.[0].length;
    return before && after ? { start: offset - before, end: offset + after } : { start: offset, end: offset };
  };
  return { start: around(start).start, end: around(end).end };
}
