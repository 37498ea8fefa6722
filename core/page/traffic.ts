import type { Answer } from "../inspect/answer.ts";
import type { Link } from "../links/link.ts";
import { type Exchange, requestedUrl } from "../links/network/exchange.ts";
import { linkTo, RequestLog } from "../links/network/request-log.ts";
import { originOf, staysInPage } from "./checking/outcome.ts";
import { HotUpdates } from "./hot-updates.ts";
import { Knowledge } from "./knowledge.ts";
import { isEarlier, type LinkSet } from "./link-set.ts";
import type { FoundLink, Row } from "./row.ts";

/** The documents under which the links of the network are filed, after those of any frame. */
const HEADERS = 2 ** 20;
const REQUESTS = HEADERS + 1;

const areSame = (a: Answer | undefined, b: Answer | undefined) => a === b || JSON.stringify(a) === JSON.stringify(b);

/** Joins a page's requests to the rows of the links that caused them, and gives each of the others a row of its own. */
export class Traffic {
  knowledge = new Knowledge();
  /** Only a request that began in this time belongs to the route that is shown. */
  route = { from: 0, to: Number.POSITIVE_INFINITY };
  readonly #links: LinkSet;
  #log = new RequestLog();
  updates = new HotUpdates();
  /** The failed requests that an element made, and when. Each leaves the list with its element. */
  #ofElements = new Map<string, number | undefined>();
  /** For each of the two documents, the ids of its links by their content. */
  readonly #filed = new Map<number, Map<string, number>>();
  #nextId = 1;
  /** The requests that have a row of their own. */
  listed: Exchange[] = [];
  /** Those of an earlier visit to this page, which a preserved log keeps. */
  carried: readonly Exchange[] = [];

  constructor(links: LinkSet) {
    this.#links = links;
  }

  /** Requests that a limit has pushed out or cut short. */
  get dropped(): number {
    return this.#log.dropped;
  }

  /** Starts the log anew. */
  restart(): void {
    this.#log = new RequestLog();
    this.updates = new HotUpdates();
    this.#ofElements = new Map();
    this.carried = [];
  }

  add(exchanges: readonly Exchange[]): void {
    for (const told of exchanges) {
      // Chrome gives this error for other reasons too, and CORS never applies to the page's own origin.
      const isOwn =
        told.failure === "cors" && (originOf(told.url) === originOf(this.#links.address) || told.kind === "document");
      const exchange: Exchange = isOwn ? { ...told, failure: told.status ? undefined : "failed" } : told;
      this.#log.add(exchange);
      this.updates.note(exchange);
      this.knowledge.add(exchange);
    }
  }

  /** Links and requests come and go in any order, so all are matched again after either has changed. */
  join(): void {
    const claimed = new Set<Exchange>();
    this.#file(HEADERS, this.#log.headerLinks());
    for (const row of this.#links.rows.values()) if (row.link.element !== "request") this.#joinRow(row, claimed);
    this.listed = this.carried.filter(({ url }) => this.#log.get(url) === undefined);
    const kept = this.listed.map((exchange) => linkTo(exchange, this.#log.chainFrom(exchange).answer));
    const isListed = (exchange: Exchange) => this.#isCurrent(exchange) && this.listed.push(exchange) > 0;
    this.#file(REQUESTS, [...kept, ...this.#log.requestLinks(claimed, this.#links.address, isListed)]);
    for (const row of this.#links.rows.values()) if (row.link.element === "request") this.#updateRequest(row);
  }

  #isCurrent(exchange: Exchange): boolean {
    const { url, started = this.route.from, status, failure, type } = exchange;
    if (started < this.route.from || started >= this.route.to) return false;
    if (this.#ofElements.has(url) && this.#ofElements.get(url) === exchange.started) return false;
    const mayHaveFailed = status >= 400 || failure !== undefined || type === "text/html";
    return !(mayHaveFailed && this.updates.hasReplaced(exchange));
  }

  /** A GET that failed may have been checked since. */
  #updateRequest(row: Row): void {
    if (/^[A-Z]/.test(row.link.text) || (row.judge === undefined && !this.knowledge.hasChecks)) return;
    const { answer } = this.knowledge.about(row, {
      answer: row.link.answer,
      started: this.#log.get(row.link.url)?.started,
    });
    if (!areSame(answer, row.link.answer)) this.#links.revise(row, { answer });
  }

  #joinRow(row: Row, claimed: Set<Exchange>): void {
    const { role, element, base } = row.link;
    const isLive = row.judge === undefined || [...row.entries].some((entry) => !isEarlier(entry));
    // A style sheet that was redirected keeps its first address, but its URLs are read against the last.
    const moved =
      base === undefined || element !== "style"
        ? undefined
        : this.#log.chainFrom(this.#log.get(base)).exchanges.slice(1).at(-1);
    if (moved !== undefined && moved.location === undefined) this.#links.revise(row, { base: moved.url });

    const href = row.judgement.href ?? "";
    const fetched = role === "resource" || /^(?:page|link|header)$/.test(element);
    const own =
      fetched && isLive
        ? this.#claim(href, claimed)
        : { answer: row.judge && fetched ? row.link.answer : undefined, started: undefined };
    // A form sends more than its address, and a link that only scrolls sends nothing.
    const isAsked = !role.startsWith("form-") && role !== "base" && !staysInPage(row);
    const { answer, anchor } = isAsked ? this.knowledge.about(row, own) : { answer: undefined, anchor: undefined };
    const mayUpgrade = isLive && (fetched || role.startsWith("form-"));
    const upgraded = mayUpgrade
      ? (href.startsWith("http:") && this.#upgrades(row.context.address)) || undefined
      : row.link.upgraded;
    if (upgraded !== row.link.upgraded || anchor !== row.link.anchor || !areSame(answer, row.link.answer))
      this.#links.revise(row, { answer, anchor, upgraded });
    if (fetched && isLive) row.stack = this.#log.get(href)?.stack;
    if (own.answer && isLive && row.judgement.broken) this.#ofElements.set(requestedUrl(href) ?? "", own.started);
  }

  #claim(href: string, claimed: Set<Exchange>): { answer: Answer | undefined; started: number | undefined } {
    const { exchanges, answer } = this.#log.chainFrom(this.#log.get(href));
    for (const exchange of exchanges) claimed.add(exchange);
    const own = { answer, started: exchanges[0]?.started };
    // Browsers may have asked over https instead, and Firefox then records both.
    if (answer?.status || answer?.failure === "blocked" || !href.startsWith("http:")) return own;
    const secure = this.#claim(`https${href.slice("http".length)}`, claimed);
    return secure.answer ? secure : own;
  }

  /** A frame takes the policy over from the page. */
  #upgrades(address: string): boolean {
    const { top } = this.#links;
    return Boolean(top.upgrades || this.#log.get(top.address)?.upgrades || this.#log.get(address)?.upgrades);
  }

  #file(document: number, links: Iterable<Link>): void {
    const { address } = this.#links;
    const before = this.#filed.get(document) ?? new Map<string, number>();
    const now = new Map<string, number>();
    const added: FoundLink[] = [];
    for (const link of links) {
      const key = JSON.stringify([address, { ...link, stack: link.stack?.[0] }]);
      const id = before.get(key) ?? this.#nextId++;
      if (!before.delete(key)) added.push({ ...link, id });
      now.set(key, id);
    }
    this.#filed.set(document, now);
    if (added.length > 0) this.#links.setDocument(document, { address, base: "", encoding: "utf-8" }, false);
    this.#links.change(document, added, [...before.values()]);
    if (now.size === 0) this.#links.drop(document);
  }
}
