import { LIMITS } from "../../limits.ts";
import type { Candidate } from "../attribute-values.ts";
import type { Link } from "../link.ts";
import type { PlacedLink } from "../source.ts";
import { linksInRunningText } from "./running-text.ts";

/** A "#" that text follows at once starts a fragment, which is a link. */
const COMMENT = /^#(?:[\s#]|$)/;

/** The link of a line of a list. */
export function wholeLine(line: string): (Link & Candidate)[] {
  // This also takes off the byte-order marks that joining files leaves at the start of a line.
  const url = line.trim();
  if (url === "" || COMMENT.test(url)) return [];
  const link = {
    url,
    offset: line.length - line.trimStart().length,
    element: "line",
    attribute: "",
    role: "navigation",
    text: "",
  } as const;
  // A link that follows words would go unjudged inside such a line.
  const later = url.search(/\shttps?:\/\//i);
  return later < 0 ? [link] : [link, ...linksInRunningText(line).filter(({ offset }) => offset > link.offset + later)];
}

/** Cuts a list or a running text into lines as it arrives, and gives their links. It holds one line at a time. */
export class LineSplitter {
  readonly #linksOf: typeof wholeLine;
  #line = 0;
  #unfinished = "";
  #afterCarriageReturn = false;

  constructor(linksOf: typeof wholeLine) {
    this.#linksOf = linksOf;
  }

  push(text: string, last: boolean): PlacedLink[] {
    const fresh = this.#afterCarriageReturn && text.startsWith("\n") ? text.slice(1) : text;
    if (text !== "") this.#afterCarriageReturn = text.endsWith("\r");
    const lines = fresh.split(/\r\n?|\n/);
    // Just past the limit is enough for `inspect` to refuse the line.
    lines[0] = this.#unfinished.length > LIMITS.urlLength ? this.#unfinished : this.#unfinished + lines[0];
    this.#unfinished = last ? "" : (lines.pop() ?? "");
    return lines.flatMap((line) => {
      this.#line++;
      return this.#linksOf(line).map((link) => Object.assign(link, { line: this.#line, column: link.offset + 1 }));
    });
  }
}
