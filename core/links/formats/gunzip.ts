import crc32 from "crc-32";
import { Gunzip } from "fflate";
import { LIMITS } from "../../limits.ts";
import { type Chunks, collected } from "../chunks.ts";
import { pastLimit } from "../source.ts";

/** This much unpacks to at most 16 MB, so the limit is noticed in time. */
const SLICE = 16_384;
/** A member ends in its checksum and its length. */
const TRAILER = 8;

/** The unpacked bytes, as far as they go. `onFault` is told why they end early, or cannot be trusted. */
export async function* gunzipped(chunks: Chunks, onFault: (message: string) => void): AsyncGenerator<Uint8Array> {
  const packed = await collected(chunks);
  if (packed === null) return onFault(pastLimit("fileSize"));
  const ready: Uint8Array[] = [];
  let sum = 0;
  let sound = true;
  const gunzip = new Gunzip((piece) => {
    ready.push(piece);
    sum = crc32.buf(piece, sum);
  });
  // fflate does not look at checksums.
  const endMember = (...ends: number[]) => {
    const view = new DataView(packed.buffer, packed.byteOffset);
    sound &&= ends.some((end) => end <= packed.length && view.getInt32(end - TRAILER, true) === sum);
    sum = 0;
  };
  gunzip.onmember = endMember;
  // Zeros may pad a file, and the first few of them may be the last member's own.
  const filled = packed.subarray(0, packed.findLastIndex((byte) => byte !== 0) + 1);
  let size = 0;
  for (let start = 0; start < filled.length && sound; start += SLICE) {
    try {
      gunzip.push(filled.subarray(start, start + SLICE), false);
      if (start + SLICE >= filled.length)
        endMember(...Array.from({ length: TRAILER + 2 }, (_, at) => filled.length + at));
    } catch {
      sound = false;
    }
    for (const piece of ready.splice(0)) {
      size += piece.length;
      if (size > LIMITS.fileSize) return onFault(pastLimit("fileSize"));
      yield piece;
    }
  }
  if (!sound) onFault("The gzip data is damaged or cut short, so links may be missing or changed.");
}
