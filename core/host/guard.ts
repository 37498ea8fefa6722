import { assertString } from "../arguments.ts";
import { BoundedCache } from "../bounded-cache.ts";
import { LIMITS } from "../limits.ts";
import { parseHost } from "../whatwg/host/parse-host.ts";
import { runParser } from "../whatwg/parser.ts";
import type { HostAnalysis } from "./analysis.ts";
import { analyze, MAY_IMITATE_PEER } from "./analyze.ts";
import { Targets, type Watchlist } from "./imitation/targets.ts";
import { WELL_KNOWN_DOMAINS } from "./imitation/well-known.ts";
import { spanInWritten } from "./names/labels.ts";
import { siteParts, withoutRootDot } from "./names/site.ts";

/** What DNS can hold. A longer name is nobody's domain. */
const LONGEST_NAME = 253;
/** One full label and a suffix. This bounds the memory that a page's domains take. */
const LONGEST_PEER = 100;

let wellKnown: Targets | undefined;

function wellKnownTargets(): Targets {
  if (wellKnown === undefined) {
    wellKnown = new Targets();
    for (const domain of WELL_KNOWN_DOMAINS) wellKnown.add(domain, "well-known");
  }
  return wellKnown;
}

/** The host in what someone typed: a domain, a wildcard or a URL. */
export function hostInEntry(entry: string): string | null {
  const text = entry.trim().replace(/^\*?\./, "");
  const parsed = parseHost(text) ?? runParser(text.includes("://") ? text : `https://${text}`).url.host;
  return parsed ? withoutRootDot(parsed) : null;
}

/** The host to protect for what someone typed. Null if it names no registrable domain. */
export function protectedHost(entry: string): string | null {
  const host = hostInEntry(entry);
  const domain = host && host.length <= LONGEST_NAME ? siteParts(host).registrableDomain : null;
  return domain && (host === `www.${domain}` ? domain : host);
}

/** Judges hosts against the domains that matter on one page, each host once. */
export class Guard {
  /** True once a domain has been turned away at the peerDomains limit. */
  peersCut = false;
  readonly #watchlist: Watchlist = { chosen: new Targets(), wellKnown: wellKnownTargets(), peers: new Targets() };
  readonly #verdicts = new BoundedCache<HostAnalysis>(4096);
  /** Verdicts that a new peer can change. */
  #provisional = new BoundedCache<HostAnalysis>(4096);
  readonly #judge = (host: string) => analyze(host, this.#watchlist);

  /** `ownHost` is the page's, serialized. Entries of `protect` that name no domain are passed over. */
  constructor(ownHost: string | null, protect: readonly string[] = []) {
    const { chosen } = this.#watchlist;
    for (const host of protect.flatMap((entry) => protectedHost(entry) ?? [])) {
      chosen.add(siteParts(host).registrableDomain ?? host, "protected");
      chosen.add(host, "protected", false);
    }
    // A page that is itself a spoof earns no protection, or the real site would be called its imitation.
    const own = ownHost && ownHost.length <= LONGEST_NAME ? siteParts(ownHost).registrableDomain : null;
    if (own !== null && !this.#isDeceptive(own)) chosen.add(own, "own");
  }

  #isDeceptive(domain: string): boolean {
    const { findings } = this.#judge(domain);
    return findings.some(({ code, severity }) => severity !== "info" && code !== "typo-host");
  }

  /** Takes a serialized host. The findings' spans are in its Unicode form. */
  analyze(host: string): HostAnalysis {
    const provisional = this.#watchlist.peers.domains.size > 0 && MAY_IMITATE_PEER.test(host);
    return (provisional ? this.#provisional : this.#verdicts).get(host, this.#judge);
  }

  /** True for a host under a well-known, protected or own domain. */
  knows(host: string): boolean {
    const domain = siteParts(host).registrableDomain ?? "";
    return this.#watchlist.wellKnown.domains.has(domain) || this.#watchlist.chosen.domains.has(domain);
  }

  /** Guards another domain that the page links to. Returns true if it is new. */
  addPeer(domain: string | null): boolean {
    const { peers } = this.#watchlist;
    if (domain === null || domain.length > LONGEST_PEER) return false;
    if (peers.domains.size >= LIMITS.peerDomains) {
      this.peersCut ||= !peers.domains.has(domain);
      return false;
    }
    if (!peers.add(domain, "peer", false)) return false;
    this.#provisional = new BoundedCache(4096);
    return true;
  }

  /** True if a peer that was added after this verdict overturns it. */
  imitatesPeer({ ascii, imitates }: Pick<HostAnalysis, "ascii" | "imitates">): boolean {
    return imitates === null && MAY_IMITATE_PEER.test(ascii) && this.analyze(ascii).imitates !== null;
  }
}

const guards = new BoundedCache<Guard>(64);

/** A shared guard, without peers. */
export function guardFor(ownHost: string | null, protect: readonly string[] | undefined): Guard {
  if (protect != null && !(Array.isArray(protect) && protect.every((entry) => typeof entry === "string"))) {
    throw new TypeError("protect must be an array of strings");
  }
  const key = protect?.length ? JSON.stringify([ownHost, protect]) : (ownHost ?? "");
  return guards.get(key, () => new Guard(ownHost, protect ?? []));
}

export interface HostOptions {
  /** Domains to guard against imitation, beside the built-in ones. */
  readonly protect?: readonly string[] | undefined;
}

/** Says whether a host is what it looks like. Null where the host parser fails. Findings have spans in `host`. */
export function analyzeHost(host: string, options?: HostOptions): HostAnalysis | null {
  assertString(host, "host");
  const ascii = host.length > LIMITS.urlLength ? null : parseHost(host);
  if (ascii === null) return null;
  const analysis = guardFor(null, options?.protect).analyze(ascii);
  const findings = analysis.findings.map((found) => ({ ...found, ...spanInWritten(found, analysis.unicode, host) }));
  return { ...analysis, findings };
}
