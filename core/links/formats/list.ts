import { LIMITS } from "../../limits.ts";
import { batchOf, type PlacedLink, type Reader } from "../source.ts";
import { type BareLink, bareLink, linksInRunningText } from "./running-text.ts";

/** A "#" that text follows at once starts a fragment, which is a link. */
const COMMENT = /^#(?:[\s#]|$)/;

/** After a space, or after punctuation that is in no query. */
const LATER_LINK = /\s[<("]?(?:https?:\/\/|www\.)|^[^?]*[,;|"'(<=]https?:\/\//i;

/** The link of a line of a list. */
export function wholeLine(line: string): BareLink[] {
  // This also takes off the byte-order marks that joining files leaves at the start of a line.
  const trimmed = line.trim();
  if (trimmed === "" || COMMENT.test(trimmed)) return [];
  const url = /^<[a-z]+:[^<>]+>$/i.test(trimmed) ? trimmed.slice(1, -1) : trimmed;
  const link = bareLink(url, line.indexOf(url), "line");
  // A link that follows words would go unjudged inside such a line.
  return LATER_LINK.test(url)
    ? [link, ...linksInRunningText(line).filter(({ offset }) => offset > link.offset)]
    : [link];
}

/** Cuts a list or a running text into lines as it arrives, and gives their links. It holds one line at a time. */
export class LineSplitter {
  readonly #linksOf: typeof wholeLine;
  #line = 1;
  #column = 1;
  #unfinished = "";
  #afterCarriageReturn = false;

  constructor(linksOf: typeof wholeLine) {
    this.#linksOf = linksOf;
  }

  push(text: string, last: boolean): PlacedLink[] {
    const fresh = this.#afterCarriageReturn && text.startsWith("\n") ? text.slice(1) : text;
    if (text !== "") this.#afterCarriageReturn = text.endsWith("\r");
    const lines = fresh.split(/\r\n?|\n/);
    // Just past the limit is enough for `inspect` to refuse the line of a list.
    const isRefused = this.#linksOf === wholeLine && this.#unfinished.length > LIMITS.urlLength;
    lines[0] = isRefused ? this.#unfinished : this.#unfinished + lines[0];
    this.#unfinished = last ? "" : (lines.pop() ?? "");
    const links = lines.flatMap((line) => this.#place(this.#linksOf(line), null));
    if (this.#linksOf === wholeLine || this.#unfinished.length <= LIMITS.urlLength) return links;
    // A long line of running text is read word by word. One long word is given as a link, which `inspect` refuses.
    const long = this.#unfinished;
    const end = Math.max(...[...' \t"<>'].map((mark) => long.lastIndexOf(mark))) + 1 || long.length;
    this.#unfinished = long.slice(end);
    const found = end === long.length && !/[\s"<>]/.test(long) ? wholeLine(long) : [];
    return links.concat(this.#place([...found, ...this.#linksOf(long.slice(0, end))], end));
  }

  /** `length` is that of the part of a line that was read, or null for the line's end. */
  #place(links: BareLink[], length: number | null): PlacedLink[] {
    const placed = links.map((link) => Object.assign(link, { line: this.#line, column: this.#column + link.offset }));
    if (length === null) this.#line++;
    this.#column = length === null ? 1 : this.#column + length;
    return placed;
  }
}

export const readList: Reader = ({ text, context }) => [batchOf(context, new LineSplitter(wholeLine).push(text, true))];
