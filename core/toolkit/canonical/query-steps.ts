import { percentDecode } from "../../text/percent.ts";
import { numericOrder, sortedBy } from "../query/order.ts";
import { splitPair } from "../query/pairs.ts";
import type { Steps } from "./options.ts";

const INDEX = /\[(\d+)\]/g;
const ENCODED_INDEX = /%5B\d+%5D/g;

/** One character for each byte, so that keys which are not UTF-8 stay apart. */
function keyOf(pair: string): string {
  return splitPair(pair)[0].replace(/%([\dA-F]{2})/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
}

function sortKey(pair: string): string {
  return keyOf(pair).replace(INDEX, (_, digits) => `[${numericOrder(digits)}]`);
}

/** Two equal items of a list are no duplicates. That also keeps k[0]=a&k[1]=a whole once its indices are gone. */
function withoutDuplicates(pairs: readonly string[]): string[] {
  const seen = new Set<string>();
  return pairs.filter((pair) => (!seen.has(pair) && seen.add(pair)) || keyOf(pair).includes("[]"));
}

/** The items of each list trade places among themselves, so nothing else moves. */
function withoutIndices(pairs: readonly string[]): string[] {
  const lists = new Map<string, { places: number[]; items: string[] }>();
  pairs.forEach((pair, place) => {
    const start = splitPair(pair)[0].search(ENCODED_INDEX);
    if (start < 0) return;
    const name = pair.slice(0, start);
    const list = lists.get(name) ?? { places: [], items: [] };
    lists.set(name, list);
    list.places.push(place);
    list.items.push(pair);
  });
  const result = [...pairs];
  for (const { places, items } of lists.values()) {
    sortedBy(items, sortKey).forEach((pair, rank) => {
      const [key] = splitPair(pair);
      result[places[rank] ?? 0] = key.replace(ENCODED_INDEX, "%5B%5D") + pair.slice(key.length);
    });
  }
  return result;
}

/** Takes a query whose percent-encoding is normalized. Pairs are compared as written: "+" need not be a space. */
export function applyQuerySteps(query: string, steps: Steps): string | null {
  const { isTracker } = steps;
  const untracked = (pairs: string[]) =>
    isTracker === null ? pairs : pairs.filter((pair) => !isTracker(percentDecode(splitPair(pair)[0])));
  const spelled = steps.dropIndices ? query.replaceAll("[", "%5B").replaceAll("]", "%5D") : query;
  let pairs = untracked(spelled.split("&"));
  if (steps.dropEmptyPairs) pairs = pairs.filter((pair) => pair !== "" && pair !== "=");
  if (steps.dropDuplicatePairs) pairs = withoutDuplicates(pairs);
  // A key can turn into a listed one by losing its index.
  if (steps.dropIndices) pairs = untracked(withoutIndices(pairs));
  if (steps.sortQuery) pairs = sortedBy(pairs, sortKey);
  return pairs.length === 0 ? null : pairs.join("&");
}
