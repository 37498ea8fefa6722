import { latin1toString } from "@exodus/bytes/single-byte.js";
import { LIMITS } from "../limits.ts";
import { HEAD_SIZE } from "./file-encoding.ts";

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

function concatenated(chunks: readonly Uint8Array[]): Uint8Array {
  if (chunks.length === 1 && chunks[0]) return chunks[0];
  const whole = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

/** Null past the fileSize limit. */
export async function collected(chunks: Chunks): Promise<Uint8Array | null> {
  const kept: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > LIMITS.fileSize) return null;
    kept.push(chunk);
  }
  return concatenated(kept);
}

/** A line that starts with a URL shows a list, which need not wait for more of a slow stream. */
const STARTS_A_LIST = /^[a-z][a-z\d+.-]*:\S[^\0]*[\r\n]/i;

/** Takes enough of a file's start to tell its kind and encoding. `whole` gives that again, then the rest as it comes. */
export async function peek(chunks: AsyncGenerator<Uint8Array>): Promise<[head: Uint8Array, whole: Chunks]> {
  let start: Uint8Array = new Uint8Array();
  while (start.length < HEAD_SIZE && !STARTS_A_LIST.test(latin1toString(start))) {
    const { done, value } = await chunks.next();
    if (done) break;
    start = start.length === 0 ? value : concatenated([start, value]);
  }
  return [start.subarray(0, HEAD_SIZE), joined([start], chunks)];
}

export async function* joined(...parts: Chunks[]): AsyncGenerator<Uint8Array> {
  for (const part of parts) yield* part;
}

export const isGzip = (head: Uint8Array) => head[0] === 0x1f && head[1] === 0x8b;
