// What the models share.
import { isIpv4Address } from "../rfc3986/ip-literal.ts";

type Halves = [before: string, after: string | null];

/** At the first mark. Without one, all the text is before it. */
export function cut(text: string, mark: string): Halves {
  const index = text.indexOf(mark);
  return index < 0 ? [text, null] : [text.slice(0, index), text.slice(index + mark.length)];
}

/** At the last mark. Without one, all the text is after it. */
export function cutLast(text: string, mark: string): [before: string | null, after: string] {
  const index = text.lastIndexOf(mark);
  return index < 0 ? [null, text] : [text.slice(0, index), text.slice(index + mark.length)];
}

/** In front of the first match, which stays with the rest. */
export function cutBefore(text: string, marks: RegExp): [before: string, rest: string] {
  const index = text.search(marks);
  return index < 0 ? [text, ""] : [text.slice(0, index), text.slice(index)];
}

/** Without the characters at either end that `isSpace` accepts. An expression for the end would be quadratic. */
export function trimmed(text: string, isSpace: (character: string) => boolean): string {
  let [start, end] = [0, text.length];
  while (start < end && isSpace(text.charAt(start))) start++;
  while (end > start && isSpace(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

export const BAD_ESCAPE = /%(?![\da-f]{2})/i;

export const byteLength = (text: string) => new TextEncoder().encode(text).length;

export const withoutLeadingZeros = (digits: string) => digits.replace(/^0+(?=\d)/, "");

/** The eight groups of an IPv6 address; null if the text is none. `isQuad` says which IPv4 endings count. */
export function ipv6Groups(text: string, isQuad = isIpv4Address): number[] | null {
  const [start, last] = cutLast(text, ":");
  const [a = 0, b = 0, c = 0, d = 0] = last.split(".", 4).map(Number);
  if (start === null || (last.includes(".") && !isQuad(last))) return null;
  const hex = last.includes(".") ? `${start}:${(a * 256 + b).toString(16)}:${(c * 256 + d).toString(16)}` : text;
  const [left = [], right, third] = hex.split("::", 3).map((half) => (half === "" ? [] : half.split(":", 9)));
  const missing = 8 - left.length - (right?.length ?? 0);
  if (third || (right ? missing < 1 : missing !== 0)) return null;
  const groups = [...left, ...Array<string>(missing).fill("0"), ...(right ?? [])];
  return groups.every((group) => /^[\da-f]{1,4}$/i.test(group))
    ? groups.map((group) => Number.parseInt(group, 16))
    : null;
}

/** True if a character turns into a delimiter when it is normalized, as IDNA will do. */
export function hidesDelimiter(text: string): boolean {
  return (text.match(/[\u2000-\uffff]/g) ?? []).some((character) => /[/?#@:]/.test(character.normalize("NFKC")));
}
