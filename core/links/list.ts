import { LIMITS } from "../limits.ts";
import type { PlacedLink } from "./source.ts";

/** A "#" that text follows at once starts a fragment, which is a link. */
const COMMENT = /^#(?:[\s#]|$)/;

/** Cuts a list of URLs into links, a line each, as its text arrives. It holds one line at a time. */
export class ListSplitter {
  #line = 0;
  #unfinished = "";
  #afterCarriageReturn = false;

  push(text: string, last: boolean): PlacedLink[] {
    const fresh = this.#afterCarriageReturn && text.startsWith("\n") ? text.slice(1) : text;
    if (text !== "") this.#afterCarriageReturn = text.endsWith("\r");
    const lines = fresh.split(/\r\n?|\n/);
    // Just past the limit is enough for `inspect` to refuse the line.
    lines[0] = this.#unfinished.length > LIMITS.urlLength ? this.#unfinished : this.#unfinished + lines[0];
    this.#unfinished = last ? "" : (lines.pop() ?? "");
    return lines.flatMap((line) => {
      this.#line++;
      // This also takes off the byte-order marks that joining files leaves at the start of a line.
      const url = line.trim();
      if (url === "" || COMMENT.test(url)) return [];
      const column = line.length - line.trimStart().length + 1;
      return [{ url, element: "line", attribute: "", role: "navigation", text: "", line: this.#line, column }];
    });
  }
}
