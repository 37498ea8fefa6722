// What a language's function is, and what it can give back.
import { UTF8_UNIT } from "../../toolkit/utf8.ts";
import { escapesOf } from "./escapes.ts";

/** A string of PHP or Go is bytes. Where those are not UTF-8, they are given here, each as an escape. */
export interface Bytes {
  readonly bytes: string;
}

/** The error as the program prints it. */
export interface Failure {
  readonly error: string;
}

export type Output = string | Bytes | Failure;

export interface UrlFunction {
  /** How people speak of it. */
  readonly name: string;
  /** The expression that applies it to `argument`, which is code too. */
  readonly call: (argument: string) => string;
  /** The model: what that expression gives for a text. */
  readonly run: (text: string) => Output;
}

export type Direction = "encode" | "decode";

export type PlaceId = "query" | "segment" | "form" | "userinfo" | "fragment" | "url";

/** The right function for each place; null where the language has none. */
type ByPlace = Record<PlaceId, UrlFunction | null>;

export interface Language {
  readonly name: string;
  /** What must stand at the top of the file. */
  readonly imports: string;
  /** A string literal that holds exactly this text. */
  readonly quote: (text: string) => string;
  /** The functions that people reach for. */
  readonly usual: Record<Direction, readonly UrlFunction[]>;
  readonly right: Record<Direction, ByPlace>;
}

/** A function that takes the text alone. `path` stands before its name in code. */
export function named(name: string, run: UrlFunction["run"], path = ""): UrlFunction {
  return { name, call: (argument) => `${path}${name}(${argument})`, run };
}

/** One function serves every part of a URL but the `exceptions`, and none a whole URL unless they name one. */
export function byPlace(usual: UrlFunction, exceptions: Partial<ByPlace>): ByPlace {
  return { query: usual, segment: usual, form: usual, userinfo: usual, fragment: usual, url: null, ...exceptions };
}

export const STRAY_PERCENT = /%(?![\dA-F]{2})/i;

export const isFailure = (output: Output): output is Failure => typeof output === "object" && "error" in output;

/** Applies `change` to an output that is text. */
export const mapText = (output: Output, change: (text: string) => string): Output =>
  typeof output === "string" ? change(output) : output;

export const plusToSpace = (text: string) => text.replaceAll("+", " ");
export const spaceToPlus = (encoded: string) => encoded.replaceAll("%20", "+");

/** Percent-encodes all but the letters and digits of ASCII and the characters in `kept`. */
export function encodeExcept(text: string, kept: string): string {
  return text.replace(/[^A-Za-z\d]/gu, (character) => (kept.includes(character) ? character : escapesOf(character)));
}

export function isUtf8(escapes: string): boolean {
  for (const [, character] of escapes.matchAll(UTF8_UNIT)) if (character === undefined) return false;
  return true;
}

/** Decodes as a language does whose strings are bytes. A "%" that starts no escape stays. */
export function decodeToBytes(text: string): string | Bytes {
  const bytes = text.replace(/%[\dA-Fa-f]{2}|./gsu, (unit) =>
    unit.length === 3 ? unit.toUpperCase() : escapesOf(unit),
  );
  return isUtf8(bytes) ? decodeURIComponent(bytes) : { bytes };
}
