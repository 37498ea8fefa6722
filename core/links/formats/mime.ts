// Cuts a MIME message into its leaves. postal-mime decodes each, but keeps no places and says nothing of damage.

import { latin1fromString } from "@exodus/bytes/single-byte.js";
import PostalMime, { decodeWords } from "postal-mime";
import { describeLimit, LIMITS } from "../../limits.ts";
import { literalPattern } from "../../text/pattern.ts";

/** A part that holds no further parts. The offsets are those of its body in the message. */
export interface Leaf {
  readonly start: number;
  readonly end: number;
  readonly type: string;
  readonly name: string;
  readonly bytes: Uint8Array;
  header(name: string): string;
}

export type OnFault = (offset: number, message: string) => void;

export function parameterOf(header: string, name: string): string | undefined {
  const [, quoted, bare] =
    new RegExp(`; ?\\s{0,80}${name}\\s{0,8}=\\s{0,8}(?:"([^"]*)"|([^\\s;]+))`, "i").exec(header) ?? [];
  return quoted ?? bare;
}

/** Reads the parts of one message or mailbox, given as a character for each byte. */
export class MimeSplitter {
  readonly #source: string;
  readonly #onFault: OnFault;
  #parts = 0;

  constructor(source: string, onFault: OnFault) {
    this.#source = source;
    this.#onFault = onFault;
  }

  /** The stretches between the lines that start with `mark`, and whether the last such line ends in "--". */
  #between(mark: RegExp, start: number, end: number): { spans: [number, number][]; closed: boolean } {
    const spans: [number, number][] = [];
    let open: number | undefined;
    for (const { 0: line, 1: closing, index } of this.#source.slice(start, end).matchAll(mark)) {
      if (open !== undefined) spans.push([open, start + index]);
      if (closing) return { spans, closed: true };
      open = start + index + line.length;
    }
    return { spans: open === undefined ? [] : [...spans, [open, end]], closed: false };
  }

  async *leaves(): AsyncGenerator<Leaf> {
    const { length } = this.#source;
    const messages = this.#source.startsWith("From ")
      ? this.#between(/^From \S+ .*(?:\r\n?|\n)(?=[\w-]+:)/gm, 0, length).spans
      : [];
    for (const [start, end] of messages.length > 0 ? messages : [[0, length] as const])
      yield* this.#leavesOf(start, end, 0);
  }

  async *#leavesOf(from: number, end: number, depth: number): AsyncGenerator<Leaf> {
    if (++this.#parts > LIMITS.partsPerMail || depth > LIMITS.nesting) {
      const limit = depth > LIMITS.nesting ? "nesting" : "partsPerMail";
      if (this.#parts <= LIMITS.partsPerMail + 1)
        this.#onFault(from, `The parts from here on were not read: they are past the ${describeLimit(limit)}.`);
      return;
    }
    const part = this.#source.slice(from, end);
    const gap = /^(?:\r\n?|\n)|(?:\r\n|\r(?!\n)|\n){2}/.exec(part);
    if (gap === null && depth === 0) this.#onFault(end, "The message is cut short: it ends inside its headers.");
    const start = gap === null ? end : from + gap.index + gap[0].length;
    const head = part.slice(0, gap?.index).replace(/\r\n?/g, "\n");
    const { headers } = await PostalMime.parse(latin1fromString(`${head}\n\n`));
    const header = (name: string) => headers.find(({ key }) => key === name)?.value ?? "";
    const type = /^[\w.+/-]+/.exec(header("content-type").toLowerCase())?.[0] ?? "text/plain";
    const boundary = type.startsWith("multipart/") ? parameterOf(header("content-type"), "boundary") : undefined;
    const encoding = header("content-transfer-encoding").toLowerCase();

    if (boundary !== undefined) {
      const mark = new RegExp(`^--${literalPattern(boundary.slice(0, 200))}(--)?[ \\t]*(?:\\r\\n?|\\n|$)`, "gm");
      const { spans, closed } = this.#between(mark, start, end);
      for (const span of spans) yield* this.#leavesOf(...span, depth + 1);
      if (!closed) this.#onFault(end, "The message is damaged or cut short: the line that ends its parts is missing.");
      if (spans.length > 0) return;
    } else if (type === "message/rfc822" && encoding !== "base64") {
      return yield* this.#leavesOf(start, end, depth + 1);
    }
    // As an attachment, any part comes back as its decoded bytes.
    const body = /^(?:image|audio|video|font)\/(?!svg)/.test(type)
      ? ""
      : this.#source.slice(start, end).replace(/\r\n?/g, "\n");
    const whole = `Content-Disposition: attachment\nContent-Type: application/octet-stream\nContent-Transfer-Encoding: ${encoding.replace(/[^\w-]/g, "")}\n\n${body}`;
    const content = (await PostalMime.parse(latin1fromString(whole))).attachments[0]?.content;
    const name =
      parameterOf(header("content-disposition"), "filename") ?? parameterOf(header("content-type"), "name") ?? "";
    const bytes = content === undefined || typeof content === "string" ? new Uint8Array() : new Uint8Array(content);
    yield { start, end, type: boundary === undefined ? type : "text/plain", name: decodeWords(name), bytes, header };
  }
}
