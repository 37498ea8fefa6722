import type { HostAnalysis } from "../host/analysis.ts";
import { isBorrowing } from "../host/borrowing/find-borrowing.ts";
import { Guard } from "../host/guard.ts";
import { nameOf, siteOf } from "../host/names/site.ts";
import type { LookUp } from "../inspect/absence.ts";
import { baseOf } from "../inspect/base.ts";
import { destinationOf, STAYS_ON_HOST } from "../inspect/destination.ts";
import { inspectWith } from "../inspect/inspect.ts";
import { STAND_IN_BASE } from "../inspect/placement.ts";
import type { Report } from "../inspect/report.ts";
import type { ReadyRule } from "../inspect/rules.ts";
import { readRules } from "../inspect/rules.ts";
import { describeLimit } from "../limits.ts";
import type { DocumentContext, Link } from "../links/link.ts";
import { baseFor } from "../links/link.ts";
import { missesBase, pageBaseOf } from "../links/page-base.ts";
import { placementOf } from "./placement.ts";
import { guardForSender } from "./sender.ts";
import type { Choices } from "./settings.ts";

/** One script from a mistyped domain is a slip. This many files are a second domain. */
const MANY_FILES = 5;

const borrows = (host: HostAnalysis) => isBorrowing(host.findings[0]?.code);

/** A mail's sender is none of its links, and is listed only for what is wrong with it. */
export const isListed = ({ mail }: Link, { findings, ignored }: Report) =>
  mail === undefined || [...findings, ...ignored].some(({ impact }) => impact === "deceptive");

/** Judges the links of one page. Each domain it meets joins those that the others may imitate. */
export class Page {
  readonly address: string;
  readonly host: string | null;
  readonly choices: Choices;
  /** The page's own registrable domain; "" if it has none. */
  readonly site: string;
  readonly #guard: Guard;
  readonly #rules: readonly ReadyRule[];
  /** The addresses that the page loads from each domain that seems to borrow a name, up to `MANY_FILES`. */
  readonly #loaded = new Map<string, Set<string>>();
  /** The page's own name under other suffixes, as its own `<link>`s and scripts use it. */
  readonly #aliases = new Set<string>();
  readonly #servesPage = (domain: string) => this.#aliases.has(domain) || this.#loaded.get(domain)?.size === MANY_FILES;
  #changed = false;

  /** `sibling` is a page on the same host that protects the same domains, whose verdicts on hosts hold here too. */
  constructor(address: string, choices: Choices = {}, peers: readonly string[] = [], sibling?: Page) {
    const host = baseOf(address)?.url?.host || null;
    this.address = address;
    this.host = host;
    this.choices = choices;
    this.#rules = readRules(choices.rules);
    this.site = sibling?.site ?? siteOf(baseOf(address || STAND_IN_BASE)?.url?.host ?? "");
    this.#guard = new Guard(sibling ? sibling.#guard : host, choices.protect);
    for (const peer of peers) this.#guard.addPeer(peer);
  }

  /** Takes note of a link's domain. A link can imitate one that comes after it, so links are met before they are judged. */
  meet(link: Link, context: DocumentContext): void {
    const destination = destinationOf(link.url, pageBaseOf(baseFor(link, context)).base);
    const host = destination === null ? null : this.#guard.analyze(destination);
    if (host?.risk === "none" && this.#guard.addPeer(host.registrableDomain)) this.#changed = true;
    const domain = host?.registrableDomain;
    if (!domain || !borrows(host) || this.#servesPage(domain)) return;
    // A site that has moved still names its other address in its head.
    if (
      /^(?:link|script)$/.test(link.element) &&
      host.findings[0]?.code === "unusual-suffix" &&
      nameOf(domain) === nameOf(this.site)
    )
      this.#aliases.add(domain);
    else if (link.role === "resource")
      this.#loaded.set(domain, (this.#loaded.get(domain) ?? new Set<string>()).add(link.url));
    this.#changed ||= this.#servesPage(domain);
  }

  /** `inspect`, with the findings that need to know the page. `lookUp` is given where the files of its site are at hand. */
  inspect(link: Link, context: DocumentContext, lookUp?: LookUp): Report {
    const pageBase = pageBaseOf(baseFor(link, context));
    return inspectWith(
      link.url,
      {
        base: pageBase.base,
        guard: link.mail ? guardForSender(link.url, link.mail, this.choices.protect) : this.#guard,
        encoding: link.base === undefined ? context.encoding : undefined,
        text: link.role === "navigation" && !link.unseen ? link.text : undefined,
        placement: placementOf(link, context),
        answer: link.answer,
        lookUp,
        servesPage: this.#servesPage,
        missesBase: (components) => missesBase(pageBase, components),
      },
      this.#rules,
    );
  }

  /** `meet` for all links of a document. Those that stay on their host all have the same to tell, unless that borrows a name. */
  meetAll(links: readonly Link[], context: DocumentContext): void {
    const host = pageBaseOf(context.base).base?.url?.host;
    const isPlain = host && this.#guard.analyze(host).findings.length === 0;
    let hasMetHost = false;
    for (const link of links) {
      const stays = isPlain && STAYS_ON_HOST.test(link.url) && baseFor(link, context) === context.base;
      if (!(stays && hasMetHost)) this.meet(link, context);
      if (stays) hasMetHost = true;
    }
  }

  /** The Reports of links that are all known at once, one at a time. */
  *judge<Found extends Link>(links: readonly Found[], context: DocumentContext): Generator<[Found, Report]> {
    for (const link of links) this.meet(link, context);
    for (const link of links) {
      const report = this.inspect(link, context);
      if (isListed(link, report)) yield [link, report];
    }
  }

  imitatedBy(host: string): string | null {
    return this.#guard.analyze(host).imitates;
  }

  /** What the judging had to leave out, if anything. */
  get shortfall(): string | null {
    return this.#guard.peersCut
      ? `The page has more domains than the ${describeLimit("peerDomains")}. The further ones were judged, but imitations of them were not looked for.`
      : null;
  }

  /** True once after the page has learnt something: the time to ask `isOutdated` about earlier verdicts. */
  takeChange(): boolean {
    const fresh = this.#changed;
    this.#changed = false;
    return fresh;
  }

  /** Takes a link's host, and those of the links inside it. */
  isOutdated(host: HostAnalysis | null, inner: readonly string[]): boolean {
    return (
      (host !== null && (borrows(host) || this.#guard.imitatesPeer(host))) ||
      inner.some((ascii) => this.#guard.imitatesPeer({ ascii, imitates: null }))
    );
  }
}
