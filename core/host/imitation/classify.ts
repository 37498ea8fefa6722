// Decides which resemblances are imitations, and which are what honest hosts do anyway.

import { isAscii } from "../../text/percent.ts";
import { isDistinctive, isEverydayName } from "../borrowing/names.ts";
import type { Suspect } from "../evidence.ts";
import { nameOf, registrySuffix } from "../names/site.ts";
import { isBeyondChance } from "./coincidence.ts";
import { type Disguise, disguiseOf, L_FOR_I, NOT_LATIN } from "./disguise.ts";
import { isBucket, isSubdomainTrick } from "./domain-as-subdomain.ts";
import { chanceOfHonestSpelling } from "./honest-spelling.ts";
import { LETTER_BITS } from "./match-odds.ts";
import type { Resemblance } from "./resemblance.ts";
import { TARGET_SOURCES } from "./targets.ts";
import { COMMON_WORDS, NEIGHBOURING_WORDS } from "./well-known.ts";

export interface Imitation extends Resemblance {
  readonly code: "lookalike-host" | "domain-as-subdomain" | "similar-host";
}

/** The host, or some of its labels, read as the target's whole domain. */
function imitatesDomain(host: Suspect, hit: Resemblance, disguise: Disguise): boolean {
  const { target, start, end } = hit;
  const { name, source } = target;
  const text = host.unicode.slice(start, end);
  const written = nameOf(text);
  // shop.ci beside shop.cl is another country, not a trick.
  if (end === host.unicode.length && text === `${name}.${registrySuffix(host.ascii)}`) return false;
  switch (disguise) {
    case "deceptive":
      return true;
    case "foreign":
    case "accent":
      // Of two internationalized names on one page, nothing says which is the real one.
      return source !== "peer" || isAscii(target.unicode);
    case "ascii":
      return source !== "peer" || name.length >= 4;
    case "slight":
      // studio5 beside studios is a numbering.
      if (source === "peer" || written === `${name.slice(0, -1)}5`) return false;
      if (source !== "well-known") return name.length >= 3;
      // lng.com is some other site. In front of another domain, it is not.
      return !NEIGHBOURING_WORDS.has(written) && (name.length >= 4 || isSubdomainTrick(host, hit));
    default:
      return false;
  }
}

/** A word of the host reads as the target's name alone, which takes a longer name to be sure of. */
function imitatesName(
  host: Suspect,
  { target: { name }, loose, unsure, doubt, start, end }: Resemblance,
  disguise: Disguise,
): boolean {
  const distinctive = name.length >= 6 && !COMMON_WORDS.has(name);
  switch (disguise) {
    case "deceptive":
      return name.length >= 4;
    case "ascii":
      return name.length >= 5;
    case "foreign":
      return isAscii(name) && (unsure === 0 && doubt <= 1 ? name.length >= 5 : distinctive && loose + unsure === 1);
    case "accent":
      return distinctive;
    case "slight":
      return distinctive && /^[\w-]*[a-z]$/.test(host.unicode.slice(start, end));
    default:
      return false;
  }
}

const LETTER = /\p{L}/u;
/** As in amazônia, which is a word of its own. */
const INFLECTION = /^[aeiou]\p{L}{0,3}(?!\p{L})/u;

/** Another word stands beside the name, so only a distinctive name in a telling disguise counts. */
function imitatesInWord({ unicode }: Suspect, { target, start, end, marks }: Resemblance, disguise: Disguise): boolean {
  if (disguise === "deceptive") return !isEverydayName(target);
  if (!isDistinctive(target, 6) || disguise === "harmless") return false;
  if (disguise === "slight" && !/ii|lll/.test(unicode.slice(start, end))) return false;
  const after = unicode.slice(end);
  if (LETTER.test(unicode.charAt(start - 1)) && LETTER.test(after.charAt(0))) return false;
  return marks.some((mark) => {
    if (!mark.offending) return false;
    const written = unicode.slice(mark.start, mark.end);
    if (!isAscii(written)) return !INFLECTION.test(after);
    // At the edge of a name, a digit or rn may belong to the other text: x1cloud, shop10, swisscornet.
    if (/\d/.test(written)) return mark.start > start && (mark.end < end || LETTER.test(after.charAt(0)));
    return mark.end < end;
  });
}

/** Ten thousand names have many honest neighbours. */
function imitatesPopular(
  { unicode }: Suspect,
  { target: { name }, whole, doubt, start, end }: Resemblance,
  disguise: Disguise,
): boolean {
  if (disguise === "ascii") return whole && name.length >= 6;
  if (disguise === "slight")
    return whole && name.length >= 6 && L_FOR_I.test(unicode.slice(start, end)) && !L_FOR_I.test(name);
  if (disguise === "harmless") return false;
  // A word that is wholly in another script must be the name's very twin.
  if (!/[a-z]/.test(nameOf(unicode.slice(start, end)))) return doubt === 0 && name.length >= 5;
  return name.length >= (whole ? 3 : 5);
}

function imitates(host: Suspect, hit: Resemblance, disguise: Disguise): boolean {
  if (hit.target.source === "popular") return imitatesPopular(host, hit, disguise);
  if (hit.joined) return imitatesInWord(host, hit, disguise);
  if (!hit.whole) return imitatesName(host, hit, disguise);
  return (hit.start === 0 || host.unicode[hit.start - 1] === ".") && imitatesDomain(host, hit, disguise);
}

function classify(host: Suspect, hit: Resemblance): Imitation["code"] | null {
  const { target, whole } = hit;
  if (target.ascii === host.site.registrableDomain) return null;
  const disguise = disguiseOf(host, hit);
  if (disguise === "none") {
    if (!whole || !isSubdomainTrick(host, hit)) return null;
    return isBucket(host.ascii) ? "similar-host" : "domain-as-subdomain";
  }
  // Loose readings are likenesses to Latin. Between two names in another script they would confuse honest words.
  if (hit.doubt > 0 && disguise !== "deceptive" && NOT_LATIN.test(target.name)) return null;
  if (!isBeyondChance(host, hit) || !imitates(host, hit, disguise)) return null;
  const honest = chanceOfHonestSpelling(host, hit, disguise);
  return honest === "certain" ? null : honest === "possible" ? "similar-host" : "lookalike-host";
}

const changes = ({ marks }: Resemblance) => marks.filter(({ offending }) => offending).length;

/** How much of the host a resemblance explains, in bits. */
const fit = ({ start, end, doubt }: Resemblance) => LETTER_BITS * (end - start) - doubt;

function moreConvincingFirst(a: Resemblance, b: Resemblance): number {
  return (
    Number(b.whole) - Number(a.whole) ||
    fit(b) - fit(a) ||
    changes(a) - changes(b) ||
    TARGET_SOURCES.indexOf(a.target.source) - TARGET_SOURCES.indexOf(b.target.source)
  );
}

/** The most convincing imitation among a host's resemblances. */
export function bestImitation(host: Suspect, hits: Resemblance[]): Imitation | null {
  for (const hit of hits.sort(moreConvincingFirst)) {
    const code = classify(host, hit);
    // A site's own bucket is no imitation, though a list may have the site too.
    if (code === "similar-host" && hit.target.source !== "well-known" && changes(hit) === 0) return null;
    if (code !== null) return { ...hit, code };
  }
  return null;
}
