import { TextDecoder } from "@exodus/bytes/encoding.js";
import { percentDecodeBytes } from "../../text/percent.ts";
import { UTF8_UNIT } from "../../toolkit/utf8.ts";

/** A key or value for people to read, with nothing replaced by U+FFFD. */
export interface Decoded {
  /** Bytes that are no text stay percent-encoded, in pieces of their own. */
  readonly pieces: readonly { readonly text: string; readonly bytes: boolean }[];
  /** Set when it was read in the document's encoding, not as UTF-8. */
  readonly encoding: string | null;
}

function utf8Pieces(text: string): Decoded["pieces"] {
  const pieces: { text: string; bytes: boolean }[] = [];
  const add = (more: string, bytes: boolean) => {
    const last = pieces.at(-1);
    if (last?.bytes === bytes) last.text += more;
    else if (more !== "") pieces.push({ text: more, bytes });
  };
  let position = 0;
  for (const { 0: unit, 1: character, index } of text.matchAll(UTF8_UNIT)) {
    add(text.slice(position, index), false);
    add(character ? decodeURIComponent(character) : unit.toUpperCase(), !character);
    position = index + unit.length;
  }
  add(text.slice(position), false);
  return pieces;
}

/** Null if the bytes are not text in that encoding. A run is decoded whole, as a trailing byte can be a plain letter. */
function legacyText(text: string, encoding: string): string | null {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    return text.replace(/[\0-\x7f]+/g, (run) => decoder.decode(percentDecodeBytes(run)));
  } catch (error) {
    if (error instanceof TypeError) return null;
    throw error;
  }
}

/**
 * Scripts write UTF-8 whatever the document's encoding, and legacy text is seldom valid UTF-8 by chance. So
 * `encoding` gets its turn where UTF-8 fails, or where ISO-2022-JP, which is all ASCII, shows its escape.
 */
export function decodeForReading(text: string, encoding = "utf-8"): Decoded {
  const pieces = utf8Pieces(text);
  const isLegacy = encoding === "iso-2022-jp" ? /%1B/i.test(text) : pieces.some(({ bytes }) => bytes);
  const legacy = isLegacy && encoding !== "utf-8" ? legacyText(text, encoding) : null;
  return legacy === null ? { pieces, encoding: null } : { pieces: [{ text: legacy, bytes: false }], encoding };
}

export function plainText({ pieces }: Decoded): string {
  return pieces.map(({ text }) => text).join("");
}
