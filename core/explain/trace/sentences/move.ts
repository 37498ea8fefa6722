import { excerpt, nameCharacter } from "../../../text/visible.ts";
import type { Machine } from "../../../whatwg/machine.ts";
import type { State } from "../../../whatwg/parser.ts";
import type { ValidationError } from "../../../whatwg/validation-errors.ts";
import type { Change, Variables } from "../changes.ts";

/** One run of a state, as seen from outside. The sentences report it; they decide nothing. */
export interface Move {
  /** The parser after the step. */
  readonly machine: Machine;
  readonly before: Readonly<Variables>;
  /** At the pointer; empty at the end of the input. */
  readonly character: string;
  readonly changes: readonly Change[];
  readonly errors: readonly ValidationError[];
}

/** What each of some states did, as a clause. */
export type Clauses = Partial<Record<State, (move: Move) => string>>;

/** Short, so that a sentence has a bounded length. */
export function quote(text: string): string {
  return `"${excerpt(text, 40)}"`;
}

export function named({ character }: Move): string {
  return character === "" ? "the end of the input" : nameCharacter(character);
}

export function slash({ character }: Move): string {
  return character === "/" ? '"/"' : '"\\", which a special URL reads as "/",';
}

/** For a step that took "?" or "#". */
export function opens(move: Move): string {
  return `${named(move)} starts the ${move.machine.state}`;
}

/** For a step that added the character to a variable, percent-encoded or not. */
export function appended(move: Move, target: string): string {
  const added = move.changes[0]?.add;
  if (added !== move.character) return `${named(move)} is percent-encoded, and is added to the ${target} as ${added}`;
  if (move.errors.length === 0) return `${named(move)} is added to the ${target}`;
  const fault = move.character === "%" ? "is not followed by two hex digits" : "is not allowed in a URL";
  return `${named(move)} ${fault}, but is added to the ${target} as it is`;
}
