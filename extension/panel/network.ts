// The requests that DevTools has recorded. Neither browser records any before it is opened.
import { type Exchange, exchangeOf, type HarEntry } from "@core/links";
import { LIMITS } from "@core/text";
import { create } from "zustand";
import { send } from "../../playground/table/client.ts";
import { IS_FIREFOX } from "../names.ts";

/** An open socket or event stream raises no event, so the whole log is read now and then: in milliseconds. */
const REREAD = { least: 2000, perEntry: 10 };
/** DevTools' clock and the page's are rounded apart, by up to this many milliseconds. */
const SLACK = 100;

/** True once the log holds the request for the page itself, and so all that followed it. */
export const useNetwork = create<{ whole: boolean }>(() => ({ whole: false }));

let page: { readonly born: number; readonly address: string } | null = null;
/** When each page of the tab began to load. One that comes back from the cache keeps its old time. */
const births: number[] = [];
/** The time in which other pages had the tab. */
let away = { from: 0, to: 0 };
/** A page's first requests end before its collector has said that it is there. */
const recent: Exchange[] = [];
/** What a frame's Resource Timing told before the top document did. */
let early: readonly Exchange[] = [];

function pass(exchanges: readonly Exchange[]): void {
  const own = exchanges.filter(
    ({ started = 0 }) => page !== null && started >= page.born - SLACK && (started < away.from || started >= away.to),
  );
  if (own.length > 0) send({ type: "requests", exchanges: own, fresh: false });
  if (own.some(({ url }) => url === page?.address)) useNetwork.setState({ whole: true });
}

function take(entries: readonly HarEntry[], since = 0): void {
  const exchanges = entries.flatMap((entry) => exchangeOf(entry) ?? []).filter(({ started = 0 }) => started >= since);
  for (const exchange of exchanges) recent.push(exchange);
  if (recent.length > LIMITS.requestsPerPage) recent.splice(0, recent.length - LIMITS.requestsPerPage / 2);
  pass(exchanges);
}

function readLog(since: number): void {
  const asked = Date.now();
  chrome.devtools.network.getHAR((log) => {
    take(log?.entries ?? [], since);
    // Firefox loses the requests that are made while it writes its log out, so it is asked only once.
    if (IS_FIREFOX) return;
    // What the limit has pushed out must not come back.
    setTimeout(readLog, Math.max(REREAD.least, REREAD.perEntry * (log?.entries.length ?? 0)), asked - REREAD.least);
  });
}

/** Starts afresh for a top document that began to load at another time. A rescan keeps what is known. */
export function followPage(born: number, address: string): void {
  if (page?.born === born) return;
  page = { born, address };
  away = { from: (births.find((other) => other > born) ?? Number.POSITIVE_INFINITY) - SLACK, to: Date.now() - SLACK };
  if (!births.includes(born)) births.push(born);
  useNetwork.setState({ whole: false });
  send({ type: "requests", exchanges: early, fresh: true });
  early = [];
  pass(recent);
}

/** The next page may be one that no collector can enter. */
export function forgetPage(): void {
  page = null;
  send({ type: "requests", exchanges: [], fresh: true });
}

/** Takes what Resource Timing told a collector. */
export function sendTiming(exchanges: readonly Exchange[]): void {
  if (page === null) early = [...early, ...exchanges].slice(0, LIMITS.requestsPerPage);
  else send({ type: "requests", exchanges, fresh: false });
}

export function watchNetwork(): void {
  chrome.devtools.network.onRequestFinished.addListener((entry) => take([entry]));
  readLog(0);
}
