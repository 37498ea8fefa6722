import { type Evidence, registeredSpan, type Suspect } from "../evidence.ts";
import { readingsOf } from "../unicode/readings.ts";
import { bestImitation, type Imitation } from "./classify.ts";
import { L_FOR_I } from "./disguise.ts";
import { subdomainEvidence } from "./domain-as-subdomain.ts";
import { lookalikeEvidence } from "./lookalike-host.ts";
import { mayPassForPopular, popularTargets } from "./popular.ts";
import { joinedResemblances, resemblances } from "./resemblance.ts";
import { similarEvidence } from "./similar-host.ts";
import type { Targets } from "./targets.ts";
import { guessableOffsets } from "./wildcards.ts";

/** A strong likeness takes a character beyond ASCII, a digit that stands for a letter, or a telling pair. */
const MAY_BE_DISGUISED = /\P{ASCII}|[a-z][01]|[01][a-z]|rn|vv|ii|lll/u;

const hasFaintReading = (character: string) => readingsOf(character).some(({ basis }) => basis === "faint");

/** Tries faint readings and guesses only if there are any, and the others leave some doubt. */
function amongWords(host: Suspect, sets: readonly Targets[]): Imitation | null {
  const hits = resemblances(host.unicode, sets);
  const read = bestImitation(host, hits);
  if (host.ascii === host.unicode || (read?.whole && read.doubt === 0)) return read;
  const guessable = guessableOffsets(host);
  if (guessable.size === 0 && ![...host.unicode].some(hasFaintReading)) return read;
  return bestImitation(host, [...hits, ...resemblances(host.unicode, sets, guessable)]);
}

function amongPopular(host: Suspect): Imitation | null {
  const { start, end } = registeredSpan(host);
  const name = host.unicode.slice(start, end);
  if (!MAY_BE_DISGUISED.test(name) && !L_FOR_I.test(name)) return null;
  if (host.ascii === host.unicode && !mayPassForPopular(host.ascii.slice(start))) return null;
  const hits = resemblances(host.unicode, [popularTargets()], undefined, start);
  return bestImitation(
    host,
    hits.filter((hit) => hit.start === start && hit.end === (hit.whole ? host.unicode.length : end)),
  );
}

export function findImitation(host: Suspect, guarded: readonly Targets[], peers: Targets | null): Imitation | null {
  const found = amongWords(host, peers === null ? guarded : [...guarded, peers]);
  if (found?.whole) return found;
  // A whole popular domain explains a host better than a part of a guarded one.
  const popular = amongPopular(host);
  if (found !== null) return popular?.whole ? popular : found;
  if (popular !== null || !MAY_BE_DISGUISED.test(host.unicode)) return popular;
  return bestImitation(host, joinedResemblances(host.unicode, guarded));
}

const EVIDENCE = {
  "lookalike-host": lookalikeEvidence,
  "domain-as-subdomain": subdomainEvidence,
  "similar-host": similarEvidence,
};

export function imitationEvidence(host: Suspect, imitation: Imitation): Evidence {
  return EVIDENCE[imitation.code](host, imitation);
}
