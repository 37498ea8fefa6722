import { codePointSpan } from "../../span.ts";
import { isHexDigit } from "../../text/percent.ts";
import { isDigit } from "../code-points.ts";
import type { ValidationErrorType } from "../validation-errors.ts";
import type { HostObserver } from "./observer.ts";

/** Reports a fatal error; without an end, on the code point at `start`. */
type Fail = (type: ValidationErrorType, start: number, end?: number) => null;

/** The dotted tail of an address such as ::ffff:192.0.2.7, as two pieces. */
function parseIpv4Tail(input: string, tailStart: number, fail: Fail): number[] | null {
  let address = 0;
  let numbersSeen = 0;
  let pointer = tailStart;
  while (pointer < input.length) {
    if (numbersSeen > 0) {
      if (input[pointer] !== "." || numbersSeen === 4) return fail("IPv4-in-IPv6-invalid-code-point", pointer);
      pointer++;
    }
    const start = pointer;
    while (isDigit(input.charCodeAt(pointer))) pointer++;
    if (pointer === start) return fail("IPv4-in-IPv6-invalid-code-point", pointer);
    if (pointer - start > 1 && input[start] === "0") return fail("IPv4-in-IPv6-invalid-code-point", start, pointer);
    const number = Number(input.slice(start, pointer));
    if (number > 255) return fail("IPv4-in-IPv6-out-of-range-part", start, pointer);
    address = address * 256 + number;
    numbersSeen++;
  }
  if (numbersSeen < 4) return fail("IPv4-in-IPv6-too-few-parts", tailStart, input.length);
  return [address >>> 16, address & 0xffff];
}

/** https://url.spec.whatwg.org/#concept-ipv6-parser. `input` starts with "[" and lacks the "]". */
function parsePieces(input: string, observer: HostObserver): number[] | null {
  const fail: Fail = (type, start, end = codePointSpan(input, start).end) => {
    observer.error(type, start, end);
    return null;
  };
  // "::" stands for at least one zero piece, so it takes a place here at once.
  const pieces: number[] = [];
  let compress: number | null = null;
  let pointer = 1;

  if (input[pointer] === ":") {
    if (input[pointer + 1] !== ":") return fail("IPv6-invalid-compression", pointer);
    pointer += 2;
    compress = pieces.push(0);
  }

  while (pointer < input.length) {
    if (pieces.length === 8) return fail("IPv6-too-many-pieces", pointer, input.length);
    if (input[pointer] === ":") {
      if (compress !== null) return fail("IPv6-multiple-compression", pointer - 1, pointer + 1);
      pointer++;
      compress = pieces.push(0);
      continue;
    }

    const start = pointer;
    while (pointer - start < 4 && isHexDigit(input.charCodeAt(pointer))) pointer++;
    const digits = input.slice(start, pointer);
    if (input[pointer] === ".") {
      if (digits === "") return fail("IPv4-in-IPv6-invalid-code-point", pointer);
      if (pieces.length > 6) return fail("IPv4-in-IPv6-too-many-pieces", start, input.length);
      const tail = parseIpv4Tail(input, start, fail);
      if (tail === null) return null;
      pieces.push(...tail);
      break;
    }
    if (pointer < input.length) {
      if (input[pointer] !== ":" || pointer === input.length - 1) return fail("IPv6-invalid-code-point", pointer);
      pointer++;
    }
    if (digits.length > 1 && digits[0] === "0") observer.error("IPv6-piece-leading-zero", start, start + digits.length);
    pieces.push(Number.parseInt(digits, 16));
  }

  if (compress === null) return pieces.length === 8 ? pieces : fail("IPv6-too-few-pieces", 1, input.length);
  pieces.splice(compress, 0, ...new Array<number>(8 - pieces.length).fill(0));
  return pieces;
}

/** https://url.spec.whatwg.org/#concept-ipv6-serializer: the first longest run of two or more zeros becomes "::". */
function compressZeros(pieces: readonly string[]): string {
  let best = { start: 0, length: 0 };
  let length = 0;
  for (const [index, piece] of pieces.entries()) {
    length = piece === "0" ? length + 1 : 0;
    if (length > best.length) best = { start: index + 1 - length, length };
  }
  if (best.length < 2) return pieces.join(":");
  return `${pieces.slice(0, best.start).join(":")}::${pieces.slice(best.start + best.length).join(":")}`;
}

/** Parses a host that starts with "[", and returns it serialized. */
export function parseIpv6(host: string, observer: HostObserver): string | null {
  if (!host.endsWith("]")) {
    observer.error("IPv6-unclosed", 0, host.length);
    return null;
  }
  const pieces = parsePieces(host.slice(0, -1), observer)?.map((piece) => piece.toString(16));
  if (pieces === undefined) return null;
  const address = `[${compressZeros(pieces)}]`;
  observer.step?.({ stage: "IPv6 pieces", before: host, after: pieces.join(":") });
  observer.step?.({ stage: "IPv6 compression", before: pieces.join(":"), after: address });
  return address;
}
