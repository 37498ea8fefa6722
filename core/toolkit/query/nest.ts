import { LIMITS } from "../../limits.ts";
import { numericOrder, sortedBy } from "./order.ts";
import type { QueryPair } from "./pairs.ts";

/** Null is a flag. */
export type QueryValue = string | null | QueryValue[] | { [key: string]: QueryValue };

/** Everything given under one key. Names are kept in a Map, where none is special and an index takes no room. */
interface Branch {
  readonly named: Map<string, Branch>;
  /** The key's own values, and a branch for each "[]". */
  readonly unnamed: (Branch | string | null)[];
}

const INDEX = /^(?:0|[1-9]\d*)$/;

const newBranch = (): Branch => ({ named: new Map(), unnamed: [] });

/** What follows the name in `a[b][]`. A key of any other shape is one name, and so is what lies past the limit. */
function pathOf(key: string): [name: string, steps: string[]] {
  const open = key.indexOf("[");
  if (open <= 0 || !key.endsWith("]")) return [key, []];
  const steps = key.slice(open + 1, -1).split("][");
  if (steps.some((step) => /[[\]]/.test(step))) return [key, []];
  const rest = steps.splice(LIMITS.nesting);
  return [key.slice(0, open), rest.length === 0 ? steps : [...steps, `[${rest.join("][")}]`]];
}

function namedBranch({ named }: Branch, name: string): Branch {
  const branch = named.get(name) ?? newBranch();
  named.set(name, branch);
  return branch;
}

function appendedBranch({ unnamed }: Branch): Branch {
  const branch = newBranch();
  unnamed.push(branch);
  return branch;
}

function objectOf({ named, unnamed }: Branch, keepIndices: boolean): Record<string, QueryValue> {
  const object: Record<string, QueryValue> = Object.create(null);
  for (const [name, branch] of named) object[name] = nestedValue(branch, keepIndices);
  let index = 0;
  for (const item of unnamed) {
    while (named.has(String(index))) index++;
    object[index++] = nestedValue(item, keepIndices);
  }
  return object;
}

function nestedValue(item: Branch | string | null, keepIndices: boolean): QueryValue {
  if (item === null || typeof item === "string") return item;
  const { named, unnamed } = item;
  const [first] = unnamed;
  if (named.size === 0 && unnamed.length === 1 && (first === null || typeof first === "string")) return first;
  if ([...named.keys()].some((name) => keepIndices || !INDEX.test(name))) return objectOf(item, keepIndices);
  const indexed = sortedBy([...named], ([index]) => numericOrder(index)).map(([, branch]) => branch);
  return [...indexed, ...unnamed].map((value) => nestedValue(value, keepIndices));
}

/** Reads brackets in keys as nesting. Every value is kept, even where two keys disagree on the shape. */
export function nest(pairs: readonly QueryPair[], keepIndices: boolean): Record<string, QueryValue> {
  const root = newBranch();
  for (const { key, value } of pairs) {
    const [name, steps] = pathOf(key);
    let branch = namedBranch(root, name);
    for (const step of steps) branch = step === "" ? appendedBranch(branch) : namedBranch(branch, step);
    branch.unnamed.push(value);
  }
  return objectOf(root, keepIndices);
}
