import { alphabet, checkReference } from "./grammar.ts";
import type { UriParts } from "./parts.ts";

const ASTRAL_PLANES = Array.from({ length: 13 }, (_, index) => (index + 1).toString(16))
  .map((plane) => `\\u{${plane}0000}-\\u{${plane}fffd}`)
  .join("");

/** RFC 3987's ucschar, less the bidi formatting characters that its section 4.1 forbids. */
export const UCSCHAR = `\\xa0-\\u200d\\u2010-\\u2029\\u202f-\\ud7ff\\uf900-\\ufdcf\\ufdf0-\\uffef${ASTRAL_PLANES}\\u{e1000}-\\u{efffd}`;
export const IPRIVATE = "\\ue000-\\uf8ff\\u{f0000}-\\u{ffffd}\\u{100000}-\\u{10fffd}";
const IRI_ALPHABET = alphabet(UCSCHAR, IPRIVATE);

/** Checks the result of `split` against RFC 3987's IRI-reference. */
export function checkIriReference(parts: UriParts) {
  return checkReference(parts, IRI_ALPHABET);
}
