import { getBOMEncoding, normalizeEncoding } from "@exodus/bytes/encoding.js";
import sniff from "html-encoding-sniffer";
import { UnreadableFileError } from "./source.ts";

/** The bytes at a file's start that decide its encoding and its kind. */
export const HEAD_SIZE = 16 * 1024;

/** In UTF-16, nearly every second byte of markup or of a URL is zero. */
function utf16WithoutMark(head: Uint8Array): string | null {
  const zeros = [0, 0];
  for (const [index, byte] of head.entries()) if (byte === 0) zeros[index & 1] = (zeros[index & 1] ?? 0) + 1;
  const [even = 0, odd = 0] = zeros;
  if (Math.max(even, odd) > head.length / 8 && Math.min(even, odd) < Math.max(even, odd) / 8)
    return odd > even ? "utf-16le" : "utf-16be";
  // One stray zero does not make a file binary.
  if (even + odd > 1 && even + odd > head.length / 512)
    throw new UnreadableFileError("It is not text: it holds zero bytes, as images and archives do.");
  return null;
}

/** The encoding that a file's first bytes leave no doubt about. Throws for a file that is not text. */
export function markedEncoding(head: Uint8Array): string | null {
  if (["255,254,0,0", "0,0,254,255"].includes(head.subarray(0, 4).join())) {
    throw new UnreadableFileError("It is saved as UTF-32, which browsers do not read. Save it as UTF-8.");
  }
  return getBOMEncoding(head) ?? utf16WithoutMark(head);
}

/** The encoding that a document's markup names. Browsers also obey a <meta> that their first kilobyte misses. */
export function declaredEncoding(head: Uint8Array): string | null {
  const ascii = String.fromCharCode(...head);
  const late = ascii
    .replace(/<!--.*?(?:-->|$)/gs, (comment) => " ".repeat(comment.length))
    .search(/<meta\s[^<>]{0,200}charset/i);
  for (const start of late > 0 ? [0, late] : [0]) {
    const label = sniff(head.subarray(start), { defaultEncoding: "" });
    if (label !== "") return normalizeEncoding(label);
  }
  const xml = normalizeEncoding(/^<\?xml[^>]*encoding=["']([\w:.-]+)/.exec(ascii)?.[1] ?? "");
  return xml?.startsWith("utf-16") ? "utf-8" : xml;
}

/** Why a link cannot be trusted to be what the file's author wrote. */
export function describeUndecodable(encoding: string): string {
  return `This link was skipped: its bytes are not valid ${encoding.toUpperCase()}. Save the file as UTF-8, or name its encoding.`;
}
