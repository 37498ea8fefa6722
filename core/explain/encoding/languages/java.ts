// java.net.URLEncoder and URLDecoder of Java 17. Both are made for forms, so elsewhere they need help with "+".
import { percentDecode } from "../../../text/percent.ts";
import { hexOf, literal } from "../literal.ts";
import {
  byPlace,
  encodeExcept,
  type Failure,
  type Language,
  type Output,
  spaceToPlus,
  type UrlFunction,
} from "../output.ts";

/** Java writes "?" for what it cannot encode. */
const encode = (text: string) => encodeExcept(text.replace(/\p{Surrogate}/gu, "?"), "*-._");

const failure = (message: string): Failure => ({ error: `IllegalArgumentException: URLDecoder: ${message}` });
const illegal = (detail: string) => failure(`Illegal hex characters in escape (%) pattern - ${detail}`);

/** As Character.digit does, this takes the digits of every script, and full-width letters. NaN for anything else. */
function hexValue(unit: string): number {
  if (/[A-Fa-fＡ-Ｆａ-ｆ]/.test(unit)) return Number.parseInt(unit.normalize("NFKC"), 16);
  // A script's digits stand together, from 0 to 9.
  let count = 0;
  while (/\p{Nd}/u.test(String.fromCharCode(unit.charCodeAt(0) - count))) count++;
  return count === 0 ? Number.NaN : count - 1;
}

/** The two units after a "%" go to Integer.parseInt, which also takes a sign. */
function byteOf(pair: string): number | Failure {
  if (pair.length < 2) return failure("Incomplete trailing escape (%) pattern");
  const high = /^[+-]/.test(pair) ? 0 : hexValue(pair.charAt(0));
  const byte = 16 * high + hexValue(pair.charAt(1));
  if (Number.isNaN(byte)) return illegal(`Error at index ${Number.isNaN(high) ? 0 : 1} in: "${pair}"`);
  return pair.startsWith("-") && byte > 0 ? illegal("negative value") : byte;
}

function decode(text: string): Output {
  let decoded = "";
  for (const [, plain, run = ""] of text.matchAll(/([^%]+)|((?:%.{0,2})+)/gs)) {
    let escapes = "";
    for (let at = 0; at < run.length; at += 3) {
      const byte = byteOf(run.slice(at + 1, at + 3));
      if (typeof byte !== "number") return byte;
      escapes += `%${hexOf(byte, 2)}`;
    }
    // An encoded surrogate gets one U+FFFD here, where browsers give one for each byte.
    decoded += plain?.replaceAll("+", " ") ?? percentDecode(escapes.replace(/%ed%[ab].(?:%[89ab].)?/g, "\ufffd"));
  }
  return decoded;
}

const encoder: UrlFunction = {
  name: "URLEncoder.encode",
  call: (argument) => `URLEncoder.encode(${argument}, StandardCharsets.UTF_8)`,
  run: (text) => spaceToPlus(encode(text)),
};

const encodePart: UrlFunction = {
  ...encoder,
  call: (argument) => `${encoder.call(argument)}.replace("+", "%20")`,
  run: encode,
};

const writeForm: UrlFunction = {
  ...encoder,
  call: (argument) => `"q=" + ${encoder.call(argument)}`,
  run: (text) => `q=${spaceToPlus(encode(text))}`,
};

const decoder: UrlFunction = {
  name: "URLDecoder.decode",
  call: (argument) => `URLDecoder.decode(${argument}, StandardCharsets.UTF_8)`,
  run: decode,
};

const decodePart: UrlFunction = {
  ...decoder,
  call: (argument) => decoder.call(`${argument}.replace("+", "%2B")`),
  run: (text) => decode(text.replaceAll("+", "%2B")),
};

/** The compiler resolves these before it reads a string, which is harmless here: a line end has a short escape. */
const unitEscapes = (code: number) =>
  String.fromCodePoint(code).replace(/./gs, (unit) => `\\u${hexOf(unit.charCodeAt(0), 4)}`);

/** The compiler of Java 17 loses count of the backslashes after a lone high surrogate, so the first is written in octal. */
const quote = (text: string) =>
  literal(text, unitEscapes).replace(/(\\ud[89ab]..)\\\\|\\./g, (unit, high?: string) =>
    high ? `${high}\\134` : unit,
  );

export const JAVA: Language = {
  name: "Java",
  imports: "import java.net.*; import java.nio.charset.*;",
  quote,
  usual: { encode: [encoder], decode: [decoder] },
  right: {
    encode: byPlace(encodePart, { query: encoder, form: writeForm }),
    decode: byPlace(decodePart, { query: decoder, form: decoder }),
  },
};
