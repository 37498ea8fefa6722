// https://fetch.spec.whatwg.org/#data-url-processor, less the parsing of the media type.

import { percentDecode } from "../../text/percent.ts";

export interface DataParts {
  readonly mediaType: string;
  readonly base64: boolean;
  /** Still percent-encoded. */
  readonly body: string;
}

/** Cuts what stands between "data:" and the fragment of a serialized URL. Null if it has no comma. */
export function splitData(content: string): DataParts | null {
  const comma = content.indexOf(",");
  if (comma < 0) return null;
  const header = content.slice(0, comma).trim();
  const semicolon = header.lastIndexOf(";");
  const base64 = semicolon >= 0 && /^; *base64$/i.test(header.slice(semicolon));
  return { mediaType: base64 ? header.slice(0, semicolon) : header, base64, body: content.slice(comma + 1) };
}

/** The digits that https://infra.spec.whatwg.org/#forgiving-base64-decode reads in a body, or null where it fails. */
export function base64Digits(body: string): string | null {
  const compact = percentDecode(body).replace(/[\t\n\f\r ]+/g, "");
  const digits = compact.length % 4 === 0 ? compact.slice(0, -2) + compact.slice(-2).replace(/=+$/, "") : compact;
  return digits.length % 4 === 1 || /[^A-Za-z\d+/]/.test(digits) ? null : digits;
}
