import type { HostAnalysis } from "../host/analysis.ts";
import { Guard } from "../host/guard.ts";
import { siteOf } from "../host/names/site.ts";
import { baseOf } from "../inspect/base.ts";
import type { Report } from "../inspect/report.ts";
import { describeLimit } from "../limits.ts";
import { inspectLink } from "./inspect-link.ts";
import { type DocumentContext, type Link, STAND_IN_BASE } from "../links/link.ts";

/** Judges the links of one page. Each domain it meets joins those that the others may imitate. */
export class Page {
  readonly protect: readonly string[];
  /** The page's own registrable domain; "" if it has none. */
  readonly site: string;
  readonly #guard: Guard;
  #newPeers = false;

  constructor(address: string, protect: readonly string[], peers: readonly string[] = []) {
    const host = baseOf(address)?.url?.host || null;
    this.protect = protect;
    this.site = siteOf(baseOf(address || STAND_IN_BASE)?.url?.host ?? "");
    this.#guard = new Guard(host, protect);
    for (const peer of peers) this.#guard.addPeer(peer);
  }

  inspect(link: Link, context: DocumentContext): Report {
    const report = inspectLink(link, context, this.#guard);
    if (report.host?.risk === "none" && this.#guard.addPeer(report.host.registrableDomain)) this.#newPeers = true;
    return report;
  }

  /** What the judging had to leave out, if anything. */
  get shortfall(): string | null {
    return this.#guard.peersCut
      ? `Domains past the ${describeLimit("peerDomains")} were judged, but imitations of them were not looked for.`
      : null;
  }

  /** True once after each new domain: the time to ask `isOutdated` about earlier verdicts. */
  takeNewPeers(): boolean {
    const fresh = this.#newPeers;
    this.#newPeers = false;
    return fresh;
  }

  isOutdated(host: HostAnalysis | null): boolean {
    return host !== null && this.#guard.imitatesPeer(host);
  }
}
