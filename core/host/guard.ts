import { assertString } from "../arguments.ts";
import { BoundedCache } from "../bounded-cache.ts";
import { LIMITS } from "../limits.ts";
import { detached } from "../text/detached.ts";
import { parseHost } from "../whatwg/host/parse-host.ts";
import type { HostAnalysis } from "./analysis.ts";
import { analyze, MAY_IMITATE_PEER } from "./analyze.ts";
import { Targets, type Watchlist } from "./imitation/targets.ts";
import { NICKNAMES, WELL_KNOWN_DOMAINS } from "./imitation/well-known.ts";
import { spanInWritten } from "./names/labels.ts";
import { siteParts } from "./names/site.ts";
import { LONGEST_NAME, protectedTargets } from "./protected.ts";

/** One full label and a suffix. This bounds the memory that a page's domains take. */
const LONGEST_PEER = 100;

const MOST_SHARED_PEERS = 50;

const newVerdicts = () => new BoundedCache<HostAnalysis>(4096);

let wellKnown: Targets | undefined;

function wellKnownTargets(): Targets {
  if (wellKnown === undefined) {
    wellKnown = new Targets();
    for (const domain of WELL_KNOWN_DOMAINS) wellKnown.add(domain, "well-known");
    for (const [name, domain] of Object.entries(NICKNAMES)) wellKnown.addNickname(name, domain);
  }
  return wellKnown;
}

/** Judges hosts against the domains that matter on one page, each host once. */
export class Guard {
  /** True once a domain has been turned away at the peerDomains limit. */
  peersCut = false;
  readonly #watchlist: Watchlist;
  readonly #verdicts: BoundedCache<HostAnalysis>;
  /** Verdicts that a new peer can change. */
  #provisional: BoundedCache<HostAnalysis> | undefined;
  /** Those of all pages of a site by their peers, which pages with one menu often have in common. */
  readonly #byPeers: BoundedCache<BoundedCache<HostAnalysis>>;
  #last: HostAnalysis | undefined;
  readonly #judge = (host: string) => analyze(host, this.#watchlist);

  /**
   * `ownHost` is the page's, serialized; or those that a mail's reader expects.
   * Given the guard of another page of the site instead, it shares all with that one but the peers.
   */
  constructor(ownHost: string | readonly string[] | null | Guard, protect?: readonly string[]) {
    if (ownHost instanceof Guard) {
      this.#verdicts = ownHost.#verdicts;
      this.#byPeers = ownHost.#byPeers;
      this.#watchlist = { guarded: ownHost.guarded, peers: new Targets() };
      return;
    }
    this.#verdicts = newVerdicts();
    this.#byPeers = new BoundedCache(100);
    const ownTargets = new Targets();
    this.#watchlist = { guarded: [protectedTargets(protect), ownTargets, wellKnownTargets()], peers: new Targets() };
    for (const host of [ownHost ?? []].flat()) {
      // A page that may itself be a spoof earns no protection, or the real site would be called its imitation.
      const own = host && host.length <= LONGEST_NAME ? siteParts(host).registrableDomain : null;
      if (own !== null && this.#judge(own).risk === "none") ownTargets.add(own, "own");
    }
  }

  /** The user's domains, the page's own, and the well-known ones. */
  get guarded(): readonly Targets[] {
    return this.#watchlist.guarded;
  }

  #withPeers(): BoundedCache<HostAnalysis> {
    const { domains } = this.#watchlist.peers;
    this.#provisional ??=
      domains.size > MOST_SHARED_PEERS ? newVerdicts() : this.#byPeers.get([...domains.keys()].join(" "), newVerdicts);
    return this.#provisional;
  }

  /** Takes a serialized host. The findings' spans are in its Unicode form. */
  analyze(host: string): HostAnalysis {
    const provisional = this.#watchlist.peers.domains.size > 0 && MAY_IMITATE_PEER.test(host);
    // Neighbouring links mostly have one host, and comparing it is cheaper than hashing it.
    if (!provisional && host === this.#last?.ascii) return this.#last;
    const verdicts = provisional ? this.#withPeers() : this.#verdicts;
    const analysis = verdicts.peek(host) ?? verdicts.get(detached(host), this.#judge);
    if (!provisional) this.#last = analysis;
    return analysis;
  }

  /** True for a host under a well-known, protected or own domain. */
  knows(host: string): boolean {
    const domain = siteParts(host).registrableDomain ?? "";
    return this.#watchlist.guarded.some(({ domains }) => domains.has(domain));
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
    this.#provisional = undefined;
    return true;
  }

  /** True if a peer that was added after this verdict overturns it. */
  imitatesPeer({ ascii, imitates }: Pick<HostAnalysis, "ascii" | "imitates">): boolean {
    return imitates === null && MAY_IMITATE_PEER.test(ascii) && this.analyze(ascii).imitates !== null;
  }
}

const unprotected = new BoundedCache<Guard>(64);
const guardOf = (ownHost: string) => new Guard(ownHost);
const guards = new WeakMap<Targets, BoundedCache<Guard>>();

/** A shared guard, without peers. */
export function guardFor(ownHost: string | null, protect: readonly string[] | undefined): Guard {
  if (protect == null) return unprotected.get(ownHost ?? "", guardOf);
  const list = protectedTargets(protect);
  let byHost = guards.get(list);
  if (byHost === undefined) {
    byHost = new BoundedCache(64);
    guards.set(list, byHost);
  }
  return byHost.get(ownHost ?? "", () => new Guard(ownHost, protect));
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
