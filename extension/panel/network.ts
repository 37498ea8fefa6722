// The requests that DevTools has recorded. Neither browser records any before it is opened.
import { CHECK_MARK } from "@core/checking";
import { callsOf, type Exchange, exchangeOf, type HarEntry, valueIn } from "@core/links";
import { LIMITS } from "@core/text";
import { create } from "zustand";
import { send } from "../../playground/table/client.ts";
import { usePreferences } from "../../playground/table/preferences.ts";
import { IS_FIREFOX } from "../names.ts";
import { keepEntry } from "../source/resources.ts";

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

/** Nothing from before the user cleared the log comes back. */
let clearedAt = 0;
let lastAddress = "";

function pass(exchanges: readonly Exchange[]): void {
  const own = exchanges.filter(
    ({ started = 0 }) => page !== null && started >= page.born - SLACK && (started < away.from || started >= away.to),
  );
  if (own.length > 0) send({ type: "requests", exchanges: own, fresh: false });
  if (own.some(({ url }) => url === page?.address)) useNetwork.setState({ whole: true });
}

/** True for a request that Hrefscope made, at the user's wish. Firefox does not tell who asked, so there a header must. */
const isOurs = (entry: HarEntry) =>
  IS_FIREFOX
    ? valueIn(entry.request.headers, "accept")?.includes(CHECK_MARK)
    : callsOf(entry)?.[0]?.url.startsWith(chrome.runtime.getURL(""));

function take(entries: readonly HarEntry[], since = 0): void {
  const exchanges = entries
    .flatMap((entry) => (isOurs(entry) ? [] : (exchangeOf(entry) ?? [])))
    .filter(({ started = 0 }) => started >= Math.max(since, clearedAt));
  for (const exchange of exchanges) recent.push(exchange);
  if (recent.length > LIMITS.requestsPerPage) recent.splice(0, recent.length - LIMITS.requestsPerPage / 2);
  // A click may end on an error page, which no collector can enter.
  if (page === null && exchanges.length > 0) send({ type: "answers", exchanges });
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
export function followPage(born: number, address: string, restored: boolean): void {
  if (page?.born === born) return;
  page = { born, address };
  if (address === lastAddress && !restored && !births.includes(born)) send({ type: "reloaded" });
  away = { from: (births.find((other) => other > born) ?? Number.POSITIVE_INFINITY) - SLACK, to: Date.now() - SLACK };
  if (!births.includes(born)) births.push(born);
  useNetwork.setState({ whole: false });
  send({ type: "requests", exchanges: early, fresh: true });
  early = [];
  pass(recent);
}

/** The next page may be one that no collector can enter. `address` is the last that this one had. */
export function forgetPage(address: string): void {
  page = null;
  lastAddress = address;
  send({ type: "leave" });
  send({ type: "requests", exchanges: [], fresh: true });
}

/** Takes what Resource Timing told a collector. */
export function sendTiming(told: readonly Exchange[]): void {
  const exchanges = told.filter(({ started = 0 }) => started >= clearedAt);
  if (page === null) early = [...early, ...exchanges];
  else send({ type: "requests", exchanges, fresh: false });
}

export function clearLog(): void {
  clearedAt = Date.now();
  recent.length = 0;
  send({ type: "clear" });
}

export function watchNetwork(onCheckEntry?: (entry: HarEntry) => void): void {
  chrome.devtools.network.onRequestFinished.addListener((entry) => {
    if (isOurs(entry)) return onCheckEntry?.(entry);
    keepEntry(entry);
    take([entry]);
  });
  // Firefox has no such event.
  chrome.devtools.inspectedWindow.onResourceAdded?.addListener((resource) => {
    const [url, time] = [resource.url, Date.now()];
    if (/^http.*\.js\?id=%255B.*\)$/.test(url))
      resource.getContent((code) => code && send({ type: "module", url, code, time }));
  });
  send({ type: "preserve", isOn: usePreferences.getState().preserveLog });
  usePreferences.subscribe(({ preserveLog }, before) => {
    if (preserveLog !== before.preserveLog) send({ type: "preserve", isOn: preserveLog });
  });
  readLog(0);
}
