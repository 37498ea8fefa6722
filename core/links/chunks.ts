import { latin1toString } from "@exodus/bytes/single-byte.js";
import { HEAD_SIZE } from "./file-encoding.ts";

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

export function concatenated(chunks: readonly Uint8Array[]): Uint8Array {
  if (chunks.length === 1 && chunks[0]) return chunks[0];
  const whole = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

/** A line that starts with a URL shows a list, which need not wait for more of a slow stream. */
const STARTS_A_LIST = /^[a-z][a-z\d+.-]*:\S[^\0]*[\r\n]/i;

/** As one chunk, enough of a file's start to tell its kind and encoding; then the other chunks as they come. */
export async function* withWholeHead(chunks: Chunks): AsyncGenerator<Uint8Array, undefined> {
  let head: Uint8Array | null = new Uint8Array();
  for await (const chunk of chunks) {
    if (head === null) {
      yield chunk;
      continue;
    }
    const joined: Uint8Array = head.length === 0 ? chunk : concatenated([head, chunk]);
    head = joined.length < HEAD_SIZE && !STARTS_A_LIST.test(latin1toString(joined)) ? joined : null;
    if (head === null) yield joined;
  }
  if (head !== null) yield head;
}

export async function* prepended(first: Uint8Array, rest: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  yield first;
  yield* rest;
}
