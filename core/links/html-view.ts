// An element of a parsed file, as the readers of attributes and of labels see it.

import { html, type DefaultTreeAdapterTypes as Tree } from "parse5";
import type { ElementView } from "./attributes.ts";
import type { Element } from "./html-tree.ts";
import { attributeOf, descendantsOf } from "./html-tree.ts";
import type { DrawnTree } from "./label.ts";
import { drawnText } from "./label.ts";
import type { ElementTree } from "./selector.ts";

/** A file has no style sheets to ask, so only what an element says of itself counts. */
const HIDING_STYLE = /(?:^|;)\s*(?:display\s*:\s*none|visibility\s*:\s*hidden|(?:font-size|opacity)\s*:\s*0(?![.\d]))/i;
const HIDING_CLASS = /(?:^|\s)(?:sr-only|visually-?hidden|screen-reader-text)(?:\s|$)/;
const MOST_NODES_TO_AN_IMAGE = 200;

const isShadowRoot = (node: Tree.Node): node is Tree.Template =>
  "content" in node && attributeOf(node, "shadowrootmode") !== null;

/** The views of the elements of one document. */
export class DocumentView implements DrawnTree<Tree.Node> {
  /** Null if the document was not read to its end, so that any target may still be in it. */
  readonly #targets: Set<string> | null;
  readonly #shadows = new Map<Tree.Node, Tree.DocumentFragment>();
  /** For each shadow root, the children of its host by the name of their slot. */
  readonly #slotted = new Map<Tree.Node, Map<string, Tree.Node[]>>();

  /** The first element with each id, and the host of each shadow root. */
  readonly #byId = new Map<string, Tree.Node>();
  readonly #hosts = new Map<Tree.Node, Tree.ParentNode>();

  readonly elements: ElementTree<Element> = {
    nameOf: ({ tagName }) => tagName,
    idOf: (element) => {
      const id = attributeOf(element, "id");
      return id !== null && this.#byId.get(id) === element ? id : null;
    },
    parentOf: ({ parentNode }) => {
      const host = parentNode && this.#hosts.get(parentNode);
      const element = host ?? parentNode;
      return element && "tagName" in element ? { element, isHost: Boolean(host) } : null;
    },
    siblingsOf: (element) =>
      (element.parentNode?.childNodes ?? [element]).filter(
        (node): node is Element => "tagName" in node && !isShadowRoot(node),
      ),
  };

  constructor(root: Tree.ParentNode, whole: boolean) {
    this.#targets = whole ? new Set() : null;
    for (const node of descendantsOf(root)) {
      if (!("tagName" in node)) continue;
      const id = attributeOf(node, "id");
      if (id && !this.#byId.has(id)) this.#byId.set(id, node);
      for (const name of [id, node.tagName === "a" && attributeOf(node, "name")]) if (name) this.#targets?.add(name);
      if (isShadowRoot(node) && node.parentNode !== null && !this.#shadows.has(node.parentNode))
        this.#attach(node.parentNode, node.content);
    }
  }

  #attach(host: Tree.ParentNode, shadow: Tree.DocumentFragment): void {
    const slots = new Map<string, Tree.Node[]>();
    for (const child of host.childNodes.filter((node) => !isShadowRoot(node))) {
      const name = ("tagName" in child && attributeOf(child, "slot")) || "";
      if (!slots.get(name)?.push(child)) slots.set(name, [child]);
    }
    this.#shadows.set(host, shadow);
    this.#hosts.set(shadow, host);
    this.#slotted.set(shadow, slots);
  }

  textOf(node: Tree.Node): string | null {
    return "value" in node ? node.value : null;
  }

  nameOf(node: Tree.Node): string | null {
    if (!("tagName" in node) || attributeOf(node, "hidden") !== null) return null;
    return HIDING_STYLE.test(attributeOf(node, "style") ?? "") || HIDING_CLASS.test(attributeOf(node, "class") ?? "")
      ? null
      : node.tagName;
  }

  childrenOf(node: Tree.Node): readonly Tree.Node[] {
    if (!("tagName" in node)) return [];
    if (node.tagName !== "slot") return (this.#shadows.get(node) ?? node).childNodes;
    let root: Tree.ParentNode = node;
    while ("parentNode" in root && root.parentNode !== null) root = root.parentNode;
    return this.#slotted.get(root)?.get(attributeOf(node, "name") ?? "") ?? node.childNodes;
  }

  viewOf(element: Element): ElementView {
    return {
      name: element.tagName,
      svg: element.namespaceURI === html.NS.SVG,
      attribute: (name) => attributeOf(element, name),
      attributeNames: () => element.attrs.map(({ name }) => name),
      content: () => drawnText(element, this),
      hasTarget: (name) => this.#targets?.has(name) ?? true,
      imageAlt() {
        let count = 0;
        for (const node of descendantsOf(element)) {
          const alt = "tagName" in node && node.tagName === "img" ? attributeOf(node, "alt") : null;
          if (alt !== null || ++count === MOST_NODES_TO_AN_IMAGE) return alt;
        }
        return null;
      },
      parentName: () => element.parentNode?.nodeName ?? null,
      formMethod() {
        let form = element.parentNode;
        while (form !== null && "tagName" in form && form.tagName !== "form") form = form.parentNode;
        return form !== null && "tagName" in form ? attributeOf(form, "method") : null;
      },
    };
  }
}
