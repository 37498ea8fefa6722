// The fast path of the checks. Most links of a page are bare, and few faults can hide in one.
import type { Reading } from "./read.ts";

/** Words between single slashes. Of punctuation, a query may have what makes pairs and lists. */
const BARE = /^(?:https?:\/\/|\/\/?|(?=#))(?:[\w.~+=-]+(?:\/|(?![\w.~+=-])))*(?:\?[\w.~+=&,-]*)?(?<!\.)(?:#[\w-]*)?$/;
/** A group that repeats takes stack. */
const LONGEST = 2000;

/** Both standards copy it unchanged, and it has no escape, quote or bracket, and no second scheme. */
export function isBare({ input, rfc3986, whatwg }: Reading): boolean {
  return whatwg.components === rfc3986.components && input.length <= LONGEST && BARE.test(input);
}
