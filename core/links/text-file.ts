import { TextDecoder } from "@exodus/bytes/encoding-lite.js";
import { HEAD_SIZE, markedEncoding } from "./file-encoding.ts";

/** A small file of the user's own, such as settings: UTF-16 if its first bytes show that, and otherwise UTF-8. */
export function textOfBytes(bytes: Uint8Array): string {
  return new TextDecoder(markedEncoding(bytes.subarray(0, HEAD_SIZE)) ?? "utf-8").decode(bytes);
}
