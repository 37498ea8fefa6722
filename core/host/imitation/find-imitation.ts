import { excerpt, listOf } from "../../text/visible.ts";
import { nameInHost } from "../unicode/accents.ts";
import { type Evidence, evidence } from "../evidence.ts";
import { guessableOffsets } from "./wildcards.ts";
import { bestImitation, type Imitation } from "./classify.ts";
import { readingsOf } from "../unicode/readings.ts";
import { resemblances } from "./resemblance.ts";
import { OTHER_SCRIPT, scriptsOf } from "../unicode/scripts.ts";
import type { Suspect } from "../suspect.ts";
import type { Targets } from "./targets.ts";

const hasFaintReading = (character: string) => readingsOf(character).some(({ basis }) => basis === "faint");

/** Tries faint readings and guesses only if there are any, and the others leave some doubt. */
export function findImitation(host: Suspect, sets: readonly Targets[]): Imitation | null {
  const hits = resemblances(host.unicode, sets);
  const read = bestImitation(host, hits);
  if (host.ascii === host.unicode || (read?.whole && read.doubt === 0)) return read;
  const guessable = guessableOffsets(host);
  if (guessable.size === 0 && ![...host.unicode].some(hasFaintReading)) return read;
  return bestImitation(host, [...hits, ...resemblances(host.unicode, sets, guessable)]);
}

function describeWritten(text: string): string {
  const [first = "", second] = text;
  if (second !== undefined) {
    return /\p{M}/u.test(second) ? `"${first}" under the mark ${nameInHost(second)}` : `"${excerpt(text)}"`;
  }
  const [script, ...others] = /\p{L}/u.test(first) ? scriptsOf(first) : [];
  const worthNaming = script !== undefined && others.length === 0 && script !== "Latin" && script !== OTHER_SCRIPT;
  return worthNaming ? `the ${script} ${nameInHost(first)}` : nameInHost(first);
}

/** Past two kinds of swap, a list is too long to take in, and the Host view has them all. */
function summarize(swaps: readonly string[]): string {
  const kinds = [...new Set(swaps)];
  return kinds.length <= 2 ? listOf(kinds) : `${swaps.length} changes, such as ${kinds[0]}`;
}

export function imitationEvidence(host: Suspect, imitation: Imitation): Evidence {
  const { code, marks, target } = imitation;
  const swaps = marks
    .filter(({ offending }) => offending)
    .map(({ start, end, resembles }) => {
      const written = describeWritten(host.unicode.slice(start, end));
      return resembles ? `${written} in place of "${excerpt(resembles)}"` : `${written} added`;
    });
  const reason =
    code === "lookalike-host"
      ? `it imitates that name with ${summarize(swaps)}`
      : `it only ${imitation.start === 0 ? "starts with" : "holds"} that name, and belongs to ${excerpt(host.site.registrableDomain ?? host.ascii)}`;
  return evidence(code, `This is not ${excerpt(target.unicode)}: ${reason}.`, imitation, marks);
}
