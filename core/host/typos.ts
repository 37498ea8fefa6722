import { withoutAccents } from "./accents.ts";
import { nameOf } from "./site.ts";
import type { Target } from "./targets.ts";

/** Short names are one letter from many honest ones. */
const SHORTEST_NAME = 5;

/** One letter added, dropped or changed, or two neighbours swapped. A changed digit is a numbering, not a slip. */
function isOneSlip(a: string, b: string): boolean {
  let head = 0;
  while (head < a.length && a[head] === b[head]) head++;
  let tail = 0;
  while (tail < Math.min(a.length, b.length) - head && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  const left = a.slice(head, a.length - tail);
  const right = b.slice(head, b.length - tail);
  if (/^\d*$/.test(left + right)) return false;
  return (left.length <= 1 && right.length <= 1) || (left.length === 2 && right === `${left[1]}${left[0]}`);
}

/** The target that a registrable domain, in Unicode, is one slip away from under the same suffix. */
export function typoOf(domain: string, targets: Iterable<Target>): Target | null {
  const name = nameOf(domain);
  for (const target of targets) {
    if (target.name.length < SHORTEST_NAME || target.unicode.slice(target.name.length) !== domain.slice(name.length))
      continue;
    // The spelling without accents is nearly always the same owner's.
    if (name !== withoutAccents(target.name) && isOneSlip(name, target.name)) return target;
  }
  return null;
}
