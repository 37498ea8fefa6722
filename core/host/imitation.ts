// Decides which resemblances are imitations, and which are what honest hosts do anyway.
import { overlaps, type Span } from "../span.ts";
import { isAscii } from "../text/percent.ts";
import type { Resemblance } from "./resemblance.ts";
import { nameOf, registrySuffix, type SiteParts } from "./site.ts";
import { COMMON_WORDS } from "./well-known.ts";

export interface Suspect extends SiteParts {
  readonly ascii: string;
  /** Without a trailing dot. */
  readonly unicode: string;
  /** Where the public suffix starts in `unicode`. */
  readonly suffixStart: number;
  /** The labels that are deceptive in themselves. */
  readonly deceptive: readonly Span[];
}

/** How a stretch differs from its target, from the most telling way to the least. */
type Disguise = "deceptive" | "foreign" | "ascii" | "accent" | "slight" | "unaccented" | "none";

/** CDNs, analytics services and proxies that name a host after the customer or site it serves. */
const ALIAS_ZONES =
  /\.(?:(?:edgekey|edgesuite|akadns|akamaized|akamaihd|cdn\.cloudflare|global\.(?:prod|ssl)\.fastly|llnwd|omtrdc|2o7|cdngc|trafficmanager|c\.footprint|cdn\.dnsv1)\.(?:net|com)|cdn\.ampproject\.org|translate\.goog|idm\.oclc\.org|mcas\.ms|(?:ez|lib)?proxy\d*\.(?:[\w-]+\.)+(?:edu|ac\.\w\w|edu\.\w\w))$/;
/** Storage buckets are often named after their owner's domain, but anyone can name one. */
const BUCKETS = /\.(?:s3(?:[.-][\w-]+)*\.amazonaws|storage\.googleapis)\.com$/;
const SLIGHT = /^(?:i l|l i|c[li1] d|d cl|[3459] .)$/;
const NOT_LATIN = /[^\p{sc=Latin}\p{sc=Common}\p{sc=Inherited}]/u;

function disguiseOf(host: Suspect, hit: Resemblance): Disguise {
  const swaps = hit.marks
    .filter(({ offending }) => offending)
    .map(({ start, end, resembles }) => ({ text: host.unicode.slice(start, end), resembles: resembles ?? "" }));
  if (swaps.length === 0) return "none";
  const written = swaps.map(({ text }) => text).join("");
  if (!isAscii(written)) {
    if (host.deceptive.some((label) => overlaps(label, hit))) return "deceptive";
    return NOT_LATIN.test(written) ? "foreign" : "accent";
  }
  const tricks = swaps.filter(({ resembles }) => isAscii(resembles));
  if (tricks.length === 0) return NOT_LATIN.test(hit.target.name) ? "foreign" : "unaccented";
  // Of two domains on one page, only the one that spells a letter with a digit or a pair can be the imitation.
  const telling = hit.target.source === "peer" ? /^(?:[01] [oil]|rn m|vv w)$/ : null;
  const slight = tricks.every(({ text, resembles }) =>
    telling ? !telling.test(`${text} ${resembles}`) : SLIGHT.test(`${text} ${resembles}`),
  );
  return slight ? "slight" : "ascii";
}

/** The host, or a stretch of it, reads as the target's whole domain. */
function imitatesDomain(host: Suspect, hit: Resemblance, disguise: Disguise): boolean {
  const { name, source, unicode } = hit.target;
  const text = host.unicode.slice(hit.start, hit.end);
  // shop.ci beside shop.cl is another country, not a trick.
  if (nameOf(text) === name && hit.end === host.unicode.length && registrySuffix(host.ascii) !== null && isAscii(text))
    return false;
  switch (disguise) {
    case "deceptive":
      return source !== "peer" || hit.guesses < 2;
    case "foreign":
    case "accent":
      return source !== "peer" || isAscii(unicode);
    case "ascii":
      return source !== "peer" || name.length >= 4;
    case "slight":
      // studio5 beside studios is a numbering.
      return source !== "peer" && name.length >= 4 && !COMMON_WORDS.has(name) && !/[3459]$/.test(nameOf(text));
    default:
      return false;
  }
}

/** A word of the host reads as the target's name alone, which takes more to be sure of. */
function imitatesName(
  { target: { name }, loose, start, end }: Resemblance,
  disguise: Disguise,
  host: Suspect,
): boolean {
  if (disguise === "deceptive") return name.length >= 4;
  if (disguise === "ascii") return name.length >= 5;
  if (disguise === "foreign") return name.length >= 5 && !loose && isAscii(name);
  if (disguise !== "accent" && disguise !== "slight") return false;
  return name.length >= 6 && !COMMON_WORDS.has(name) && !/[3459]$/.test(host.unicode.slice(start, end));
}

/** The target's domain stands, unchanged, at the front of a host that belongs to someone else. */
function isUsedAsSubdomain(host: Suspect, { target, end }: Resemblance): boolean {
  const rest = host.unicode.slice(end);
  // google.com.au is a country domain, whether or not the suffix list has its ending.
  if (target.source === "peer" || end >= host.suffixStart || /^\.[a-z]{2}$/.test(rest)) return false;
  if (
    host.registrableDomain !== null &&
    nameOf(host.registrableDomain) === nameOf(target.ascii) &&
    rest.split(".").length <= 3
  )
    return false;
  // web.de.example.com is a company's German web server.
  const countryCode = /\.[a-z]{2}$/.test(target.ascii);
  if (target.source === "well-known" && countryCode && (COMMON_WORDS.has(target.name) || target.ascii.length <= 5))
    return false;
  if (rest.startsWith("-") && countryCode && target.source === "well-known") return false;
  return !ALIAS_ZONES.test(host.ascii) && !(target.source === "own" && BUCKETS.test(host.ascii));
}

export interface Imitation extends Resemblance {
  readonly code: "lookalike-host" | "domain-as-subdomain";
}

function classify(host: Suspect, hit: Resemblance): Imitation["code"] | null {
  const { target, whole, guesses, start } = hit;
  if (target.ascii === host.registrableDomain || guesses * 3 > target.name.length) return null;
  const disguise = disguiseOf(host, hit);
  // Loose readings are likenesses to Latin. Between two names in another script they would confuse honest words.
  if (hit.loose && disguise !== "deceptive" && NOT_LATIN.test(target.name)) return null;
  if (!whole) return imitatesName(hit, disguise, host) ? "lookalike-host" : null;
  if (start > 0 && host.unicode[start - 1] !== ".") return null;
  if (disguise === "none") return isUsedAsSubdomain(host, hit) ? "domain-as-subdomain" : null;
  return imitatesDomain(host, hit, disguise) ? "lookalike-host" : null;
}

const SOURCE_ORDER = ["protected", "own", "well-known", "peer"];

/** The most convincing imitation among a host's resemblances. */
export function bestImitation(host: Suspect, hits: readonly Resemblance[]): Imitation | null {
  const changed = ({ marks }: Resemblance) => marks.filter(({ offending }) => offending).length;
  const imitations = hits.flatMap((hit) => {
    const code = classify(host, hit);
    return code === null ? [] : [{ ...hit, code }];
  });
  imitations.sort(
    (a, b) =>
      Number(b.whole) - Number(a.whole) ||
      a.guesses - b.guesses ||
      b.end - b.start - (a.end - a.start) ||
      changed(a) - changed(b) ||
      SOURCE_ORDER.indexOf(a.target.source) - SOURCE_ORDER.indexOf(b.target.source),
  );
  return imitations[0] ?? null;
}
