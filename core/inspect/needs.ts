// The fast path of the checks: a link skips those that need something it lacks.
import type { Need, Subject } from "./checks/check.ts";
import { CHECKS } from "./checks/list.ts";

const BITS: Record<Need, number> = { punctuation: 1, placement: 2, text: 4, query: 8, inner: 16 };

/** The checks to run, for each set of needs that a link meets. */
const LISTS = Array.from({ length: 32 }, (_, met) =>
  CHECKS.filter((check) => typeof check === "function" || check.needs === undefined || met & BITS[check.needs]),
);

export function checksFor({ placement, text, reading, inner }: Subject) {
  const met =
    (reading.bare ? 0 : BITS.punctuation) |
    (placement === undefined ? 0 : BITS.placement) |
    (text ? BITS.text : 0) |
    (reading.whatwg.components.query.raw === null ? 0 : BITS.query) |
    (inner.length === 0 ? 0 : BITS.inner);
  return LISTS[met] ?? CHECKS;
}
