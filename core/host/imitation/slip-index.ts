import { isOneSlip } from "../../text/slips.ts";
import type { Target } from "./targets.ts";

/** Shorter names are one letter from many honest ones. */
const SHORTEST_NAME = 4;

/** The two keys under which a name of this length is filed: its first half and its last, without the middle. */
function halvesOf(text: string, length: number): string[] {
  const half = (length - 1) >> 1;
  return [`${length} starts ${text.slice(0, half)}`, `${length} ends ${text.slice(-half)}`];
}

/** Finds the names that are one slip from a text. A slip leaves one half of a name as it was, so they are filed by both. */
export class SlipIndex {
  readonly #byHalf = new Map<string, Target[]>();

  constructor(targets: Iterable<Target>) {
    for (const target of targets) {
      if (target.name.length < SHORTEST_NAME) continue;
      for (const key of halvesOf(target.name, target.name.length)) {
        if (!this.#byHalf.get(key)?.push(target)) this.#byHalf.set(key, [target]);
      }
    }
  }

  near(text: string): Target[] {
    const found: Target[] = [];
    for (let length = Math.max(text.length - 1, SHORTEST_NAME); length <= text.length + 1; length++) {
      for (const key of halvesOf(text, length)) {
        for (const target of this.#byHalf.get(key) ?? []) if (isOneSlip(text, target.name)) found.push(target);
      }
    }
    return found;
  }
}
