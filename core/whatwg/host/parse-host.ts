import { codePointSpan } from "../../span.ts";
import { isAscii, percentDecode, percentEncode } from "../../text/percent.ts";
import { ENCODE_SETS, FORBIDDEN_IN_HOST, isUrlCodePoint } from "../code-points.ts";
import { parseDomain } from "./domain.ts";
import { endsInANumber, parseIpv4 } from "./ipv4.ts";
import { parseIpv6 } from "./ipv6.ts";
import type { HostObserver } from "./observer.ts";

const SILENT: HostObserver = { error() {} };

/** https://url.spec.whatwg.org/#concept-opaque-host-parser */
function parseOpaqueHost(input: string, observer: HostObserver): string | null {
  const forbidden = input.search(FORBIDDEN_IN_HOST);
  if (forbidden >= 0) {
    observer.error("host-invalid-code-point", forbidden, forbidden + 1);
    return null;
  }
  for (let index = 0; index < input.length; ) {
    const { end } = codePointSpan(input, index);
    if (input[index] !== "%" && !isUrlCodePoint(input.codePointAt(index) ?? 0)) {
      observer.error("invalid-URL-unit", index, end);
      break;
    }
    index = end;
  }
  const stray = input.search(/%(?![\da-f]{2})/i);
  if (stray >= 0) observer.error("invalid-URL-unit", stray, stray + 1);

  const host = percentEncode(input, ENCODE_SETS.c0Control);
  observer.step?.({ stage: "opaque host", before: input, after: host });
  return host;
}

/** https://url.spec.whatwg.org/#concept-host-parser. Returns the host serialized, or null for failure. */
export function parseHost(input: string, opaque = false, observer = SILENT): string | null {
  if (input.startsWith("[")) return parseIpv6(input, observer);
  if (opaque) return parseOpaqueHost(input, observer);

  const encoded = /(?:%[\da-f]{2}){1,64}/i.exec(input);
  const domain = percentDecode(input);
  if (encoded !== null) {
    observer.error("domain-percent-encoded", encoded.index, encoded.index + encoded[0].length);
    observer.step?.({ stage: "percent-decoding", before: input, after: domain });
  }

  const ascii = parseDomain(input, domain, observer);
  if (ascii === null || !endsInANumber(ascii)) return ascii;
  if (!isAscii(domain)) observer.error("IPv4-non-ASCII-input", 0, input.length);
  if (encoded === null && isAscii(input)) return parseIpv4(ascii, observer);
  // Decoding and mapping moved the parts, so an error in one can only point at the whole host.
  return parseIpv4(ascii, { step: observer.step, error: (type) => observer.error(type, 0, input.length) });
}
