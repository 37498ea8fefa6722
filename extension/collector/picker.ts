import type { FromCollector } from "../messages.ts";
import { localNameOf, shadowRootOf } from "./dom.ts";
import type { Scanner } from "./scanner.ts";
import { parentOf } from "./selectors.ts";

const MOST_ANCESTORS = 8;
const MOST_ELEMENTS = 50;

const isElement = (target: EventTarget) => target instanceof Element;

/** The elements inside a web component, also inside the components that it is made of. */
function insideComponent(host: Element): Element[] {
  const root = shadowRootOf(host, localNameOf(host));
  return [...(root?.querySelectorAll("*") ?? [])].flatMap((element) => [element, ...insideComponent(element)]);
}

/** Tells the sidebar which of the collected elements stand for the node that is selected in Elements. */
export class Picker {
  readonly #scanner: Scanner;
  readonly #send: (message: FromCollector) => void;
  #element: Element | null = null;
  #told = "";

  constructor(scanner: Scanner, send: (message: FromCollector) => void) {
    this.#scanner = scanner;
    this.#send = send;
  }

  /** Each root around the node hears of it, from the outermost inwards, and sees as deep as its own tree. */
  readonly onPick = (event: Event): void => {
    this.#element = event.composedPath().find(isElement) ?? document.documentElement;
    this.#told = "";
    this.tell();
  };

  /** Its own links and those that it wraps as a component; or else those of the link that it is a part of. */
  #ids(selected: Element): number[] {
    const idsOf = (elements: Element[]) => elements.flatMap((element) => this.#scanner.idOf(element) ?? []);
    let ids = idsOf([selected, ...insideComponent(selected)]);
    let parent = parentOf(selected);
    for (let steps = 0; ids.length === 0 && parent !== null && steps < MOST_ANCESTORS; steps++) {
      const { element, isHost } = parent;
      const slotting = isHost
        ? []
        : insideComponent(element).filter((each) => localNameOf(each) === "a" && each.querySelector("slot"));
      ids = idsOf(localNameOf(element) === "a" ? [element] : slotting.length === 1 ? slotting : []);
      parent = parentOf(element);
    }
    return ids.slice(0, MOST_ELEMENTS);
  }

  /** Also called after each pass, since an edit may have given the element a link. */
  tell(): void {
    const ids = this.#element && this.#ids(this.#element);
    if (ids === null || JSON.stringify(ids) === this.#told) return;
    this.#send({ type: "picked", ids, fresh: this.#told === "" });
    this.#told = JSON.stringify(ids);
  }
}
