// Secrets in a URL that a wrapper writes in a code of its own, or percent-encoded.
import type { Span } from "../../span.ts";
import { percentDecode } from "../../text/percent.ts";

/** How a web address starts in base64, and in Proofpoint's second code. */
export const ENCODED_HINT = /aHR0c|-3A__/;

interface Code {
  /** A web address in this code. */
  readonly run: RegExp;
  /** One character of the code, as it is written. */
  readonly unit: RegExp;
  /** How many of those stand for one character of the address. */
  readonly ratio: number;
  readonly decode: (units: string[]) => string;
}

export const PERCENT_ENCODING: Code = {
  run: /(?<=^|[^a-z\d+.-]|%(?:25){0,8}[23][\dA-F])[a-z](?:[a-z\d+.-]|%(?:25){0,8}2B){0,30}%(?:25){0,8}3A(?:\/|%(?:25){0,8}2F){2}[^&#\s]{1,2000}/gi,
  unit: /%[\dA-F]{2}|./gis,
  ratio: 1,
  decode: (units) => units.map((unit) => (unit.length === 1 ? unit : byteOf(unit.slice(1)))).join(""),
};

export const WRAPPER_CODES: readonly Code[] = [
  {
    run: /https?-3A__[\w.-]+/g,
    unit: /-[\dA-F]{2}|./gi,
    ratio: 1,
    decode: (units) =>
      units.map((unit) => (unit === "_" ? "/" : unit.length === 1 ? unit : byteOf(unit.slice(1)))).join(""),
  },
  {
    run: /aHR0c[\w+/%-]+/g,
    unit: /%(?:25)*[\dA-F]{2}|./gi,
    ratio: 4 / 3,
    decode(units) {
      const written = units.map((unit) => (unit.length === 1 ? unit : percentDecode(`%${unit.slice(-2)}`))).join("");
      const digits = /^[a-z\d+/]*/i.exec(written.replaceAll("-", "+").replaceAll("_", "/"))?.[0] ?? "";
      return atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits);
    },
  },
];

function byteOf(hex: string): string {
  return String.fromCharCode(Number.parseInt(hex, 16));
}

/** What `find` sees in the encoded addresses of a text, with the places where that is written. */
export function inEncodedUrls<Found extends Span>(
  text: string,
  codes: readonly Code[],
  find: (url: string) => Found[],
): Found[] {
  return codes.flatMap(({ run, unit, ratio, decode }) =>
    [...text.matchAll(run)].flatMap(({ 0: written, index }) => {
      const units = written.match(unit) ?? [];
      const found = find(decode(units));
      if (found.length === 0) return found;
      const offsets = [index];
      for (const { length } of units) offsets.push((offsets.at(-1) ?? 0) + length);
      const at = (count: number) => offsets[count] ?? index + written.length;
      return found.map((each) => ({
        ...each,
        start: at(Math.floor(each.start * ratio)),
        end: at(Math.ceil(each.end * ratio)),
      }));
    }),
  );
}
