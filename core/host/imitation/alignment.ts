import type { HostMark } from "../analysis.ts";
import { skeletonOf } from "../unicode/readings.ts";

/** A place between two characters of a host, and how much of a skeleton was read up to it. */
export interface Place {
  readonly index: number;
  readonly read: number;
}

/** Cuts a host and the text it reads as wherever a character ends in both. Accents stay with their letter. */
export function align(host: string, places: readonly Place[], spelled: string): HostMark[] {
  const offsets = new Map([[0, 0]]);
  let length = 0;
  let offset = 0;
  for (const character of spelled) {
    length += skeletonOf(character).length;
    offset += character.length;
    offsets.set(length, offset);
  }
  const cuts = places.filter(
    ({ index, read }, order) =>
      offsets.has(read) && !(order > 0 && places[order + 1]?.read === read && skeletonOf(host.charAt(index)) === ""),
  );
  return cuts.slice(1).map((to, order) => {
    const from = cuts[order] ?? to;
    const resembles = spelled.slice(offsets.get(from.read), offsets.get(to.read));
    return { start: from.index, end: to.index, resembles, offending: host.slice(from.index, to.index) !== resembles };
  });
}
