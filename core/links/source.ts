// What the readers of files take, and what they hand back.
import { LIMITS } from "../limits.ts";
import { withCommas } from "../text/visible.ts";
import type { Anchors } from "./facts.ts";
import type { DocumentContext, Link } from "./link.ts";

/** Both count from 1. A column counts UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export const byPlace = (a: Position, b: Position) => a.line - b.line || a.column - b.column;

export interface PlacedLink extends Link, Position {}

/** A part of a file that could not be read. The rest of the file still was. */
export interface Problem extends Position {
  readonly message: string;
  /** The file is sound, and this part is only of a kind that is not read. */
  readonly passedOver?: boolean;
  /** It was read to its end all the same, as a browser would read it. */
  readonly recovered?: boolean;
}

/** A text to read: a file, or a part of one. */
export interface Content {
  readonly text: string;
  readonly name?: string | undefined;
  readonly context: DocumentContext;
  /** The place in the user's file of an offset in `text`. */
  readonly locate: (offset: number) => Position;
  /** It is shown inside something else, so the targets of its fragments cannot be known. */
  readonly part?: boolean;
  /** Give each element's selector, which takes the full HTML parser. */
  readonly selectors?: boolean | undefined;
  /** A file's own bytes, unless a mark at its start gives their encoding. */
  readonly bytes?: Uint8Array | undefined;
}

export type Reader = (content: Content) => Batch[] | Promise<Batch[]>;

/** Links of one document: a file, a `srcdoc` inside it, or a stretch of a list. */
export interface Batch {
  readonly context: DocumentContext;
  readonly links: readonly PlacedLink[];
  readonly problems: readonly Problem[];
  /** A template's links that cannot be judged until their expressions are filled in. */
  readonly expressions?: readonly PlacedLink[];
  /** Given for a whole page, unless a script or a build adds to them. */
  readonly anchors?: Anchors | undefined;
}

/** Its links and its expressions, in the order of the file. */
export const allLinksOf = ({ links, expressions }: Batch): readonly PlacedLink[] =>
  expressions ? [...links, ...expressions].sort(byPlace) : links;

/** A file that cannot be read at all. The message names the cause. */
export class UnreadableFileError extends Error {
  override readonly name = "UnreadableFileError";
}

/** The index of the last of the ascending `starts` that is at most `offset`. */
function lastUpTo(starts: ArrayLike<number>, offset: number): number {
  let low = 0;
  for (let high = starts.length; high - low > 1; ) {
    const middle = (low + high) >> 1;
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle;
  }
  return low;
}

/** The offset of each line. CR, LF and CRLF each end one. A typed array keeps a file of empty lines off the heap. */
export function lineStarts(text: string): Uint32Array {
  const plain = text.includes("\r") ? text.replace(/\r(?!\n)/g, "\n") : text;
  let starts = new Uint32Array(1024);
  let count = 1;
  for (let end = plain.indexOf("\n"); end >= 0; end = plain.indexOf("\n", end + 1)) {
    if (count === starts.length) {
      const full = starts;
      starts = new Uint32Array(4 * count);
      starts.set(full);
    }
    starts[count++] = end + 1;
  }
  return starts.subarray(0, count);
}

/** The text up to the linesPerFile limit. If there is more, a problem says so. */
export function withinLineLimit(text: string, problems: Problem[]): string {
  const end = text.length > LIMITS.linesPerFile ? lineStarts(text)[LIMITS.linesPerFile] : undefined;
  if (end !== undefined)
    problems.push({ line: LIMITS.linesPerFile + 1, column: 1, message: pastLimit("linesPerFile") });
  return text.slice(0, end);
}

export function locatorFor(text: string): (offset: number) => Position {
  let starts: Uint32Array | undefined;
  return (offset) => {
    starts ??= lineStarts(text);
    const line = lastUpTo(starts, offset);
    return { line: line + 1, column: offset - (starts[line] ?? 0) + 1 };
  };
}

/** Maps an offset in a decoded text back to `written`. `widthOf` gives the decoded length of one of its `escapes`. */
export function offsetsBeforeDecoding(
  written: string,
  escapes: RegExp,
  widthOf: (match: string) => number,
): (offset: number) => number {
  const decoded = [0];
  const shifts = [0];
  let shift = 0;
  for (const { 0: match, index } of written.matchAll(escapes)) {
    shift += match.length - widthOf(match);
    decoded.push(index + match.length - shift);
    shifts.push(shift);
  }
  return (offset) => Math.min(written.length, offset + (shifts[lastUpTo(decoded, offset)] ?? 0));
}

const COUNTED = {
  linksPerPage: "links",
  linesPerFile: "lines",
  fileSize: "bytes",
  partsPerMail: "messages",
  nodesPerFile: "elements",
  attributesPerFile: "attributes",
  reopenedMarkup: "characters in copies of its unclosed formatting tags",
  elementDepth: "levels of elements",
  nesting: "levels of nesting",
  entityText: "characters in its entities",
};

/** It ends in the name under which docs/limits.md lists the limit. */
export const pastLimit = (limit: keyof typeof COUNTED, start = "The rest was not read") =>
  `${start}, because the file has more than ${withCommas(LIMITS[limit])} ${COUNTED[limit]} (the ${limit} limit).`;

/** The links with the places of their offsets. */
export const placed = (
  links: readonly (Link & { readonly offset: number })[],
  locate: Content["locate"],
): PlacedLink[] => links.map((link) => ({ ...link, ...locate(link.offset) }));

/** True once a reader has one link more than a file may have, and so can stop. */
export const isFull = (links: readonly unknown[]) => links.length > LIMITS.linksPerPage;

/** One batch for a reader's links, in the order of the file and within the limit. */
export function batchOf(context: DocumentContext, links: PlacedLink[], problems: Problem[] = []): Batch {
  links.sort(byPlace);
  const [past] = links.splice(LIMITS.linksPerPage);
  if (past) problems.push({ line: past.line, column: past.column, message: TOO_MANY_LINKS });
  const expressions = links.filter(({ expression }) => expression === "throughout");
  if (expressions.length === 0) return { context, links, problems };
  return { context, links: links.filter(({ expression }) => expression !== "throughout"), problems, expressions };
}

export const TOO_MANY_LINKS = pastLimit("linksPerPage");
