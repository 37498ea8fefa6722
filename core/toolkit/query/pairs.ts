import { assertString } from "../../arguments.ts";
import type { Span } from "../../span.ts";
import { percentDecode, percentEncode } from "../../text/percent.ts";
import { ENCODE_SETS } from "../../whatwg/code-points.ts";

export interface QueryOptions {
  /** Each of these characters separates pairs, and the first is written before a new one. Default: "&". */
  readonly separators?: string;
  /** With false, "+" is a plus sign and a space is written "%20", as in a path or in mailto. Default: true. */
  readonly plusIsSpace?: boolean;
}

export interface QueryPair {
  readonly key: string;
  /** Null for a flag, which has no "=". */
  readonly value: string | null;
  /** The pair as written. */
  readonly raw: string;
}

export type Syntax = Required<QueryOptions>;

export function syntaxOf({ separators = "&", plusIsSpace = true }: QueryOptions = {}): Syntax {
  assertString(separators, "separators");
  if (typeof plusIsSpace !== "boolean") throw new TypeError("plusIsSpace must be a boolean");
  // Form encoding escapes all of these, so no key or value that is written can hold a separator.
  if (!/^[&;,/:|!$@~]+$/.test(separators)) throw new RangeError("separators must be some of & ; , / : | ! $ @ ~");
  return { separators, plusIsSpace };
}

/** Where the pairs of a text stand. Nothing between two separators is no pair. */
export function* pairSpans(text: string, separators = "&"): Generator<Span> {
  for (const { 0: raw, index } of text.matchAll(new RegExp(`[^${separators}]+`, "g"))) {
    yield { start: index, end: index + raw.length };
  }
}

/** The key and the value as written. */
export function splitPair(raw: string): [key: string, value: string | null] {
  const equals = raw.indexOf("=");
  return equals < 0 ? [raw, null] : [raw.slice(0, equals), raw.slice(equals + 1)];
}

/** https://url.spec.whatwg.org/#concept-urlencoded-parser */
export function readPair(raw: string, { plusIsSpace }: Syntax): QueryPair {
  const [key, value] = splitPair(plusIsSpace ? raw.replaceAll("+", " ") : raw);
  return Object.freeze({ key: percentDecode(key), value: value && percentDecode(value), raw });
}

/** https://url.spec.whatwg.org/#concept-urlencoded-serializer */
export function writePair(key: unknown, value: unknown, syntax: Syntax): QueryPair {
  assertString(key, "key");
  if (value !== null) assertString(value, "value");
  if (key === "" && value === null) throw new RangeError("A flag needs a key");
  const raw = (value === null ? [key] : [key, value]).map((text) => percentEncode(text, ENCODE_SETS.form)).join("=");
  return readPair(syntax.plusIsSpace ? raw.replaceAll("%20", "+") : raw, syntax);
}

/** Tests for a key, and for a value if one is given. As in URLSearchParams, "" also matches a flag. */
export function pairTest(key: string, value?: string | null): (pair: QueryPair) => boolean {
  const wellFormed = (text: string, name: string) => {
    assertString(text, name);
    return text.replace(/\p{Surrogate}/gu, "\uFFFD");
  };
  const wantedKey = wellFormed(key, "key");
  if (value === undefined) return (pair) => pair.key === wantedKey;
  const wanted = value === null ? null : wellFormed(value, "value");
  return (pair) => pair.key === wantedKey && (pair.value === wanted || (pair.value ?? "") === wanted);
}
