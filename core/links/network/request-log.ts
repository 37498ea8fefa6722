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

/** Resource Timing gives no method, so what a script sent is kept apart from what a link loaded. */
function keyOf({ url, method, kind, timingOnly }: Exchange): string {
  const prefix = timingOnly && /^(?:fetch|xhr|beacon)$/.test(kind) ? "?" : method;
  return prefix === undefined ? url : `${prefix} ${url}`;
}

export function linkTo(
  { url, method = "", kind, stack }: Exchange,
  answer: Answer | undefined,
  navigates = false,
): Link {
  const role = navigates ? "navigation" : "resource";
  return {
    url,
    element: "request",
    attribute: "",
    role,
    text: `${method} ${kind}`.trim(),
    unseen: true,
    source: "network",
    answer,
    stack,
  };
}

/** A page's requests, one for each URL and method. Past its limit it keeps the first half, which loaded the page, and the latest. */
export class RequestLog {
  readonly #exchanges = new Map<string, Exchange>();
  readonly #latest = new Set<string>();
  /** One return to an address may only set a cookie. In a real circle the browser is redirected there again. */
  readonly #redirectedAgain = new WeakSet<Exchange>();
  readonly #limit: number;
  /** How many have had to go, or were kept only in part. */
  dropped = 0;

  constructor(limit: number = LIMITS.requestsPerPage) {
    this.#limit = limit;
  }

  /** The latest answer for a URL counts. */
  add(exchange: Exchange): void {
    const { started, location } = exchange;
    const key = keyOf(exchange);
    const known = this.#exchanges.get(key);
    if (exchange.cut && !known?.cut) this.dropped++;
    if (known !== undefined) {
      const isLater = known.timingOnly || (!exchange.timingOnly && (started ?? 0) >= (known.started ?? 0));
      const isAnswered = (each: Exchange) => each.status !== 0 || each.failure === "cors";
      const wins = isAnswered(exchange) === isAnswered(known) ? isLater : isAnswered(exchange);
      const [winner, loser] = wins ? [exchange, known] : [known, exchange];
      const merged = {
        ...winner,
        kind: winner.kind || loser.kind,
        type: winner.type ?? (winner.status === 304 ? loser.type : undefined),
      };
      // DevTools may tell of one request twice.
      const isAnother = started === undefined || started !== known.started;
      const again = location !== undefined && known.location !== undefined && isAnother;
      if (again || this.#redirectedAgain.has(known)) this.#redirectedAgain.add(merged);
      this.#exchanges.set(key, merged);
      return;
    }
    if (this.#exchanges.size >= this.#limit / 2) this.#latest.add(key);
    this.#exchanges.set(key, exchange);
    const [oldest] = this.#exchanges.size > this.#limit ? this.#latest : [];
    if (oldest === undefined) return;
    this.#latest.delete(oldest);
    this.#exchanges.delete(oldest);
    this.dropped++;
  }

  get exchanges(): Iterable<Exchange> {
    return this.#exchanges.values();
  }

  /** Its GET. */
  get(url: string): Exchange | undefined {
    return this.#exchanges.get(requestedUrl(url) ?? "");
  }

  /** A request, and those that its redirects led to. */
  chainFrom(first: Exchange | undefined): { exchanges: Exchange[]; answer: Answer | undefined } {
    const exchanges: Exchange[] = [];
    let next = first;
    while (next !== undefined && !exchanges.includes(next) && exchanges.length <= MOST_REDIRECTS) {
      exchanges.push(next);
      const { url, location, status, method }: Exchange = next;
      const target = location === undefined ? "" : (requestedUrl(resolved(location, url)) ?? "");
      next = this.#exchanges.get(method !== undefined && status >= 307 ? `${method} ${target}` : target);
    }
    const end = next !== undefined && this.#redirectedAgain.has(next) ? "loop" : undefined;
    let answer: Answer | undefined;
    for (const { status, failure, location, type, kind } of exchanges.toReversed())
      answer = { status, failure, location, type, kind, next: answer ?? end };
    return { exchanges, answer };
  }

  /** Each link once, although a server may send it with every response. */
  *headerLinks(exchanges = this.exchanges): Generator<Link> {
    const seen = new Set<string>();
    for (const exchange of exchanges) {
      for (const link of exchange.links ?? []) {
        const key = `${link.attribute} ${resolved(link.url, exchange.url)}`;
        if (seen.has(key)) continue;
        // One more than the table or a file may have, so that either says that there are more.
        if (seen.add(key).size > LIMITS.linksPerPage + 1) return;
        yield { ...link, base: exchange.url };
      }
    }
  }

  /** A link for each wanted request that is neither in `claimed` nor a hop of an earlier one. `page` is the top document's address. */
  *requestLinks(claimed: Set<Exchange>, page: string, isWanted = (_: Exchange) => true): Generator<Link> {
    const own = this.get(page);
    const favicon = resolved("/favicon.ico", page || (this.#exchanges.values().next().value?.url ?? ""));
    const logged = new Set([...this.#exchanges.values()].flatMap(({ url, timingOnly }) => (timingOnly ? [] : url)));
    for (const exchange of this.#exchanges.values()) {
      if (claimed.has(exchange) || (exchange.timingOnly && logged.has(exchange.url))) continue;
      const { exchanges, answer } = this.chainFrom(exchange);
      for (const each of exchanges) claimed.add(each);
      if (!isWanted(exchange)) continue;
      // The browser tries this address unasked, for its own tab strip.
      if (exchange.url === favicon && /^(?:other)?$/.test(exchange.kind) && !answer?.location) continue;
      const navigates = exchanges.some((each) => each === own || /^(?:document|navigation)$/.test(each.kind));
      yield linkTo(exchange, answer, navigates);
    }
  }
}
