import type { Answer } from "../inspect/answer.ts";
import type { Link } from "../links/link.ts";
import type { Exchange } from "../links/network/exchange.ts";
import { RequestLog } from "../links/network/request-log.ts";
import type { LinkSet } from "./link-set.ts";
import type { FoundLink, Row } from "./row.ts";

/** The documents under which the links of the network are filed, after those of any frame. */
const HEADERS = 2 ** 20;
const REQUESTS = HEADERS + 1;

/** Joins a page's requests to the rows of the links that caused them, and gives each of the others a row of its own. */
export class Traffic {
  readonly #links: LinkSet;
  #log = new RequestLog();
  /** For each of the two documents, the ids of its links by their content. */
  readonly #filed = new Map<number, Map<string, number>>();
  #nextId = 1;

  constructor(links: LinkSet) {
    this.#links = links;
  }

  /** Requests that a limit has pushed out or cut short. */
  get dropped(): number {
    return this.#log.dropped + this.#log.cut;
  }

  /** `fresh` starts the log anew, for another page. */
  add(exchanges: readonly Exchange[], fresh: boolean): void {
    if (fresh) this.#log = new RequestLog();
    for (const exchange of exchanges) this.#log.add(exchange);
  }

  /** Links and requests come and go in any order, so all are matched again after either has changed. */
  join(): void {
    const claimed = new Set<Exchange>();
    this.#file(HEADERS, this.#log.headerLinks());
    for (const row of this.#links.rows.values()) if (row.link.element !== "request") this.#joinRow(row, claimed);
    this.#file(REQUESTS, this.#log.requestLinks(claimed, this.#links.address));
  }

  #joinRow(row: Row, claimed: Set<Exchange>): void {
    const { role, element, base } = row.link;
    const fetched = role === "resource" || /^(?:page|link|header)$/.test(element);
    if (!fetched && !role.startsWith("form-")) return;
    // A style sheet that was redirected keeps its first address, but its URLs are read against the last.
    const moved =
      base === undefined || element !== "style"
        ? undefined
        : this.#log.chainFrom(this.#log.get(base)).exchanges.slice(1).at(-1);
    if (moved !== undefined && moved.location === undefined) this.#links.revise(row, { base: moved.url });

    const href = row.judgement.href ?? "";
    const answer = fetched ? this.#claim(href, claimed) : undefined;
    const upgraded = (href.startsWith("http:") && this.#upgrades(row.context.address)) || undefined;
    if (upgraded !== row.link.upgraded || JSON.stringify(answer) !== JSON.stringify(row.link.answer))
      this.#links.revise(row, { answer, upgraded });
  }

  #claim(href: string, claimed: Set<Exchange>): Answer | undefined {
    const { exchanges, answer } = this.#log.chainFrom(this.#log.get(href));
    for (const exchange of exchanges) claimed.add(exchange);
    // Browsers may have asked over https instead, and Firefox then records both.
    if (answer?.status || answer?.failure === "blocked" || !href.startsWith("http:")) return answer;
    return this.#claim(`https${href.slice("http".length)}`, claimed) ?? answer;
  }

  /** A frame takes the policy over from the page. */
  #upgrades(address: string): boolean {
    const { top } = this.#links;
    return Boolean(top.upgrades || this.#log.get(top.address)?.upgrades || this.#log.get(address)?.upgrades);
  }

  #file(document: number, links: Iterable<Link>): void {
    const { address } = this.#links;
    const before = this.#filed.get(document) ?? new Map<string, number>();
    const now = new Map<string, number>();
    const added: FoundLink[] = [];
    for (const link of links) {
      const key = JSON.stringify([address, link]);
      const id = before.get(key) ?? this.#nextId++;
      if (!before.delete(key)) added.push({ ...link, id });
      now.set(key, id);
    }
    this.#filed.set(document, now);
    if (added.length > 0) this.#links.setDocument(document, { address, base: "", encoding: "utf-8" }, false);
    this.#links.change(document, added, [...before.values()]);
    if (now.size === 0) this.#links.drop(document);
  }
}
