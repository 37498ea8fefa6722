import { utf8fromStringLoose, utf8toStringLoose } from "@exodus/bytes/utf8.js";

const LONE_SURROGATE = /\p{Surrogate}/gu;

export function isHexDigit(code: number): boolean {
  return (code >= 0x30 && code <= 0x39) || ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x66);
}

export function encodeByte(byte: number): string {
  return `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
}

function encodeRun(run: string): string {
  return encodeURIComponent(run.replace(LONE_SURROGATE, "\uFFFD")).replace(/[!'()*~]/g, (kept) =>
    encodeByte(kept.charCodeAt(0)),
  );
}

/**
 * Writes what `set` matches as percent-encoded UTF-8; a lone surrogate becomes U+FFFD.
 * `set` is a global expression that matches no letter, digit, "-", "." or "_" of ASCII.
 */
export function percentEncode(text: string, set: RegExp): string {
  return text.replace(set, encodeRun);
}

/** A "%" that two hex digits do not follow stays as it is. */
export function percentDecodeBytes(text: string): Uint8Array {
  const bytes = Uint8Array.from(utf8fromStringLoose(text));
  let length = 0;
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index] ?? 0;
    const high = bytes[index + 1] ?? 0;
    const low = bytes[index + 2] ?? 0;
    if (byte === 0x25 && isHexDigit(high) && isHexDigit(low)) {
      bytes[length++] = Number.parseInt(String.fromCharCode(high, low), 16);
      index += 2;
    } else {
      bytes[length++] = byte;
    }
  }
  return bytes.slice(0, length);
}

const NOT_PLAINLY_ESCAPED = /%(?![0-7][\da-f])|[\ud800-\udfff]/i;

/** Never throws: bytes that are not UTF-8 become U+FFFD. */
export function percentDecode(text: string): string {
  if (!text.includes("%")) return text.replace(LONE_SURROGATE, "\uFFFD");
  // Escapes of ASCII are by far the commonest, and the engine decodes those quickly and never refuses them.
  if (!NOT_PLAINLY_ESCAPED.test(text)) return decodeURIComponent(text);
  return utf8toStringLoose(percentDecodeBytes(text));
}

const NON_ASCII = /[^\0-\x7f]/;

export function isAscii(text: string): boolean {
  return !NON_ASCII.test(text);
}
