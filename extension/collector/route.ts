/** In milliseconds. A router may load for so long between a click and the change of address. */
const LONGEST_LOAD = 5000;
/** A change that raised no event is noticed at most so much later. */
const NOTICED_WITHIN = 250;

/** Tells when a single-page app went to the route that it shows. */
export class Route {
  /** In milliseconds since 1970; undefined while the document has its first path. */
  #since: number | undefined;
  #path = location.pathname;
  #clicked = 0;

  constructor(onChange: () => void, signal: AbortSignal) {
    const onClick = (event: Event) => {
      if (event.composedPath().some((node) => node instanceof HTMLAnchorElement)) this.#clicked = Date.now();
    };
    addEventListener("click", onClick, { capture: true, signal });
    const onEntry = () => {
      this.#look(0);
      onChange();
    };
    // Firefox has no Navigation API before version 147.
    (window as { navigation?: EventTarget }).navigation?.addEventListener("currententrychange", onEntry, { signal });
  }

  /** What a router loads after a click on a link belongs to the route that it then shows. */
  #look(delay: number): void {
    if (location.pathname === this.#path) return;
    const now = Date.now();
    this.#path = location.pathname;
    this.#since =
      now - this.#clicked < LONGEST_LOAD && this.#clicked > (this.#since ?? 0) ? this.#clicked : now - delay;
  }

  get since(): number | undefined {
    this.#look(NOTICED_WITHIN);
    return this.#since;
  }
}
