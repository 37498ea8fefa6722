import type { DocumentFacts } from "../inspect/placement.ts";
import { LIMITS } from "../limits.ts";
import { linksInCss } from "./embedded/css.ts";
import { isFull } from "./source.ts";

/** A URL inside an attribute's value. */
export interface Candidate extends Pick<DocumentFacts, "writtenAs"> {
  readonly url: string;
  readonly offset: number;
}

const SRCSET_URL = /[\t\n\f\r ,]*([^\t\n\f\r ,][^\t\n\f\r ]*)/y;

function endOfDescriptors(value: string, from: number): number {
  let inParentheses = false;
  for (let index = from; index < value.length; index++) {
    const character = value[index];
    if (character === "," && !inParentheses) return index;
    if (character === "(" || character === ")") inParentheses = character === "(";
  }
  return value.length;
}

/** https://html.spec.whatwg.org/#parse-a-srcset-attribute: only a comma at a URL's end, or after it, separates. */
function srcset(value: string): Candidate[] {
  const candidates = [];
  SRCSET_URL.lastIndex = 0;
  for (
    let token = SRCSET_URL.exec(value)?.[1];
    token !== undefined && !isFull(candidates);
    token = SRCSET_URL.exec(value)?.[1]
  ) {
    let length = token.length;
    while (token[length - 1] === ",") length--;
    candidates.push({ url: token.slice(0, length), offset: SRCSET_URL.lastIndex - token.length });
    if (length === token.length) SRCSET_URL.lastIndex = endOfDescriptors(value, SRCSET_URL.lastIndex);
  }
  return candidates;
}

const REFRESH_DELAY =
  /^[\t\n\f\r ]*[\d.]+(?=[\t\n\f\r ;,])[\t\n\f\r ]*[;,]?[\t\n\f\r ]*(?:url[\t\n\f\r ]*=[\t\n\f\r ]*)?(['"]?)/i;

/** https://html.spec.whatwg.org/#shared-declarative-refresh-steps */
function refresh(value: string): Candidate[] {
  const [prefix, quote] = REFRESH_DELAY.exec(value) ?? [];
  if (prefix === undefined || prefix.length === value.length) return [];
  const end = quote ? value.indexOf(quote, prefix.length) : -1;
  return [{ url: value.slice(prefix.length, end < 0 ? undefined : end), offset: prefix.length }];
}

/** The ways in which an attribute holds URLs. */
export const SYNTAXES = {
  url: (value: string): Candidate[] => [{ url: value, offset: 0 }],
  /** As a program reads it, and not a browser. */
  trimmed: (value: string): Candidate[] => [{ url: value.trim(), offset: value.length - value.trimStart().length }],
  list(value: string): Candidate[] {
    const candidates: Candidate[] = [];
    for (const { 0: url, index } of value.matchAll(/[^\t\n\f\r ]+/g))
      if (candidates.push({ url, offset: index }) > LIMITS.linksPerPage) break;
    return candidates;
  },
  srcset,
  refresh,
  css: (value: string): Candidate[] => linksInCss(value),
};
