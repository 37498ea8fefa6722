import { LIMITS } from "../limits.ts";
import type { Exchange } from "../links/network/exchange.ts";

/** How a top document came into the tab. Times are in milliseconds since 1970. */
export interface Visit {
  /** When its navigation began. One that comes back from the cache keeps its old time. */
  readonly born: number;
  /** When its collector first saw it. */
  readonly seen: number;
  /** When the route that it shows began, if a script has changed its path since. */
  readonly routed?: number | undefined;
  /** The address that its HTML came from. */
  readonly loadedFrom: string;
  /** The user went back or forward to it. */
  readonly restored: boolean;
}

/** DevTools' clock and the page's are rounded apart, by up to this many milliseconds. */
const SLACK = 100;

/** Tells which of a tab's requests belong to the page that it shows. The browser's log does not say. */
export class Visits {
  /** Null between two pages, and on one that no collector can enter. */
  current: Visit | null = null;
  /** The log lacks the request for the page itself, and so may lack what followed it. */
  isLate = false;
  readonly #births: number[] = [];
  /** The time in which other pages had the tab. */
  #away = { from: 0, to: 0 };
  /** A page's first requests end before its collector has said that it is there. */
  #recent: Exchange[] = [];
  #clearedAt = 0;

  /** True for a page that was loaded anew, and not brought back. */
  isNew({ born, restored }: Visit): boolean {
    return !restored && !this.#births.includes(born);
  }

  /** Returns the requests that the page has made so far. */
  arrive(visit: Visit): Exchange[] {
    const { born, seen, loadedFrom } = visit;
    const next = this.#births.find((other) => other > born) ?? Number.POSITIVE_INFINITY;
    this.#away = { from: next - SLACK, to: seen - SLACK };
    if (!this.#births.includes(born)) this.#births.push(born);
    this.current = visit;
    this.isLate = /^https?:/.test(loadedFrom);
    return this.ofPage(this.#recent);
  }

  /** A page that comes back tells its Resource Timing again. */
  leave(): void {
    this.current = null;
    this.#recent = this.#recent.filter(({ timingOnly }) => !timingOnly);
  }

  /** Nothing from before this time comes back. */
  clear(time: number): void {
    this.#clearedAt = time;
    this.#recent = [];
  }

  /** Returns those that the user has not cleared. */
  take(told: readonly Exchange[]): Exchange[] {
    const exchanges = told.filter(({ started = 0 }) => started >= this.#clearedAt);
    for (const exchange of exchanges) this.#recent.push(exchange);
    // The oldest go first, and so a page that loses any loses its own request, and counts as late.
    if (this.#recent.length > 2 * LIMITS.requestsPerPage) this.#recent = this.#recent.slice(-LIMITS.requestsPerPage);
    return exchanges;
  }

  ofPage(exchanges: readonly Exchange[]): Exchange[] {
    const { born = Number.POSITIVE_INFINITY, loadedFrom } = this.current ?? {};
    const { from, to } = this.#away;
    const own = exchanges.filter(
      ({ started = 0, timingOnly }) => started >= born - SLACK && (timingOnly || started < from || started >= to),
    );
    if (own.some(({ url, timingOnly }) => url === loadedFrom && !timingOnly)) this.isLate = false;
    return own;
  }
}
