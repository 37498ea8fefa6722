import type { DocumentContext } from "../links/link.ts";
import type { Exchange } from "../links/network/exchange.ts";
import { Knowledge } from "./knowledge.ts";
import { LinkSet } from "./link-set.ts";
import { Preserved } from "./preserved.ts";
import { Traffic } from "./traffic.ts";

/** A tab as it goes from page to page: what leaves the list, and what stays. */
export class TabSession {
  readonly links = new LinkSet();
  readonly traffic = new Traffic(this.links);
  readonly preserved = new Preserved(this.links);
  /** For each preserved page, its requests that had rows of their own. */
  readonly #requests = new Map<string, readonly Exchange[]>();

  /** The page or the route is about to go. Requests from `time` on belong to the next. */
  leave(time = Number.POSITIVE_INFINITY): void {
    const { traffic, links, preserved } = this;
    if (preserved.isOn) {
      traffic.route.to = time;
      traffic.join();
      preserved.keep(links.live);
      this.#requests.set(links.address, traffic.listed);
      for (const address of this.#requests.keys()) if (!preserved.has(address)) this.#requests.delete(address);
    } else {
      preserved.clear();
    }
    traffic.route = { from: Number.isFinite(time) ? time : 0, to: Number.POSITIVE_INFINITY };
    traffic.carried = [];
  }

  setDocument(document: number, context: DocumentContext, top: boolean): void {
    if (top && this.preserved.has(context.address)) {
      this.preserved.forget(context.address);
      this.traffic.carried = this.#requests.get(context.address) ?? [];
    }
    this.links.setDocument(document, context, top);
  }

  /** After a reload the developer may have mended anything, so earlier answers no longer hold. */
  reloaded(): void {
    if (!this.preserved.isOn) this.traffic.knowledge = new Knowledge();
  }

  /** The links that are in the page stay, without their answers. */
  clear(): void {
    this.preserved.clear();
    this.#requests.clear();
    this.traffic.knowledge = new Knowledge();
    this.traffic.carried = [];
    this.traffic.add([], true);
  }
}
