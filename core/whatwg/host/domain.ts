import { LIMITS } from "../../limits.ts";
import type { Span } from "../../span.ts";
import { isAscii, percentDecode } from "../../text/percent.ts";
import { FORBIDDEN_IN_DOMAIN } from "../code-points.ts";
import { LABEL_SEPARATOR, mapDomain, relaxedToAscii, strictToAscii } from "./idna.ts";
import type { HostObserver } from "./observer.ts";

const UNIT = /%[0-7][\da-f]|%(?![\da-f]{2})|[^\w%.\-\x80-\uffff]|_/gi;

/** Narrows a domain-to-ASCII error to the first character or label at fault, where there is one. */
function locateFault(input: string, fatal: boolean): Span {
  const whole = { start: 0, end: input.length };
  if (input.length > LIMITS.idnaHostLength) return whole;
  const faulty = fatal ? FORBIDDEN_IN_DOMAIN : /[^a-z\d.-]/i;
  for (const { 0: unit, index } of input.matchAll(UNIT)) {
    if (faulty.test(percentDecode(unit))) return { start: index, end: index + unit.length };
  }
  const toAscii = fatal ? relaxedToAscii : strictToAscii;
  let start = 0;
  for (const label of input.split(LABEL_SEPARATOR)) {
    // An empty label is shown by the dot that makes it.
    if (label === "" && !fatal) return { start: Math.max(start - 1, 0), end: Math.max(start, 1) };
    if (toAscii(percentDecode(label)) === null) return { start, end: start + label.length };
    start += label.length + 1;
  }
  return whole;
}

function traceIdna(domain: string, ascii: string | null, step: NonNullable<HostObserver["step"]>): void {
  const mapped = isAscii(domain) ? domain.toLowerCase() : mapDomain(domain);
  step({ stage: "IDNA mapping", before: domain, after: mapped });
  const encoded = ascii?.split(".") ?? [];
  for (const [index, label] of mapped.split(".").entries()) {
    const after = encoded[index];
    if (after !== undefined && after !== label) step({ stage: "punycode", before: label, after });
  }
}

/** https://url.spec.whatwg.org/#concept-domain-to-ascii. `domain` is `input`, percent-decoded. */
export function parseDomain(input: string, domain: string, observer: HostObserver): string | null {
  if (domain.length > LIMITS.idnaHostLength && !isAscii(domain)) {
    observer.tooLong?.();
    observer.error("domain-to-ASCII", 0, input.length);
    return null;
  }
  const strict = strictToAscii(domain);
  const ascii = strict ?? relaxedToAscii(domain);
  if (observer.step) traceIdna(domain, ascii, observer.step);
  if (strict !== null) return strict;

  const fatal = !ascii || FORBIDDEN_IN_DOMAIN.test(ascii);
  const { start, end } = locateFault(input, fatal);
  observer.error("domain-to-ASCII", start, end);
  if (fatal) return null;
  observer.step?.({ stage: "domain check", before: ascii, after: ascii });
  return ascii;
}
