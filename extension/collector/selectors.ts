import { type ElementTree, Selectors } from "@core/links";
import { localNameOf } from "./dom.ts";

const BATCH = 10_000;

/** A form's controls shadow its properties by name. */
export const read = <Value>(prototype: object, name: string, node: Node): Value => Reflect.get(prototype, name, node);
const parentNodeOf = (element: Element) => read<Node | null>(Node.prototype, "parentNode", element);

export function parentOf(element: Element): { element: Element; isHost: boolean } | null {
  const parent = parentNodeOf(element);
  if (parent instanceof ShadowRoot) return { element: parent.host, isHost: true };
  return parent instanceof Element ? { element: parent, isHost: false } : null;
}

const TREE: ElementTree<Element> = {
  nameOf: localNameOf,
  idOf(element) {
    const id = read<string>(Element.prototype, "id", element);
    const root = Node.prototype.getRootNode.call(element);
    return id !== "" && (root instanceof Document || root instanceof ShadowRoot) && root.getElementById(id) === element
      ? id
      : null;
  },
  parentOf,
  siblingsOf(element) {
    const parent = parentNodeOf(element);
    const nodes = parent === null ? [element] : read<NodeList>(Node.prototype, "childNodes", parent);
    return [...nodes].filter((node) => node instanceof Element);
  },
};

/** Selectors change with the page, so they are worked out only when an export asks. `elements` is in the order of its ids. */
export function selectorsAfter(after: number, elements: ReadonlyMap<number, Element>) {
  const selectors = new Selectors(TREE);
  const rest = [...elements].filter(([id]) => id > after);
  const found = rest.slice(0, BATCH).map(([id, element]): [number, string] => [id, selectors.of(element)]);
  return { found, last: rest.length <= BATCH };
}
