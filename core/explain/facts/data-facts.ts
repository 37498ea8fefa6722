import { toHex } from "@exodus/bytes/hex.js";
import { DataUri } from "../../toolkit/data/data-uri.ts";
import { InvalidDataUriError } from "../../toolkit/data/error.ts";
import { Url } from "../../whatwg/url.ts";
import type { Refusal } from "../resolved.ts";

export interface DataFacts {
  readonly data: DataUri;
  readonly fileName: string;
  /** The start of the data: as text, or in hex if it is no text. */
  readonly preview: { readonly hex: boolean; readonly lines: readonly string[]; readonly complete: boolean };
}

const PREVIEW = { characters: 2000, lines: 16, bytes: 64 };
const NOT_TEXT = /(?![\t\n\f\r])[\p{Cc}\ufffd]/u;

/** The link's author picks the type, so only types that run nothing when opened get their own ending. */
const ENDINGS = new Map([
  ..."png gif webp avif bmp".split(" ").map((name) => [`image/${name}`, name] as const),
  ..."woff woff2 ttf otf".split(" ").map((name) => [`font/${name}`, name] as const),
  ["image/jpeg", "jpg"],
  ["image/x-icon", "ico"],
  ["audio/mpeg", "mp3"],
  ["audio/wav", "wav"],
  ["video/mp4", "mp4"],
  ["application/json", "json"],
  ["text/css", "css"],
  ["text/html", "html.txt"],
  ["image/svg+xml", "svg.txt"],
]);

function previewOf(data: DataUri, mask: (text: string) => string): DataFacts["preview"] {
  const text = data.text();
  if (NOT_TEXT.test(text.slice(0, PREVIEW.characters))) {
    const digits = toHex(data.bytes().subarray(0, PREVIEW.bytes));
    return { hex: true, lines: [digits.replace(/..(?=.)/g, "$& ")], complete: data.size <= PREVIEW.bytes };
  }
  // Masked before it is cut, as a password is only recognized by the "@" after it.
  const lines = mask(text).slice(0, PREVIEW.characters).split(/\r?\n/);
  const complete = text.length <= PREVIEW.characters && lines.length <= PREVIEW.lines;
  return { hex: false, lines: lines.slice(0, PREVIEW.lines), complete };
}

/** What a data URL holds, or why it cannot be read. Takes the real texts: a mask would change the bytes. */
export function dataFacts(input: string, base: string, mask: (text: string) => string): DataFacts | Refusal {
  try {
    const data = new DataUri(Url.parse(input, Url.parse(base) ?? undefined) ?? input);
    const preview = previewOf(data, mask);
    return { data, preview, fileName: `data.${ENDINGS.get(data.mediaType) ?? (preview.hex ? "bin" : "txt")}` };
  } catch (error) {
    if (error instanceof InvalidDataUriError) return { refusal: `${error.message}.` };
    throw error;
  }
}
