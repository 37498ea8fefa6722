import { countOf, listOf } from "../../../text/visible.ts";
import type { Machine } from "../../../whatwg/machine.ts";
import type { State } from "../../../whatwg/parser.ts";
import { trimmedSpan } from "../../../whatwg/source.ts";
import { AUTHORITY } from "./authority.ts";
import type { Clauses, Move } from "./move.ts";
import { OPENING } from "./opening.ts";
import { PATH } from "./path.ts";

const CLAUSES: Required<Clauses> = { ...OPENING, ...AUTHORITY, ...PATH, hostname: AUTHORITY.host };

/** One sentence on what a state just did. */
export function describeMove(state: State, move: Move): string {
  const clause = CLAUSES[state](move);
  return `${clause.charAt(0).toUpperCase()}${clause.slice(1)}.`;
}

/** One sentence on what the parser did before its first state. */
export function describeStart(input: string, machine: Machine, baseGiven: boolean): string {
  if (machine.limit === "urlLength") return machine.reason ?? "";
  const { start, end } = trimmedSpan(input);
  const trimmed = input.length - (end - start);
  const inner = end - start - machine.input.length;
  const done = [
    trimmed > 0 &&
      `trims ${countOf(trimmed, "space or control character", "spaces or control characters")} from the ends`,
    inner > 0 && `removes ${countOf(inner, "tab or newline", "tabs or newlines")}`,
    "starts with an empty URL record",
  ].filter((clause) => clause !== false);
  if (machine.base !== null) return `The parser ${listOf(done)}, and has a base URL to use.`;
  return `The parser ${listOf(done)}${baseGiven ? ". The base is not a valid URL, so it is ignored" : ""}.`;
}
