import { defaultTreeAdapter, parse, type DefaultTreeAdapterTypes as Tree } from "parse5";
import { LIMITS } from "../limits.ts";

export type Element = Tree.Element;

class TooDeep extends Error {}

/** Parses as a browser without scripts does. Past the depth limit it stops, and gives the offset at which it did. */
export function parseHtml(text: string): { root: Tree.ParentNode; cutAt: number | null } {
  const root = defaultTreeAdapter.createDocument();
  let depth = 0;
  let offset = 0;
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    createDocument: () => root,
    onItemPush(element) {
      offset = element.sourceCodeLocation?.startOffset ?? offset;
      if (++depth > LIMITS.elementDepth) throw new TooDeep();
    },
    onItemPop: () => depth--,
  };
  try {
    parse(text, { treeAdapter, sourceCodeLocationInfo: true, scriptingEnabled: false });
    return { root, cutAt: null };
  } catch (error) {
    if (error instanceof TooDeep) return { root, cutAt: offset };
    throw error;
  }
}

export function attributeOf(element: Element, name: string): string | null {
  return (
    element.attrs.find(
      (attribute) => (attribute.prefix ? `${attribute.prefix}:${attribute.name}` : attribute.name) === name,
    )?.value ?? null
  );
}

/** A template is part of the page only where it declares a shadow root. */
function childrenOf(node: Tree.Node): readonly Tree.ChildNode[] {
  if ("content" in node) return attributeOf(node, "shadowrootmode") === null ? [] : node.content.childNodes;
  return "childNodes" in node ? node.childNodes : [];
}

/** In document order. */
export function* descendantsOf(root: Tree.Node): Generator<Tree.ChildNode> {
  const open = [childrenOf(root).values()];
  for (let level = open.at(-1); level !== undefined; level = open.at(-1)) {
    const { done, value } = level.next();
    if (done) {
      open.pop();
    } else {
      yield value;
      open.push(childrenOf(value).values());
    }
  }
}

/** Where an attribute's value starts in the source, or the tag's start if the parser made the element up. */
export function valueOffset(element: Element, attribute: string, text: string): number {
  const place = element.sourceCodeLocation?.attrs?.[attribute];
  if (place === undefined) return element.sourceCodeLocation?.startOffset ?? 0;
  const before = /^[^=]*=\s*["']?/.exec(text.slice(place.startOffset, place.endOffset))?.[0] ?? "";
  return place.startOffset + before.length;
}
