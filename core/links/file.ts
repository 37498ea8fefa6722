import { normalizeEncoding, TextDecoder } from "@exodus/bytes/encoding.js";
import { describeLimit, LIMITS } from "../limits.ts";
import { excerpt } from "../text/visible.ts";
import { declaredEncoding, describeUndecodable, HEAD_SIZE, markedEncoding } from "./file-encoding.ts";
import { linksInHtml } from "./html.ts";
import { ListSplitter } from "./list.ts";
import { type Batch, UnreadableFileError } from "./source.ts";

export interface FileOptions {
  /** The address that the links are resolved against; "" if it is not known. */
  readonly address: string;
  /** A name that ends as HTML files do settles the file's kind. */
  readonly name?: string | undefined;
  /** Goes before what the markup declares. Only a byte-order mark goes before it. */
  readonly encoding?: string | undefined;
}

export const HTML_NAME = /\.(?:[sx]?html?|svg)$/i;

/** A list may hold markup inside a URL, and pasted markup may start with plain text. */
export function looksLikeHtml(start: string): boolean {
  if (/^\s*<(?:[!?]|[a-z][a-z\d-]*[\s/>])/i.test(start)) return true;
  return !/^\s*(?:[a-z][a-z\d+.-]*:\S|[/#.])/i.test(start) && /<[a-z][a-z\d-]{0,40}\s[^<>]{0,400}=/i.test(start);
}

/** Pasted text, which has no bytes to decode. */
export function linksInText(text: string, address: string): Batch[] {
  if (looksLikeHtml(text.slice(0, HEAD_SIZE))) return linksInHtml(text, address);
  return [
    {
      context: { address, base: address, encoding: "utf-8" },
      links: new ListSplitter().push(text, true),
      problems: [],
    },
  ];
}

/** A decoder writes U+FFFD for bytes that it cannot read. Judging such a link would judge a guess. */
function withoutUndecodable(batch: Batch, encoding: string): Batch {
  const damaged = batch.links.filter(({ url }) => url.includes("\ufffd"));
  if (damaged.length === 0) return batch;
  const message = describeUndecodable(encoding);
  return {
    context: batch.context,
    links: batch.links.filter(({ url }) => !url.includes("\ufffd")),
    problems: [...damaged.map(({ line, column }) => ({ line, column, message })), ...batch.problems],
  };
}

/** A line that starts with a URL shows a list, which need not wait for more of a slow stream. */
const STARTS_A_LIST = /^[a-z][a-z\d+.-]*:\S[^\0]*[\r\n]/i;

/** As one chunk, enough of a file's start to tell its kind and encoding; then the other chunks as they come. */
async function* withWholeHead(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): AsyncGenerator<Uint8Array, undefined> {
  let head: Uint8Array | null = new Uint8Array();
  for await (const chunk of chunks) {
    if (head === null) {
      yield chunk;
      continue;
    }
    const joined: Uint8Array = new Uint8Array(head.length + chunk.length);
    joined.set(head);
    joined.set(chunk, head.length);
    head = joined.length < HEAD_SIZE && !STARTS_A_LIST.test(String.fromCharCode(...joined)) ? joined : null;
    if (head === null) yield joined;
  }
  if (head !== null) yield head;
}

function chosenEncoding(label: string | undefined): string | null {
  const encoding = label ? normalizeEncoding(label) : null;
  if (label && encoding === null) throw new UnreadableFileError(`"${excerpt(label, 30)}" names no encoding.`);
  return encoding;
}

/**
 * The links of an HTML file or of a list of URLs, however it was saved. A list streams; HTML is read whole.
 * Throws UnreadableFileError for a file of which nothing can be read.
 */
export async function* linksInFile(
  bytes: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  options: FileOptions,
): AsyncGenerator<Batch> {
  const { address, name = "" } = options;
  const chunks = withWholeHead(bytes);
  try {
    const first = (await chunks.next()).value ?? new Uint8Array();
    const head = first.subarray(0, HEAD_SIZE);
    const marked = markedEncoding(head);
    const isHtml = HTML_NAME.test(name) || looksLikeHtml(new TextDecoder(marked ?? "utf-8").decode(head));
    const encoding = marked ?? chosenEncoding(options.encoding) ?? (isHtml ? declaredEncoding(head) : null) ?? "utf-8";
    if (encoding === "replacement")
      throw new UnreadableFileError("Its encoding is one that browsers refuse to read. Save it as UTF-8.");

    const decoder = new TextDecoder(encoding);
    const list = new ListSplitter();
    const listed = (text: string, last: boolean) =>
      withoutUndecodable(
        { context: { address, base: address, encoding: "utf-8" }, links: list.push(text, last), problems: [] },
        encoding,
      );
    let markup = "";
    let size = 0;
    for (let chunk: Uint8Array | undefined = first; chunk !== undefined; chunk = (await chunks.next()).value) {
      size += chunk.length;
      if (isHtml && size > LIMITS.fileSize)
        throw new UnreadableFileError(`It is past the ${describeLimit("fileSize")} bytes.`);
      const text = decoder.decode(chunk, { stream: true });
      if (isHtml) markup += text;
      else yield listed(text, false);
    }
    if (isHtml)
      yield* linksInHtml(markup + decoder.decode(), address, encoding).map((batch) =>
        withoutUndecodable(batch, encoding),
      );
    else yield listed(decoder.decode(), true);
  } finally {
    await chunks.return(undefined);
  }
}
