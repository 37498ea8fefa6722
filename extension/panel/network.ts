// The requests that DevTools has recorded. Neither browser records any before it is opened.
import { CHECK_MARK } from "@core/checking";
import { callsOf, exchangeOf, type HarEntry, valueIn } from "@core/links";
import { ask, send } from "../../playground/table/client.ts";
import { usePreferences } from "../../playground/table/preferences.ts";
import { IS_FIREFOX } from "../names.ts";
import { keepEntry } from "../source/resources.ts";

/** An open socket or event stream raises no event, so the whole log is read now and then: in milliseconds. */
const REREAD = { least: 2000, perEntry: 10 };

/** True for a request that Hrefscope made, at the user's wish. Firefox does not tell who asked, so there a header must. */
const isOurs = (entry: HarEntry) =>
  IS_FIREFOX
    ? valueIn(entry.request.headers, "accept")?.includes(CHECK_MARK)
    : callsOf(entry)?.[0]?.url.startsWith(chrome.runtime.getURL(""));

function take(entries: readonly HarEntry[], since = 0): void {
  const exchanges = entries
    .flatMap((entry) => (isOurs(entry) ? [] : (exchangeOf(entry) ?? [])))
    .filter(({ started = 0 }) => started >= since);
  if (exchanges.length > 0) send({ type: "requests", exchanges });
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

export function watchNetwork(onCheckEntry?: (entry: HarEntry) => void): void {
  chrome.devtools.network.onRequestFinished.addListener((entry) => {
    if (isOurs(entry)) return onCheckEntry?.(entry);
    keepEntry(entry);
    take([entry]);
  });
  // Firefox has no such event.
  chrome.devtools.inspectedWindow.onResourceAdded?.addListener(async (resource) => {
    const [url, time] = [resource.url, Date.now()];
    if (await ask("isModule", url)) resource.getContent((code) => code && send({ type: "module", url, code, time }));
  });
  send({ type: "preserve", isOn: usePreferences.getState().preserveLog });
  usePreferences.subscribe(({ preserveLog }, before) => {
    if (preserveLog !== before.preserveLog) send({ type: "preserve", isOn: preserveLog });
  });
  readLog(0);
}
