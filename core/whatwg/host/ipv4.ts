import type { HostObserver } from "./observer.ts";

const NUMBER = /^(?:0x[\da-f]*|0[0-7]*|[1-9]\d*)$/;
const LAST_LABEL_IS_NUMBER = /^(?:\d+|0x[\da-f]*)$/;

/** https://url.spec.whatwg.org/#ends-in-a-number-checker, for a lower-case domain. */
export function endsInANumber(domain: string): boolean {
  const end = domain.endsWith(".") ? domain.length - 1 : domain.length;
  return LAST_LABEL_IS_NUMBER.test(domain.slice(domain.lastIndexOf(".", end - 1) + 1, end));
}

export function radixOf(part: string): 8 | 10 | 16 {
  if (part.startsWith("0x")) return 16;
  return part.length > 1 && part.startsWith("0") ? 8 : 10;
}

/** https://url.spec.whatwg.org/#concept-ipv4-parser, for a lower-case domain. Returns the address serialized. */
export function parseIpv4(input: string, observer: HostObserver): string | null {
  const trailingDot = input.endsWith(".");
  if (trailingDot) observer.error("IPv4-empty-part", input.length - 1, input.length);
  const parts = (trailingDot ? input.slice(0, -1) : input).split(".", 5);
  if (parts.length < 4) observer.error("IPv4-too-few-parts", 0, input.length);
  if (parts.length > 4) {
    observer.error("IPv4-too-many-parts", parts.slice(0, 4).join(".").length, input.length);
    return null;
  }
  observer.step?.({ stage: "IPv4 parts", before: input, after: parts.join(" | ") });

  const numbers = [];
  let start = 0;
  for (const [index, part] of parts.entries()) {
    const end = start + part.length;
    if (!NUMBER.test(part)) {
      observer.error("IPv4-non-numeric-part", start, end);
      return null;
    }
    const radix = radixOf(part);
    if (radix !== 10) observer.error("IPv4-non-decimal-part", start, end);
    const value = part === "0x" ? 0 : Number.parseInt(part, radix);
    observer.step?.({ stage: "IPv4 number", before: part, after: String(value) });
    // The last part fills all the bytes that are left.
    const last = index === parts.length - 1;
    numbers.push({ value, start, end, weight: last ? 1 : 256 ** (3 - index), bound: last ? 256 ** (4 - index) : 256 });
    start = end + 1;
  }

  const overflow = numbers.find(({ value, bound }) => value >= bound);
  const large = overflow ?? numbers.find(({ value }) => value > 255);
  if (large) observer.error("IPv4-out-of-range-part", large.start, large.end);
  if (overflow) return null;

  const sum = numbers.reduce((total, { value, weight }) => total + value * weight, 0);
  const address = [24, 16, 8, 0].map((shift) => (sum >>> shift) & 255).join(".");
  observer.step?.({
    stage: "IPv4 sum",
    before: `${numbers.map(({ value, weight }) => (weight === 1 ? value : `${value} × ${weight}`)).join(" + ")} = ${sum}`,
    after: address,
  });
  return address;
}
