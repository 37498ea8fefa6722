import { LIMITS } from "../limits.ts";
import type { Exchange } from "../links/network/exchange.ts";
import type { LinkSet } from "./link-set.ts";

interface EarlierPage {
  /** By each of its documents, the copy. */
  readonly copies: Map<number, { document: number; links: number }>;
  /** Those that had rows of their own. */
  readonly requests: readonly Exchange[];
}

/** The links of the pages that have left the tab, while the log is preserved. */
export class Preserved {
  isOn = false;
  /** How many pages have had to go. */
  dropped = 0;
  readonly #links: LinkSet;
  /** By address, oldest first. */
  readonly #pages = new Map<string, EarlierPage>();

  constructor(links: LinkSet) {
    this.#links = links;
  }

  /** Keeps these documents of the page that is in the tab. */
  keep(documents: readonly number[], requests?: readonly Exchange[]): void {
    if (!this.isOn) return;
    const { address } = this.#links;
    const known = this.#pages.get(address);
    const copies = known?.copies ?? new Map();
    this.#pages.set(address, { copies, requests: requests ?? known?.requests ?? [] });
    for (const document of documents) if (!copies.has(document)) copies.set(document, this.#links.copy(document));
    const size = () =>
      [...this.#pages.values()].flatMap((page) => [...page.copies.values()]).reduce((sum, { links }) => sum + links, 0);
    for (const oldest of this.#pages.keys()) {
      if (this.#pages.size <= LIMITS.preservedPages && size() <= LIMITS.preservedLinks) break;
      this.forget(oldest);
      this.dropped++;
    }
  }

  has(address: string): boolean {
    return this.#pages.has(address);
  }

  /** A page that is visited again takes the place of its earlier visit. Returns that one's requests. */
  forget(address: string): readonly Exchange[] {
    const page = this.#pages.get(address);
    for (const { document } of page?.copies.values() ?? []) this.#links.drop(document);
    this.#pages.delete(address);
    return page?.requests ?? [];
  }

  clear(): void {
    for (const address of this.#pages.keys()) this.forget(address);
    this.dropped = 0;
  }
}
