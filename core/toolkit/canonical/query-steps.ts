import { percentDecode } from "../../text/percent.ts";
import { numericOrder, sortedBy } from "../query/order.ts";
import { splitPair } from "../query/pairs.ts";
import type { Steps } from "./options.ts";

const INDEX = /\[(\d+)\]/g;
const ENCODED_INDEX = /%5B\d+%5D/g;

/** Decoded to one character for each byte, so that texts which are not UTF-8 stay apart. */
function bytesOf(text: string): string {
  return text.replaceAll("+", " ").replace(/%([\dA-F]{2})/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
}

function sortKey(pair: string): string {
  return bytesOf(splitPair(pair)[0]).replace(INDEX, (_, digits) => `[${numericOrder(digits)}]`);
}

/** A flag is not empty: it says something by being there. */
function isEmpty(pair: string): boolean {
  return splitPair(pair).includes("");
}

function withoutDuplicates(pairs: readonly string[]): string[] {
  const seen = new Set<string>();
  return pairs.filter((pair) => {
    const decoded = JSON.stringify(splitPair(pair).map((text) => text && bytesOf(text)));
    return !seen.has(decoded) && seen.add(decoded);
  });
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

/** Takes a query whose percent-encoding is normalized. Pairs are compared decoded, and kept as written. */
export function applyQuerySteps(query: string, steps: Steps): string | null {
  const { isTracker } = steps;
  const untracked = (pairs: string[]) =>
    isTracker === null ? pairs : pairs.filter((pair) => !isTracker(percentDecode(splitPair(pair)[0])));
  const spelled = steps.dropIndices ? query.replaceAll("[", "%5B").replaceAll("]", "%5D") : query;
  let pairs = untracked(spelled.split("&"));
  if (steps.dropEmptyPairs) pairs = pairs.filter((pair) => !isEmpty(pair));
  // By losing its index, a key can turn into a listed one and a pair into a duplicate.
  if (steps.dropIndices) pairs = untracked(withoutIndices(pairs));
  if (steps.dropDuplicatePairs) pairs = withoutDuplicates(pairs);
  if (steps.sortQuery) pairs = sortedBy(pairs, sortKey);
  return pairs.length === 0 ? null : pairs.join("&");
}
