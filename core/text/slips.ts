/** What differs between two texts once their common start and end are left out. */
function difference(a: string, b: string): [string, string] {
  let head = 0;
  while (head < a.length && a[head] === b[head]) head++;
  let tail = 0;
  while (tail < Math.min(a.length, b.length) - head && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  return [a.slice(head, a.length - tail), b.slice(head, b.length - tail)];
}

/** One letter added, dropped or changed, or two neighbours swapped. A changed digit is a numbering, not a slip. */
export function isOneSlip(a: string, b: string): boolean {
  const [left, right] = difference(a, b);
  const slip = (left.length <= 1 && right.length <= 1) || (left.length === 2 && right === `${left[1]}${left[0]}`);
  return slip && /\D/.test(left + right);
}
