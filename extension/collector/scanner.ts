import type { Link } from "@core/links";
import { areAlike } from "@core/links";
import { LIMITS } from "@core/text";
import type { FromCollector } from "../messages.ts";
import { briefly, contextOfDocument, isMarkup, withoutFragment } from "./context.ts";
import { holdsFrame, linksOf, localNameOf, shadowRootOf, sourceOfFrame } from "./dom.ts";
import { Images } from "./images.ts";
import { Route } from "./route.ts";
import { adoptedBy, Sheets, sheetOf } from "./sheets.ts";

/** One message holds at most this many links or characters, so that no task in the panel is long. */
const BATCH_LINKS = 1000;
const BATCH_CHARACTERS = 2_000_000;

interface Known {
  readonly id: number;
  links: readonly Link[];
  pass: number;
}

function sameLinks(a: readonly Link[], b: readonly Link[]): boolean {
  return a.length === b.length && a.every((link, index) => areAlike(link, b[index]));
}

/** Just past a limit is enough for the core to say so, and keeps the message within the browser's size. */
function bounded(link: Link): Link {
  const base = link.base?.slice(0, LIMITS.pageBaseLength + 1);
  const long = link.url.length > LIMITS.urlLength;
  return long
    ? { ...link, base, url: link.url.slice(0, LIMITS.urlLength + 1), browserHref: undefined }
    : { ...link, base };
}

/** Walks a document and its shadow roots, and reports how their links differ from the walk before. */
export class Scanner {
  readonly #send: (message: FromCollector) => void;
  readonly #known = new Map<Element, Known>();
  readonly #elements = new Map<number, Element>();
  readonly #sheets = new Sheets();
  readonly #images: Images;
  readonly #route: Route;
  #context = "";
  #ownAddress = "";
  #totals = "";
  #frames = 0;
  #pass = 0;
  #nextId = 1;
  #added: (Link & { id: number })[] = [];
  #removed: number[] = [];
  #characters = 0;

  /** `onChange` asks for another pass. */
  constructor(send: (message: FromCollector) => void, onChange: () => void, signal: AbortSignal) {
    this.#send = send;
    this.#images = new Images(onChange);
    this.#route = new Route(onChange, signal);
  }

  /** By id. */
  get elements(): ReadonlyMap<number, Element> {
    return this.#elements;
  }

  idOf(element: Element): number | undefined {
    return this.#known.get(element)?.id;
  }

  #flush(): void {
    if (this.#added.length + this.#removed.length > 0)
      this.#send({ type: "links", added: this.#added, removed: this.#removed });
    this.#added = [];
    this.#removed = [];
    this.#characters = 0;
  }

  #add(id: number, links: readonly Link[]): void {
    for (const link of links.map(bounded)) {
      this.#added.push({ ...link, id });
      for (const value of Object.values(link)) if (typeof value === "string") this.#characters += value.length;
      if (this.#added.length >= BATCH_LINKS || this.#characters >= BATCH_CHARACTERS) this.#flush();
    }
  }

  /** Returns true if links now resolve against something else than in the last pass. */
  #reportDocument(): boolean {
    const context = contextOfDocument();
    const changed = JSON.stringify(context) !== this.#context;
    this.#context = JSON.stringify(context);
    if (changed) {
      const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
      const visit = {
        born: performance.timeOrigin,
        seen: Date.now(),
        routed: this.#route.since,
        loadedFrom: withoutFragment(navigation?.name || context.address),
        restored: navigation?.type === "back_forward",
      };
      this.#send({ type: "document", context, visit });
    }
    if (window === window.top && location.href !== this.#ownAddress) {
      this.#ownAddress = location.href;
      // The page's own address is a row too, under the id that no element has.
      this.#removed.push(0);
      this.#add(0, [{ url: location.href, element: "page", attribute: "", role: "reference", text: "" }]);
    }
    return changed;
  }

  #visit(element: Element, links: readonly Link[], rebased: boolean): void {
    const known = this.#known.get(element) ?? { id: this.#nextId++, links: [], pass: 0 };
    known.pass = this.#pass;
    if (!rebased && sameLinks(known.links, links)) return;
    if (known.links.length > 0) this.#removed.push(known.id);
    known.links = links;
    this.#known.set(element, known);
    this.#elements.set(known.id, element);
    this.#add(known.id, links);
  }

  /** One pass. It yields often, so that the caller can let the page run. */
  *scan(onRoot: (root: Document | ShadowRoot) => void): Generator<void> {
    this.#pass++;
    this.#sheets.startPass();
    const rebased = this.#reportDocument();
    // The browser's result would repeat an overlong base for every link.
    const askBrowser = document.baseURI.length <= LIMITS.pageBaseLength;
    const names = new Set(
      Array.from(document.querySelectorAll("a[name]"), (anchor) => anchor.getAttribute("name") ?? ""),
    );
    const frames: string[] = [];
    let count = 0;
    let omitted = 0;
    const roots: (Document | ShadowRoot)[] = [document];
    for (const root of roots) {
      onRoot(root);
      const elements = root.querySelectorAll("*");
      for (let index = 0; index < elements.length; index++) {
        const element = elements.item(index);
        const name = localNameOf(element);
        const shadow = shadowRootOf(element, name);
        if (shadow !== null) roots.push(shadow);
        if (holdsFrame(element, name)) frames.push(sourceOfFrame(element));
        let links = linksOf(element, name, root, { askBrowser, names, images: this.#images });
        const own = sheetOf(element, name);
        // An adopted sheet has no element, so the host or the document's root stands for it.
        const adopter = shadow ?? (index === 0 && root === document ? document : null);
        if (own !== null || adopter !== null) {
          const inSheets = yield* this.#sheets.linksOf(own ? [own] : adopter ? adoptedBy(adopter) : []);
          if (inSheets.length > 0) links = [...(links ?? []), ...inSheets];
        }
        if (links !== null) {
          const kept = links.slice(0, Math.max(0, LIMITS.linksPerPage - count));
          if (kept.length > 0) this.#visit(element, kept, rebased);
          count += kept.length;
          omitted += links.length - kept.length;
        }
        if (index % 256 === 0) yield;
      }
    }
    for (const [element, { id, pass }] of this.#known) {
      if (pass === this.#pass) continue;
      this.#known.delete(element);
      this.#elements.delete(id);
      if (this.#removed.push(id) >= 10 * BATCH_LINKS) this.#flush();
    }
    this.#flush();

    if (frames.length > this.#frames && this.#pass > 1) this.#send({ type: "frame-loaded" });
    this.#frames = frames.length;
    const totals = { frames, sheets: this.#sheets.closed, files: isMarkup() ? [] : [briefly(location.href)], omitted };
    if (JSON.stringify(totals) !== this.#totals) this.#send({ type: "scanned", ...totals });
    this.#totals = JSON.stringify(totals);
  }
}
