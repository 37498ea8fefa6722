import { LIMITS } from "../limits.ts";
import type { LinkSet } from "./link-set.ts";

/** The links of the pages that have left the tab, while the log is preserved. */
export class Preserved {
  isOn = false;
  /** How many pages have had to go. */
  dropped = 0;
  readonly #links: LinkSet;
  /** By address, oldest first: the copy of each of its documents. */
  readonly #pages = new Map<string, Map<number, { document: number; links: number }>>();

  constructor(links: LinkSet) {
    this.#links = links;
  }

  /** Keeps these documents of the page that is in the tab. */
  keep(documents: readonly number[]): void {
    if (!this.isOn) return;
    const { address } = this.#links;
    const copies = this.#pages.get(address) ?? new Map();
    this.#pages.set(address, copies);
    for (const document of documents) if (!copies.has(document)) copies.set(document, this.#links.copy(document));
    const size = () =>
      [...this.#pages.values()].flatMap((page) => [...page.values()]).reduce((sum, { links }) => sum + links, 0);
    for (const oldest of this.#pages.keys()) {
      if (this.#pages.size <= LIMITS.preservedPages && size() <= LIMITS.preservedLinks) break;
      this.forget(oldest);
      this.dropped++;
    }
  }

  has(address: string): boolean {
    return this.#pages.has(address);
  }

  /** A page that is visited again takes the place of its earlier visit. */
  forget(address: string): void {
    for (const { document } of this.#pages.get(address)?.values() ?? []) this.#links.drop(document);
    this.#pages.delete(address);
  }

  clear(): void {
    for (const address of this.#pages.keys()) this.forget(address);
    this.dropped = 0;
  }
}
