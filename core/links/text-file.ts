import { TextDecoder } from "@exodus/bytes/encoding-lite.js";
import { HEAD_SIZE, markedEncoding } from "./file-encoding.ts";

/** A small file of the user's own, such as settings: UTF-16 if its first bytes show that, and otherwise UTF-8. Throws for any other. */
export function textOfBytes(bytes: Uint8Array): string {
  const decoder = new TextDecoder(markedEncoding(bytes.subarray(0, HEAD_SIZE)) ?? "utf-8", { fatal: true });
  try {
    return decoder.decode(bytes);
  } catch {
    throw new TypeError("It is not UTF-8 text. Save it as that");
  }
}
