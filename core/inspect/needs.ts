// The fast path of the checks: a link skips those that need something it lacks.
import type { Need, Subject } from "./checks/check.ts";
import { CHECKS } from "./checks/list.ts";

const BITS: Record<Need, number> = {
  punctuation: 1,
  placement: 2,
  text: 4,
  query: 8,
  inner: 16,
  answer: 32,
  tokens: 64,
};

/** A check or a relay. All steps have one shape, since reading `find` from fifty different ones is slow. */
const STEPS = CHECKS.map((each) => ({
  check: "code" in each ? each : null,
  find: each.find,
  needs: each.needs ? BITS[each.needs] : 0,
}));

/** The steps to run, for each set of needs that a link meets. */
const LISTS = Array.from({ length: 128 }, (_, met) => STEPS.filter(({ needs }) => needs === 0 || met & needs));

export function checksFor({ placement, text, reading, inner, answer, tokens }: Subject) {
  const met =
    (reading.bare ? 0 : BITS.punctuation) |
    (placement === undefined ? 0 : BITS.placement) |
    (text ? BITS.text : 0) |
    (reading.whatwg.components.query.raw === null ? 0 : BITS.query) |
    (inner.length === 0 ? 0 : BITS.inner) |
    (tokens.length === 0 ? 0 : BITS.tokens) |
    (answer === undefined ? 0 : BITS.answer);
  return LISTS[met] ?? STEPS;
}
