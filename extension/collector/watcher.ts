import type { FromCollector } from "../messages.ts";
import { PICK_EVENT } from "../names.ts";
import { Picker } from "./picker.ts";
import { Scanner } from "./scanner.ts";
import { watchTiming } from "./timing.ts";

/** How long the collector may hold the page's thread at a time, in milliseconds. */
const SLICE = 12;
/** After a change, the pause before the next pass: at least this long, and this many times the last pass's cost. */
const AFTER_CHANGE = { least: 150, factor: 4 };
/** `attachShadow` and a frame's `pushState` raise no event, so a quiet page is looked at now and then as well. */
const WHEN_QUIET = { least: 1500, factor: 40 };

const OBSERVED = { subtree: true, childList: true, attributes: true, characterData: true };

/** Scans a document again and again for as long as a panel watches it, within a fixed share of the page's time. */
export class Watcher {
  readonly scanner: Scanner;
  readonly #picker: Picker;
  readonly #send: (message: FromCollector) => void;
  readonly #stopped = new AbortController();
  // The next pass reads everything anyway, so one record is all that is needed until then.
  readonly #observer = new MutationObserver(() => this.changed());
  readonly #channel = new MessageChannel();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #state: "scanning" | "scanning-stale" | "quiet" | "due" = "quiet";
  #cost = 0;

  constructor(send: (message: FromCollector) => void) {
    this.#send = send;
    const { signal } = this.#stopped;
    this.scanner = new Scanner(send, () => this.changed(), signal);
    for (const type of ["hashchange", "popstate"]) addEventListener(type, () => this.changed(), { signal });
    this.#picker = new Picker(this.scanner, send);
    this.#scan();
    watchTiming(send, signal);
  }

  readonly #onLoad = ({ target }: Event): void => {
    if (target instanceof Element && target.matches("iframe, frame, object, embed"))
      this.#send({ type: "frame-loaded" });
    if (target instanceof HTMLLinkElement || target instanceof HTMLStyleElement) this.changed();
  };

  readonly #onError = ({ target }: Event) => target instanceof HTMLImageElement && this.changed();

  changed(): void {
    if (this.#stopped.signal.aborted) return;
    this.#observer.disconnect();
    if (this.#state === "scanning") this.#state = "scanning-stale";
    if (this.#state === "quiet") this.#schedule("due");
  }

  #schedule(state: "quiet" | "due"): void {
    const { least, factor } = state === "due" ? AFTER_CHANGE : WHEN_QUIET;
    this.#state = state;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#scan(), Math.max(least, factor * this.#cost));
  }

  #scan(): void {
    const { signal } = this.#stopped;
    this.#state = "scanning";
    this.#cost = 0;
    const pass = this.scanner.scan((root) => {
      this.#observer.observe(root, OBSERVED);
      root.addEventListener("error", this.#onError, { capture: true, signal });
      root.addEventListener("load", this.#onLoad, { capture: true, signal });
      root.addEventListener(PICK_EVENT, this.#picker.onPick, { capture: true, signal });
    });
    const runSlice = () => {
      if (signal.aborted) return;
      const started = performance.now();
      let done = false;
      try {
        while (!done && performance.now() - started < SLICE) done = Boolean(pass.next().done);
      } catch (error) {
        this.#send({ type: "failed", reason: String(error) });
      }
      this.#cost += performance.now() - started;
      if (done) this.#picker.tell();
      // A message, unlike a timer, is not slowed down in a background tab.
      if (done) this.#schedule(this.#state === "scanning-stale" ? "due" : "quiet");
      else this.#channel.port2.postMessage(null);
    };
    this.#channel.port1.onmessage = runSlice;
    runSlice();
  }

  stop(): void {
    this.#stopped.abort();
    this.#observer.disconnect();
    this.#channel.port1.close();
    clearTimeout(this.#timer);
  }
}
