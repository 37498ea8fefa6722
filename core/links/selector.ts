/** What a selector needs to know of a tree of elements. */
export interface ElementTree<Element> {
  nameOf(element: Element): string;
  /** Only an id that finds this element in its own document or shadow root. */
  idOf(element: Element): string | null;
  /** The parent element, or else the host of the shadow root; null at the top. */
  parentOf(element: Element): { readonly element: Element; readonly isHost: boolean } | null;
  /** Itself among them. */
  siblingsOf(element: Element): Iterable<Element>;
}

/** Deeper elements get a selector that starts this far above them. */
const MOST_STEPS = 32;
const NEEDS_NO_ESCAPE = /^[a-z][\w-]{0,80}$/i;

/** CSS selectors for the elements of one tree, which must not change meanwhile. ">>>" enters a shadow root. */
export class Selectors<Element> {
  readonly #tree: ElementTree<Element>;
  readonly #steps = new Map<Element, string>();

  constructor(tree: ElementTree<Element>) {
    this.#tree = tree;
  }

  of(element: Element): string {
    let selector = "";
    let current: Element | undefined = element;
    for (let steps = 0; current !== undefined && steps < MOST_STEPS; steps++) {
      const id = this.#tree.idOf(current);
      const parent = this.#tree.parentOf(current);
      const named = id !== null && NEEDS_NO_ESCAPE.test(id);
      selector = (named ? `#${id}` : this.#stepTo(current)) + selector;
      const host: Element | undefined = named ? this.#hostOf(current) : parent?.isHost ? parent.element : undefined;
      current = host ?? (named ? undefined : parent?.element);
      if (current !== undefined && steps < MOST_STEPS - 1) selector = (host ? " >>> " : " > ") + selector;
    }
    return selector;
  }

  #hostOf(element: Element): Element | undefined {
    let parent = this.#tree.parentOf(element);
    for (let steps = 0; parent !== null && !parent.isHost && steps < MOST_STEPS; steps++)
      parent = this.#tree.parentOf(parent.element);
    return parent?.isHost ? parent.element : undefined;
  }

  /** All siblings are numbered at once, or a long list would be counted again for each of its items. */
  #stepTo(element: Element): string {
    if (!this.#steps.has(element)) {
      const siblings = [...this.#tree.siblingsOf(element)];
      const counts = new Map<string, number>();
      for (const name of siblings.map(this.#tree.nameOf)) counts.set(name, (counts.get(name) ?? 0) + 1);
      for (const [index, sibling] of siblings.entries()) {
        const name = this.#tree.nameOf(sibling);
        const type = NEEDS_NO_ESCAPE.test(name) ? name : "*";
        this.#steps.set(sibling, type !== "*" && counts.get(name) === 1 ? type : `${type}:nth-child(${index + 1})`);
      }
    }
    return this.#steps.get(element) ?? "*";
  }
}
