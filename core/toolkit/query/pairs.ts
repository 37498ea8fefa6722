import { assertString } from "../../arguments.ts";
import type { Span } from "../../span.ts";
import { percentDecode, percentEncode } from "../../text/percent.ts";
import { ENCODE_SETS } from "../../whatwg/code-points.ts";
import { assertFields } from "../fields.ts";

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

/** Decoded keys and values, as a list or an object. A value of null makes a flag, without "=". */
export type Entries = Iterable<readonly [string, string | null]> | Readonly<Record<string, string | null>>;

export type Syntax = Required<QueryOptions>;

export function syntaxOf(options: QueryOptions = {}): Syntax {
  assertFields(options, "options", "separators plusIsSpace");
  const { separators = "&", plusIsSpace = true } = options;
  assertString(separators, "separators");
  if (typeof plusIsSpace !== "boolean") throw new TypeError("plusIsSpace must be a boolean");
  // Form encoding escapes all of these, so no key or value that is written can hold a separator.
  if (!/^[&;,/:|!$@~]+$/.test(separators)) throw new RangeError("separators must be some of & ; , / : | ! $ @ ~");
  return { separators, plusIsSpace };
}

function checkedEntry(entry: unknown): [key: string, value: string | null] {
  if (!Array.isArray(entry) || entry.length !== 2) throw new TypeError("Each pair must be [key, value]");
  const [key, value]: unknown[] = entry;
  assertString(key, "key");
  if (value !== null) assertString(value, "value");
  if (key === "" && value === null) throw new RangeError("A flag needs a key");
  return [key, value];
}

export function entriesOf(init: Entries): [key: string, value: string | null][] {
  if (typeof init === "object" && Symbol.iterator in init) return Array.from(init, checkedEntry);
  // An instance of a class, such as a link, has no entries of its own and would pass for an empty query.
  const isPlain =
    typeof init === "object" && Object.getPrototypeOf(Object.getPrototypeOf(init) ?? Object.prototype) === null;
  if (!isPlain) throw new TypeError("A query is made from a string, pairs or a plain object. Query.from takes a link");
  return Object.entries(init).map(checkedEntry);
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
export function writePair(entry: readonly [string, string | null], syntax: Syntax): QueryPair {
  const [key, value] = checkedEntry(entry);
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
