import type { Span } from "../span.ts";
import type { HostMark } from "./analysis.ts";
import { type Reading, readingsOf, skeletonOf } from "./readings.ts";
import type { Ending, Targets } from "./targets.ts";

/** A stretch of a host that reads as a target, or as its name. */
export interface Resemblance extends Ending, Span {
  /** The stretch, lined up with the target. */
  readonly marks: readonly HostMark[];
  readonly loose: boolean;
  /** How many characters had to stand for anything at all. */
  readonly guesses: number;
}

/** How far a walk has come in the host and in the skeleton, and the step before. */
interface Step {
  readonly index: number;
  readonly prefix: string;
  readonly loose: boolean;
  readonly guesses: number;
  readonly previous: Step | null;
}

const MOST_GUESSES = 2;

/** No table knows every likeness. In a label that is deceptive anyway, an odd character may stand for any letter, or none. */
const ANYTHING: readonly Reading[] = ["", ..."abcefghijklnopqrstuvxyz0123456789-.", "rn", "vv", "cl"].map(
  (skeleton) => ({ skeleton, loose: true }),
);

/** Cuts the host and the target wherever a character ends in both. */
function align(host: string, last: Step, spelled: string): HostMark[] {
  const ends = new Map([[0, 0]]);
  let length = 0;
  let offset = 0;
  for (const character of spelled) {
    length += skeletonOf(character).length;
    offset += character.length;
    ends.set(length, offset);
  }
  const marks: HostMark[] = [];
  let end = last;
  for (let step = last.previous; step !== null; step = step.previous) {
    const from = ends.get(step.prefix.length);
    if (from === undefined) continue;
    const resembles = spelled.slice(from, ends.get(end.prefix.length));
    marks.unshift({
      start: step.index,
      end: end.index,
      resembles,
      offending: host.slice(step.index, end.index) !== resembles,
    });
    end = step;
  }
  return marks;
}

/** Where a word of a host can start or end: beside a dot, a hyphen, or anything else that is no letter or digit. */
const WORD_BREAK = /[^\p{L}\p{M}\p{N}]|[ノ丿ー一]/u;

function endsWord(host: string, index: number): boolean {
  return index === host.length || WORD_BREAK.test(String.fromCodePoint(host.codePointAt(index) ?? 0));
}

function walk(
  host: string,
  start: number,
  targets: Targets,
  mayGuess: (index: number) => boolean,
  found: Resemblance[],
): void {
  // Breadth first and fewest guesses first, so that the plainest reading reaches each state.
  const queues: Step[][] = [[{ index: start, prefix: "", loose: false, guesses: 0, previous: null }], [], []];
  const seen = new Set<string>();
  for (const queue of queues) {
    for (const step of queue) {
      const { index, prefix, loose, guesses } = step;
      const state = `${index} ${prefix}`;
      if (seen.has(state)) continue;
      seen.add(state);
      for (const { target, whole } of targets.at(prefix) ?? []) {
        if (!endsWord(host, index)) break;
        const marks = align(host, step, whole ? target.unicode : target.name);
        found.push({ target, whole, start, end: index, marks, loose, guesses });
      }
      if (index === host.length) continue;
      const character = String.fromCodePoint(host.codePointAt(index) ?? 0);
      const follow = (readings: readonly Reading[], cost: number) => {
        for (const reading of readings) {
          const next = prefix + reading.skeleton;
          if (next !== "" && targets.at(next) === undefined) continue;
          queues[guesses + cost]?.push({
            index: index + character.length,
            prefix: next,
            loose: loose || reading.loose,
            guesses: guesses + cost,
            previous: step,
          });
        }
      };
      follow(readingsOf(character), 0);
      if (guesses < MOST_GUESSES && character >= "\x80" && mayGuess(index)) follow(ANYTHING, 1);
    }
  }
}

/** Every stretch of a host, in Unicode, that starts and ends with a word and can be read as a target. */
export function resemblances(
  host: string,
  sets: readonly Targets[],
  mayGuess: (index: number) => boolean,
): Resemblance[] {
  const found: Resemblance[] = [];
  for (let start = 0; start < host.length; start++) {
    if (start > 0 && !".-_".includes(host.charAt(start - 1))) continue;
    for (const targets of sets) walk(host, start, targets, mayGuess, found);
  }
  return found;
}
