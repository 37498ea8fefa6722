import type { Span } from "../span.ts";

const TAB_OR_NEWLINE = /[\t\n\r]+/;

/** The span that is left when leading and trailing C0 controls and spaces are cut. */
export function trimmedSpan(input: string): Span {
  let start = 0;
  let end = input.length;
  while (start < end && input.charCodeAt(start) <= 0x20) start++;
  while (end > start && input.charCodeAt(end - 1) <= 0x20) end--;
  return { start, end };
}

export function removeTabsAndNewlines(text: string): string {
  return text.replace(/[\t\n\r]+/g, "");
}

/** The text that the state machine reads, with the way back to offsets in the input as it was given. */
export class Source {
  readonly text: string;
  /** The first run that trimming cut, then the first run of tabs and newlines: one validation error each. */
  readonly removed: Span[] = [];
  readonly #kept: Span;
  /** The input offset of each unit of `text`; only needed when something was removed from the middle. */
  readonly #offsets: Uint32Array | null = null;

  constructor(input: string, trim: boolean) {
    const { start, end } = trim ? trimmedSpan(input) : { start: 0, end: input.length };
    this.#kept = { start, end };
    if (start > 0) this.removed.push({ start: 0, end: start });
    else if (end < input.length) this.removed.push({ start: end, end: input.length });

    this.text = input.slice(start, end);
    const gap = TAB_OR_NEWLINE.exec(this.text);
    if (gap === null) return;
    this.removed.push({ start: start + gap.index, end: start + gap.index + gap[0].length });
    // Two lone surrogates must not pair up across a removed tab. Any lone one encodes as U+FFFD.
    this.text = removeTabsAndNewlines(this.text.replace(/\p{Surrogate}/gu, "\udfff"));
    this.#offsets = new Uint32Array(this.text.length);
    for (let offset = start, index = 0; offset < end; offset++) {
      const code = input.charCodeAt(offset);
      if (code !== 0x09 && code !== 0x0a && code !== 0x0d) this.#offsets[index++] = offset;
    }
  }

  #offsetOf(index: number): number {
    if (index >= this.text.length) return this.#kept.end;
    return this.#offsets === null ? this.#kept.start + index : (this.#offsets[index] ?? 0);
  }

  /** The span of the input that `text.slice(start, end)` came from. */
  span(start: number, end: number): Span {
    const first = this.#offsetOf(start);
    return { start: first, end: end > start && start < this.text.length ? this.#offsetOf(end - 1) + 1 : first };
  }
}
