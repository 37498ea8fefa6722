import { fromBase64, toBase64 } from "@exodus/bytes/base64.js";
import { encodeByte, percentDecodeBytes } from "../../text/percent.ts";
import { base64Digits, type DataParts } from "./body.ts";

/** Null if the body should be base64 and is not. */
export function decodeBody({ base64, body }: DataParts): Uint8Array | null {
  if (!base64) return percentDecodeBytes(body);
  const digits = base64Digits(body);
  if (digits === null) return null;
  // The forgiving decoder discards spare bits, which the library would refuse. Filled up with zeros, none are spare.
  const whole = digits.padEnd(Math.ceil(digits.length / 4) * 4, "A");
  return fromBase64(whole).subarray(0, Math.floor((digits.length * 3) / 4));
}

export function encodeBody(bytes: Uint8Array, base64: boolean): string {
  if (base64) return toBase64(bytes);
  const spellings = Array.from({ length: 256 }, (_, byte) => {
    const character = String.fromCharCode(byte);
    return /[\w\-.~!$*+,;=:@]/.test(character) ? character : encodeByte(byte);
  });
  return Array.from(bytes, (byte) => spellings[byte]).join("");
}
