import type { HostAnalysis } from "../host/analysis.ts";
import { Guard } from "../host/guard.ts";
import { siteOf } from "../host/names/site.ts";
import { baseOf } from "../inspect/base.ts";
import { destinationOf } from "../inspect/destination.ts";
import { inspectWith } from "../inspect/inspect.ts";
import type { Report } from "../inspect/report.ts";
import { describeLimit } from "../limits.ts";
import type { DocumentContext, Link } from "../links/link.ts";
import { baseFor, STAND_IN_BASE } from "../links/link.ts";
import { missesBase, pageBaseOf } from "../links/page-base.ts";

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

  /** Takes note of a link's domain. A link can imitate one that comes after it, so links are met before they are judged. */
  meet(link: Link, context: DocumentContext): void {
    const destination = destinationOf(link.url, pageBaseOf(baseFor(link, context)).base);
    const host = destination === null ? null : this.#guard.analyze(destination);
    if (host?.risk === "none" && this.#guard.addPeer(host.registrableDomain)) this.#newPeers = true;
  }

  /** `inspect`, with the findings that need to know the page. */
  inspect(link: Link, context: DocumentContext): Report {
    const { role, browserHref } = link;
    const { address, encoding } = context;
    const pageBase = pageBaseOf(baseFor(link, context));
    return inspectWith(
      link.url,
      pageBase.base,
      this.#guard,
      { encoding, text: role === "navigation" ? link.text : undefined },
      {
        role,
        pageHost: pageBaseOf(address).base?.url?.host ?? null,
        secure: /^(?:blob:)?https:/i.test(address),
        browserHref,
        missesBase: (components) => missesBase(pageBase, components),
      },
    );
  }

  /** The Reports of links that are all known at once, one at a time. */
  *judge<Found extends Link>(links: readonly Found[], context: DocumentContext): Generator<[Found, Report]> {
    for (const link of links) this.meet(link, context);
    for (const link of links) yield [link, this.inspect(link, context)];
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
