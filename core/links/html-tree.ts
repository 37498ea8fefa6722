import { defaultTreeAdapter, parse, type DefaultTreeAdapterTypes as Tree } from "parse5";
import { LIMITS } from "../limits.ts";

export type Element = Tree.Element;

type Attributes = Element["attrs"];

/** What the documents of one file may still use. */
export type Allowance = Record<"nodesPerFile" | "reopenedMarkup", number>;

interface Cut {
  readonly limit: keyof Allowance | "elementDepth";
  readonly offset: number;
}

class PastLimit extends Error {}

/** https://html.spec.whatwg.org/#formatting: the elements that the parser copies when they are left open. */
const FORMATTING = new Set("a b big code em font i nobr s small strike strong tt u".split(" "));

function lengthOfTag(name: string, attributes: Attributes): number {
  return attributes.reduce((sum, each) => sum + each.name.length + each.value.length + 2, name.length + 2);
}

/** Parses as a browser without scripts does, and draws on `allowance`. Past a limit it stops, and says where. */
export function parseHtml(text: string, allowance: Allowance): { root: Tree.ParentNode; cut: Cut | null } {
  const root = defaultTreeAdapter.createDocument();
  // A copy of an element is made from the very same list of attributes.
  const opened = new Set<Attributes>();
  let depth = 0;
  let offset = 0;
  let cut: Cut | null = null;
  const stop = (limit: Cut["limit"]) => {
    cut = { limit, offset };
    throw new PastLimit();
  };
  const spend = (limit: keyof Allowance, amount: number) => {
    allowance[limit] -= amount;
    if (allowance[limit] < 0) stop(limit);
  };
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    createDocument: () => root,
    createElement(name, namespace, attributes) {
      spend("nodesPerFile", 1);
      if (opened.has(attributes)) spend("reopenedMarkup", lengthOfTag(name, attributes));
      else if (FORMATTING.has(name)) opened.add(attributes);
      return defaultTreeAdapter.createElement(name, namespace, attributes);
    },
    createCommentNode(data) {
      spend("nodesPerFile", 1);
      return defaultTreeAdapter.createCommentNode(data);
    },
    setNodeSourceCodeLocation(node, location) {
      offset = Math.max(offset, location?.startOffset ?? 0);
      defaultTreeAdapter.setNodeSourceCodeLocation(node, location);
    },
    onItemPush() {
      if (++depth > LIMITS.elementDepth) stop("elementDepth");
    },
    onItemPop: () => depth--,
  };
  try {
    parse(text, { treeAdapter, sourceCodeLocationInfo: true, scriptingEnabled: false });
  } catch (error) {
    if (!(error instanceof PastLimit)) throw error;
  }
  return { root, cut };
}

const nameOf = ({ prefix, name }: Attributes[number]) => (prefix ? `${prefix}:${name}` : name);

/** Each control of a form asks for its method, so a long list of attributes is not searched each time. */
const MOST_SEARCHED = 16;
const indexes = new WeakMap<Attributes, Map<string, string>>();

export function attributeOf({ attrs }: Element, name: string): string | null {
  if (attrs.length <= MOST_SEARCHED) return attrs.find((attribute) => nameOf(attribute) === name)?.value ?? null;
  const index = indexes.get(attrs) ?? new Map(attrs.map((attribute) => [nameOf(attribute), attribute.value]));
  indexes.set(attrs, index);
  return index.get(name) ?? null;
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
