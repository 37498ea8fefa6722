// What the readers of HTML and of URL lists hand back.
import type { DocumentContext, Link } from "./link.ts";

/** Both count from 1. A column counts UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface PlacedLink extends Link, Position {}

/** A part of a file that could not be read. The rest of the file still was. */
export interface Problem extends Position {
  readonly message: string;
}

/** Links of one document: a file, a `srcdoc` inside it, or a stretch of a list. */
export interface Batch {
  readonly context: DocumentContext;
  readonly links: readonly PlacedLink[];
  readonly problems: readonly Problem[];
}

/** A file that cannot be read at all. The message names the cause. */
export class UnreadableFileError extends Error {
  override readonly name = "UnreadableFileError";
}

/** Finds the position of an offset. CR, LF and CRLF each end a line. */
export function locatorFor(text: string): (offset: number) => Position {
  const starts = [0];
  for (const { 0: ending, index } of text.matchAll(/\r\n?|\n/g)) starts.push(index + ending.length);
  return (offset) => {
    let low = 0;
    for (let high = starts.length; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  };
}
