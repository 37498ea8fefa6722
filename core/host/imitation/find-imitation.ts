import type { Evidence, Suspect } from "../evidence.ts";
import { readingsOf } from "../unicode/readings.ts";
import { bestImitation, type Imitation } from "./classify.ts";
import { subdomainEvidence } from "./domain-as-subdomain.ts";
import { lookalikeEvidence } from "./lookalike-host.ts";
import { resemblances } from "./resemblance.ts";
import type { Targets } from "./targets.ts";
import { guessableOffsets } from "./wildcards.ts";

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

export function imitationEvidence(host: Suspect, imitation: Imitation): Evidence {
  return (imitation.code === "lookalike-host" ? lookalikeEvidence : subdomainEvidence)(host, imitation);
}
