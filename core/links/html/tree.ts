// The tree of a parsed document. It has parse5's shape, whichever parser made it.
import type { html, Token, DefaultTreeAdapterTypes as Tree } from "parse5";

export type Element = Tree.Element;

export type Attributes = Element["attrs"];

/** `valueOffset` is where its value starts in the source, or its name if it has none. */
export type PlacedAttribute = Attributes[number] & { readonly valueOffset: number };

/** Lines and columns are worked out from the offsets, and only for links. */
export const placeOf = (startOffset: number, endOffset: number) => ({ startOffset, endOffset }) as Token.Location;

/** Most nodes have few children, and the first `push` would make room for seventeen. */
export function append(parent: Tree.ParentNode, child: Tree.ChildNode): void {
  child.parentNode = parent;
  if (parent.childNodes.length === 0) parent.childNodes = [child];
  else if (parent.childNodes.length < 8) parent.childNodes = parent.childNodes.concat(child);
  else parent.childNodes.push(child);
}

export function appendElement(
  parent: Tree.ParentNode,
  name: string,
  namespace: string,
  attributes: PlacedAttribute[],
  start: number | null,
): Element {
  const element: Element = {
    nodeName: name,
    tagName: name,
    attrs: attributes,
    namespaceURI: namespace as html.NS,
    childNodes: [],
    parentNode: parent,
    sourceCodeLocation: start === null ? null : placeOf(start, start),
  };
  append(parent, element);
  return element;
}

/** A place is needed only where the text holds links of its own. */
export function appendText(parent: Tree.ParentNode, value: string, start?: number, end = 0): void {
  append(parent, {
    nodeName: "#text",
    value,
    parentNode: parent,
    sourceCodeLocation: start === undefined ? null : placeOf(start, end),
  });
}

const nameOf = ({ prefix, name }: Attributes[number]) => (prefix ? `${prefix}:${name}` : name);

/** Each control of a form asks for its method, so a long list of attributes is not searched each time. */
const MOST_SEARCHED = 16;
const indexes = new WeakMap<Attributes, Map<string, string>>();

export function attributeOf({ attrs }: Element, name: string): string | null {
  if (attrs.length <= MOST_SEARCHED) {
    for (const attribute of attrs) if (nameOf(attribute) === name) return attribute.value;
    return null;
  }
  const index = indexes.get(attrs) ?? new Map(attrs.map((attribute) => [nameOf(attribute), attribute.value]));
  indexes.set(attrs, index);
  return index.get(name) ?? null;
}

/** A template is part of the page only where it declares a shadow root. */
function childrenOf(node: Tree.Node): readonly Tree.ChildNode[] {
  if ("content" in node) return attributeOf(node, "shadowrootmode") === null ? [] : node.content.childNodes;
  return "childNodes" in node ? node.childNodes : [];
}

/** In document order, and no more than `most`. */
export function elementsIn(root: Tree.Node, most = Number.POSITIVE_INFINITY): Element[] {
  const elements: Element[] = [];
  const open = [{ nodes: childrenOf(root), next: 0 }];
  for (let level = open.at(-1); level !== undefined && elements.length < most; level = open.at(-1)) {
    const node = level.nodes[level.next++];
    if (node === undefined) open.pop();
    else if ("tagName" in node && elements.push(node)) open.push({ nodes: childrenOf(node), next: 0 });
  }
  return elements;
}

/** Where an attribute's value starts in the source, or the tag if it lacks the attribute. */
export function valueOffset({ attrs, sourceCodeLocation }: Element, attribute: string): number {
  const own = attrs.find((each): each is PlacedAttribute => "valueOffset" in each && nameOf(each) === attribute);
  return own?.valueOffset ?? sourceCodeLocation?.startOffset ?? 0;
}
