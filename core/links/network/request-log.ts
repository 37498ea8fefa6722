import type { Answer } from "../../inspect/answer.ts";
import { LIMITS } from "../../limits.ts";
import { Url } from "../../whatwg/url.ts";
import type { Link } from "../link.ts";
import { type Exchange, requestedUrl } from "./exchange.ts";

/** https://fetch.spec.whatwg.org/#http-redirect-fetch */
const MOST_REDIRECTS = 20;

/** Where a header's URL leads; as it was written if it leads nowhere. */
export function resolved(url: string, base: string): string {
  return Url.parse(url, Url.parse(base) ?? undefined)?.toString() ?? url;
}

/** A page's requests, one for each URL. Past its limit it keeps the first half, which loaded the page, and the latest. */
export class RequestLog {
  readonly #exchanges = new Map<string, Exchange>();
  readonly #latest = new Set<string>();
  readonly #limit: number;
  /** How many have had to go. */
  dropped = 0;

  constructor(limit: number = LIMITS.requestsPerPage) {
    this.#limit = limit;
  }

  /** The latest answer for a URL counts. */
  add(exchange: Exchange): void {
    const { url, status, started } = exchange;
    const known = this.#exchanges.get(url);
    if (known !== undefined) {
      const wins = (status === 0) === (known.status === 0) ? started >= known.started : status !== 0;
      const [winner, loser] = wins ? [exchange, known] : [known, exchange];
      this.#exchanges.set(url, { ...winner, kind: winner.kind || loser.kind });
      return;
    }
    if (this.#exchanges.size >= this.#limit / 2) this.#latest.add(url);
    this.#exchanges.set(url, exchange);
    const [oldest] = this.#exchanges.size > this.#limit ? this.#latest : [];
    if (oldest === undefined) return;
    this.#latest.delete(oldest);
    this.#exchanges.delete(oldest);
    this.dropped++;
  }

  get(url: string): Exchange | undefined {
    return this.#exchanges.get(requestedUrl(url) ?? "");
  }

  /** The request for a URL, and those that its redirects led to. */
  chainFrom(url: string): { exchanges: Exchange[]; answer: Answer | undefined } {
    const exchanges: Exchange[] = [];
    let next = this.get(url);
    while (next !== undefined && !exchanges.includes(next) && exchanges.length <= MOST_REDIRECTS) {
      exchanges.push(next);
      next = next.location === undefined ? undefined : this.get(resolved(next.location, next.url));
    }
    let answer: Answer | undefined;
    for (const { status, failure, location } of exchanges.toReversed())
      answer = { status, failure, location, next: answer ?? (next && "loop") };
    return { exchanges, answer };
  }

  /** Each link once, although a server may send it with every response. */
  *headerLinks(): Generator<Link> {
    const seen = new Set<string>();
    for (const exchange of this.#exchanges.values()) {
      for (const link of exchange.links ?? []) {
        const key = `${link.attribute} ${resolved(link.url, exchange.url)}`;
        if (!seen.has(key) && seen.add(key).size <= this.#limit) yield { ...link, base: exchange.url };
      }
    }
  }

  /** A link for each request that is neither in `claimed` nor a hop of an earlier one. `page` is the top document's address. */
  *requestLinks(claimed: Set<Exchange>, page: string): Generator<Link> {
    const own = this.get(page);
    for (const exchange of this.#exchanges.values()) {
      if (claimed.has(exchange)) continue;
      const { exchanges, answer } = this.chainFrom(exchange.url);
      for (const each of exchanges) claimed.add(each);
      // The browser tries this address unasked, for its own tab strip.
      if (/^https?:\/\/[^/]*\/favicon\.ico$/.test(exchange.url) && /^(?:other)?$/.test(exchange.kind)) continue;
      const navigates = exchange.kind.endsWith("document") || exchanges.at(-1) === own;
      const place = { element: "request", attribute: "", role: navigates ? "navigation" : "resource" } as const;
      yield { url: exchange.url, ...place, text: exchange.kind, unseen: true, source: "network", answer };
    }
  }
}
