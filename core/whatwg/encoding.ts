// Importing encoding.js also registers the multi-byte encoders that whatwg.js needs.
import { normalizeEncoding } from "@exodus/bytes/encoding.js";
import { percentEncodeAfterEncoding } from "@exodus/bytes/whatwg.js";
import { percentEncode } from "../text/percent.ts";
import { ENCODE_SETS } from "./code-points.ts";

/** https://encoding.spec.whatwg.org/#output-encodings. Null for a label that names no encoding. */
export function outputEncoding(label: string | undefined): string | null {
  if (label === undefined || label === "UTF-8") return "utf-8";
  const encoding = normalizeEncoding(label);
  return encoding === "replacement" || encoding?.startsWith("utf-16") ? "utf-8" : encoding;
}

/** The printable ASCII of the special-query percent-encode set, in the order the encoder wants. */
const SPECIAL_QUERY_ASCII = " \"#'<>";

/** Only the query of an http, https, ftp or file URL is written in the document's encoding. */
export function encodeQuery(query: string, scheme: string, special: boolean, encoding: string): string {
  if (!special) return percentEncode(query, ENCODE_SETS.query);
  if (encoding === "utf-8" || scheme === "ws" || scheme === "wss") {
    return percentEncode(query, ENCODE_SETS.specialQuery);
  }
  return percentEncodeAfterEncoding(encoding, query, SPECIAL_QUERY_ASCII);
}
