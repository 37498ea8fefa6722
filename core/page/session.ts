import type { DocumentContext } from "../links/link.ts";
import type { Exchange } from "../links/network/exchange.ts";
import type { Checked } from "./checking/checker.ts";
import { mayFollowEdit } from "./hot-updates.ts";
import { Knowledge } from "./knowledge.ts";
import { LinkSet } from "./link-set.ts";
import { Preserved } from "./preserved.ts";
import type { FoundLink } from "./row.ts";
import type { Choices } from "./settings.ts";
import { Traffic } from "./traffic.ts";
import { type Visit, Visits } from "./visits.ts";

/** Whatever changes the links, or what is known of them. Times are in milliseconds since 1970. */
type Change = Readonly<
  | { type: "document"; document: number; context: DocumentContext; top: boolean; visit?: Visit }
  | { type: "links"; document: number; added: readonly FoundLink[]; removed: readonly number[] }
  /** `left` if the frame has left the tab, and is not just being read again. */
  | { type: "drop"; document: number; left?: boolean }
  /** Of any of the tab's pages. */
  | { type: "requests"; exchanges: readonly Exchange[] }
  /** A dev server has run this code in place of an edited module. */
  | { type: "module"; url: string; code: string; time: number }
  | { type: "checked"; results: readonly Checked[]; time: number }
  | { type: "clear"; time: number }
  /** Only a tab says this. */
  | { type: "preserve"; isOn: boolean }
  | { type: "choices"; choices: Choices }
>;

/** A tab as it goes from page to page: what leaves the list, and what stays. */
export class TabSession {
  readonly links = new LinkSet();
  readonly traffic = new Traffic(this.links);
  readonly preserved = new Preserved(this.links);
  readonly visits = new Visits();
  /** Counts the changes that may have moved a line of the source. The last that loaded code, as an edit does, is noted. */
  edition = 0;
  lastLoad = 0;
  #top: number | undefined;
  /** The frames of a page that has left. They may be reported gone only later. */
  #leaving = new Set<number>();

  apply(change: Change): void {
    const { links, traffic, preserved, visits } = this;
    switch (change.type) {
      case "document":
        this.setDocument(change.document, change.context, change.top, change.visit);
        break;
      case "links":
        this.edition++;
        links.change(change.document, change.added, change.removed);
        break;
      case "drop":
        this.#drop(change.document, change.left);
        break;
      case "requests": {
        const exchanges = visits.take(change.exchanges);
        // A click may end on an error page, which no collector can enter.
        if (visits.current === null) for (const exchange of exchanges) traffic.knowledge.add(exchange);
        this.#addRequests(visits.ofPage(exchanges));
        break;
      }
      case "module":
        this.lastLoad = ++this.edition;
        traffic.updates.noteModule(change.url, change.code, change.time);
        break;
      case "checked":
        for (const result of change.results) traffic.knowledge.addChecked(result, change.time);
        break;
      // The links that are in the page stay, without their answers.
      case "clear":
        preserved.clear();
        visits.clear(change.time);
        traffic.knowledge = new Knowledge();
        traffic.restart();
        break;
      case "preserve":
        links.isLive = true;
        preserved.isOn = change.isOn;
        break;
      case "choices":
        links.setChoices(change.choices);
    }
  }

  setDocument(document: number, context: DocumentContext, top: boolean, visit?: Visit): void {
    const { links, traffic, preserved, visits } = this;
    const before = { address: links.address, ...visits.current };
    if (top && visit?.routed !== undefined && visit.born === before.born && visit.routed !== before.routed) {
      this.#leave(visit.routed);
      visits.current = visit;
    }
    links.setDocument(document, context, top);
    if (!top) return;
    this.#top = document;
    // A rescan keeps what is known.
    if (visit && visit.born !== before.born) {
      // After a reload the developer may have mended anything, so earlier answers no longer hold.
      if (context.address === before.address && visits.isNew(visit) && !preserved.isOn)
        traffic.knowledge = new Knowledge();
      traffic.restart();
      this.#addRequests(visits.arrive(visit));
    }
    if (preserved.has(context.address)) traffic.carried = preserved.forget(context.address);
  }

  #addRequests(exchanges: readonly Exchange[]): void {
    if (exchanges.some(mayFollowEdit)) this.lastLoad = ++this.edition;
    this.traffic.add(exchanges);
  }

  #drop(document: number, left = false): void {
    if (left && document === this.#top) {
      this.#leave(Number.POSITIVE_INFINITY);
      this.#leaving = new Set(this.links.live);
      this.visits.leave();
      this.traffic.restart();
    } else if (left && !this.#leaving.has(document) && this.links.has(document)) {
      this.preserved.keep([document]);
    }
    this.links.drop(document);
    // A rescan numbers the frames anew.
    this.#leaving.delete(document);
    if (document === this.#top) this.#top = undefined;
  }

  /** The page or the route is about to go. Requests from `time` on belong to the next. */
  #leave(time: number): void {
    const { traffic, links, preserved } = this;
    if (preserved.isOn) {
      traffic.route.to = time;
      traffic.join();
      preserved.keep(links.live, traffic.listed);
    } else {
      preserved.clear();
    }
    traffic.route = { from: Number.isFinite(time) ? time : 0, to: Number.POSITIVE_INFINITY };
    traffic.carried = [];
  }
}
