// The parameters of a Report, as the inspector lists them.

import { inspectSyntax } from "../../inspect/inspect.ts";
import type { Report } from "../../inspect/report.ts";
import { LIMITS } from "../../limits.ts";
import { spansOf, split } from "../../rfc3986/parts.ts";
import type { Span } from "../../span.ts";
import { pairSpans, splitPair } from "../../toolkit/query/pairs.ts";
import { SURE_TRACKERS, trackerTest } from "../../toolkit/trackers.ts";
import { outputEncoding } from "../../whatwg/encoding.ts";
import { removeTabsAndNewlines } from "../../whatwg/source.ts";
import { type Decoded, decodeForReading, plainText } from "./decode.ts";

/** Where a list of parameters is written, and how it is read. */
export interface Source {
  readonly component: "query" | "fragment";
  /** A reference without a path or a query takes the query of its base. */
  readonly text: "input" | "base";
  readonly encoding: string;
  readonly plusIsSpace: boolean;
}

export interface Parameter {
  readonly raw: string;
  readonly span: Span;
  readonly key: Decoded;
  /** Null for a flag. */
  readonly value: Decoded | null;
  readonly tracker: boolean;
  readonly holdsUrl: boolean;
}

export interface ParameterList {
  readonly source: Source;
  /** The first of `count`. */
  readonly parameters: readonly Parameter[];
  readonly count: number;
}

const URL_START = /^(?:[a-z][a-z\d+.-]{0,63}:[/\\]|(?:https?|mailto|tel|urn|data|blob|javascript):.|[/\\]{1,2}[^/\\])/i;
const ENCODED_URL_START = /^(?:[a-z][a-z\d+.-]{0,63}%(?:25){0,32}3A|%(?:25){0,32}2F)/i;
/** Enough of a value to tell whether it starts like a URL. */
const TELLING_LENGTH = 512;

function decode(raw: string, { encoding, plusIsSpace }: Source): Decoded {
  const parsed = removeTabsAndNewlines(raw);
  return decodeForReading(plusIsSpace ? parsed.replaceAll("+", " ") : parsed, encoding);
}

/** A chain of redirects encodes a URL once for each hop. */
function urlIn(value: string): string | null {
  let text = value;
  for (let depth = 1; depth < LIMITS.nesting && ENCODED_URL_START.test(text); depth++) {
    text = plainText(decodeForReading(text));
  }
  return URL_START.test(text.trimStart()) ? text : null;
}

function listOf(text: string, within: Span, source: Source, most: number): ParameterList {
  const isTracker = trackerTest(SURE_TRACKERS);
  const parameters: Parameter[] = [];
  let count = 0;
  for (const { start, end } of pairSpans(text.slice(within.start, within.end))) {
    if (++count > most) continue;
    const span = { start: within.start + start, end: within.start + end };
    const raw = text.slice(span.start, span.end);
    const [rawKey, rawValue] = splitPair(raw);
    const key = decode(rawKey, source);
    const value = rawValue === null ? null : decode(rawValue, source);
    const holdsUrl = value !== null && urlIn(plainText(value).slice(0, TELLING_LENGTH)) !== null;
    parameters.push({ raw, span, key, value, tracker: isTracker(plainText(key)), holdsUrl });
  }
  return { source, parameters, count };
}

/** A fragment holds parameters as in #a=1&b=2, or after a route as in #/search?a=1. */
function parametersInFragment(input: string, { start, end }: Span): Span | null {
  const found = /[?=]/.exec(input.slice(start, end));
  return found && { start: found[0] === "?" ? start + found.index + 1 : start, end };
}

/** The parameters of the query and of the fragment, up to `most` of each. A list without any is left out. */
export function parametersOf(report: Report, label: string | undefined, most: number): ParameterList[] {
  const { input, base, whatwg, rfc3986 } = report;
  const { scheme, query, fragment } = (whatwg.valid ? whatwg : rfc3986).components;
  const name = scheme.normalized ?? "";
  // RFC 6068 section 5: in mailto a "+" is itself.
  const plusIsSpace = name !== "mailto";
  const encoding = (/^(?:https?|ftp|file|)$/.test(name) && outputEncoding(label || undefined)) || "utf-8";
  const inQuery = { component: "query", encoding, plusIsSpace } as const;
  const inherited = query.span === null && query.normalized !== null && base !== null && spansOf(split(base)).query;
  const inFragment = fragment.span && parametersInFragment(input, fragment.span);
  return [
    query.span && listOf(input, query.span, { ...inQuery, text: "input" }, most),
    inherited && listOf(base, inherited, { ...inQuery, text: "base" }, most),
    inFragment &&
      listOf(input, inFragment, { component: "fragment", text: "input", encoding: "utf-8", plusIsSpace: true }, most),
  ].flatMap((list) => (list && list.count > 0 ? [list] : []));
}

/**
 * The URL in a parameter, and the base to read it against. It is taken from the link as it really is, since
 * the parameter may come from a masked Report, which has the same offsets.
 */
export function openParameter(link: { url: string; base: string }, source: Source, { start, end }: Span) {
  const [, raw] = splitPair((source.text === "base" ? link.base : link.url).slice(start, end));
  const value = plainText(decode(raw ?? "", source));
  const url = urlIn(value) ?? value;
  if (!/^\s*[/\\]/.test(url)) return { url, base: link.base };
  return {
    url,
    base: inspectSyntax(link.url, { base: link.base, encoding: source.encoding }).whatwg.href ?? link.base,
  };
}
