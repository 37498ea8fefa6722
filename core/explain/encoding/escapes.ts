import { encodeByte } from "../../text/percent.ts";

export const LONE_SURROGATE = /\p{Surrogate}/u;

/** A lone surrogate gets the three bytes that UTF-8 would give its code point, as it does in PHP's "\u{d800}". */
export function escapesOf(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  if (code < 0x80) return encodeByte(code);
  if (!LONE_SURROGATE.test(character)) return encodeURIComponent(character);
  return [0xed, 0x80 | ((code >> 6) & 63), 0x80 | (code & 63)].map(encodeByte).join("");
}
