/** Finds the images that the browser got and could not decode. */
export class Images {
  /** The source that was last looked at, and whether it failed. */
  readonly #known = new WeakMap<HTMLImageElement, { source: string; failed: boolean }>();
  readonly #onFailure: () => void;

  constructor(onFailure: () => void) {
    this.#onFailure = onFailure;
  }

  /** The address of an element's image, if that has failed. A counting pixel may be answered with anything. */
  failedSource(element: Element): string | null {
    if (!(element instanceof HTMLImageElement) || !element.complete || element.naturalWidth > 0) return null;
    const source = element.currentSrc || element.src;
    if (source === "" || /^[01](?:px)?$/.test(element.getAttribute("width") ?? "") || !element.checkVisibility())
      return null;
    const known = this.#known.get(element);
    if (known?.source === source) return known.failed ? source : null;
    const state = { source, failed: false };
    this.#known.set(element, state);
    // An SVG image may have no width of its own. The image is complete, so this loads nothing.
    if (element.currentSrc !== "" || element.loading !== "lazy")
      element.decode().catch(() => {
        state.failed = true;
        this.#onFailure();
      });
    return null;
  }
}
