import { firstDifference } from "@core/text";

const ORIGIN = /^(?:[a-z][a-z\d+.-]*:)?\/\/[^/?#]*/i;

/** Where the segment or the parameter that holds an offset starts, at its delimiter. */
const startOfPart = (url: string, offset: number) =>
  Math.max(0, ...Array.from("/?&#", (delimiter) => url.lastIndexOf(delimiter, offset)));

/**
 * Cuts a link into its origin, a middle that may give way, and the part that tells it from its neighbours: its last
 * segment, or a later part if a neighbour shares that. A fault, at `faultAt`, is never in the middle.
 */
export function cutForRow(
  url: string,
  neighbours: readonly string[],
  faultAt: number | null,
): [string, string, string] {
  const origin = ORIGIN.exec(url)?.[0] ?? "";
  const pathEnd = /[?#]|$/.exec(url)?.index ?? 0;
  const last = startOfPart(url, Math.max(0, pathEnd - 2));
  const shared = Math.max(0, ...neighbours.map((other) => firstDifference(url, other) ?? 0));
  // Folders that differ under one file name, as in /en/index.html and /de/index.html.
  const sameName = neighbours.some((other) => other !== url && other.endsWith(url.slice(last)));
  const telling = sameName || shared > pathEnd ? startOfPart(url, Math.min(shared, url.length - 1)) : last;
  const start = Math.max(origin.length, Math.min(telling, faultAt === null ? telling : startOfPart(url, faultAt)));
  return [origin, url.slice(origin.length, start), url.slice(start)];
}
