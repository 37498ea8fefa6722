import { Gunzip } from "fflate";
import { describeLimit, LIMITS } from "../../limits.ts";

/** This much unpacks to at most 16 MB, so the limit is noticed in time. */
const SLICE = 16_384;

/** The unpacked bytes, as far as they go. `onFault` is told why they end early. */
export async function* gunzipped(
  chunks: AsyncIterable<Uint8Array>,
  onFault: (message: string) => void,
): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const gunzip = new Gunzip((chunk) => ready.push(chunk));
  let size = 0;
  const push = (slice: Uint8Array, last: boolean) => {
    try {
      gunzip.push(slice, last);
      return true;
    } catch {
      onFault("The rest was not read: the gzip data is damaged or cut short.");
      return false;
    }
  };
  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length; start += SLICE) {
      const sound = push(chunk.subarray(start, start + SLICE), false);
      for (const piece of ready.splice(0)) {
        size += piece.length;
        if (size > LIMITS.fileSize)
          return onFault(`The rest was not read: unpacked, it is past the ${describeLimit("fileSize")} bytes.`);
        yield piece;
      }
      if (!sound) return;
    }
  }
  push(new Uint8Array(), true);
  yield* ready;
}
