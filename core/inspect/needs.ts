// The fast path of the checks. Most links of a page are bare, and few faults can hide in one.
import type { Need, Subject } from "./checks/check.ts";
import { CHECKS } from "./checks/list.ts";
import type { Reading } from "./read.ts";

/** Words between single slashes. */
const PATH = String.raw`(?:[\w.~+=-]+(?:\/|(?![\w.~+=-])))*`;
/** Pairs and lists, with the escapes that an encoded sentence or address has, though not at the end. */
const QUERY = String.raw`\?[\w.~+=&,-]*(?:(?:%(?:2[067BCF]|3[ADF]))+[\w.~+=&,-]+)*`;
const BARE = new RegExp(String.raw`^(?:https?:\/\/|\/\/?|(?=#))${PATH}(?:${QUERY})?(?<!\.)(?:#[\w-]*)?$`);
/** A group that repeats takes stack. */
const LONGEST = 2000;

/** Both standards copy it unchanged, and it has no quote or bracket, no odd escape and no second scheme. */
export function isBare({ input, rfc3986, whatwg }: Reading): boolean {
  return whatwg.components === rfc3986.components && input.length <= LONGEST && BARE.test(input);
}

const BITS: Record<Need, number> = { punctuation: 1, placement: 2, text: 4, query: 8, inner: 16 };

/** The checks to run, for each set of needs that a link meets. */
const LISTS = Array.from({ length: 32 }, (_, met) =>
  CHECKS.filter((check) => typeof check === "function" || check.needs === undefined || met & BITS[check.needs]),
);

export function checksFor({ placement, text, reading, inner }: Subject, bare: boolean) {
  const met =
    (bare ? 0 : BITS.punctuation) |
    (placement === undefined ? 0 : BITS.placement) |
    (text ? BITS.text : 0) |
    (reading.whatwg.components.query.raw === null ? 0 : BITS.query) |
    (inner.length === 0 ? 0 : BITS.inner);
  return LISTS[met] ?? CHECKS;
}
