import { html, type DefaultTreeAdapterTypes as Tree } from "parse5";
import type { DrawnTree } from "../label.ts";
import type { ElementTree } from "../selector.ts";
import type { Parsed } from "./parse.ts";
import type { Element } from "./tree.ts";
import { attributeOf, elementsIn } from "./tree.ts";

/** A file has no style sheets to ask, so only what an element says of itself counts. */
const HIDING_STYLE = /(?:^|;)\s*(?:display\s*:\s*none|visibility\s*:\s*hidden|(?:font-size|opacity)\s*:\s*0(?![.\d]))/i;
const HIDING_CLASS = /(?:^|\s)(?:sr-only|visually-?hidden|screen-reader-text)(?:\s|$)/;

const isShadowRoot = (node: Tree.Node): node is Tree.Template =>
  "content" in node && attributeOf(node, "shadowrootmode") !== null;

/** The document or the shadow root that an element is in. */
function rootOf(element: Element): Tree.ParentNode {
  let root: Tree.ParentNode = element;
  while ("parentNode" in root && root.parentNode !== null) root = root.parentNode;
  return root;
}

/** What the elements of one parsed document need to know of each other. */
export class DocumentView implements DrawnTree<Tree.Node> {
  /** Null if the document was not read to its end, so that any target may still be in it. */
  readonly targets: Set<string> | null;
  readonly #shadows = new Map<Tree.Node, Tree.DocumentFragment>();
  /** For each shadow root, the children of its host by the name of their slot. */
  readonly #unslotted = new Map<Tree.Node, Map<string, Tree.Node[]>>();
  /** The first slot with a name takes them. */
  readonly #slotted = new Map<Tree.Node, Tree.Node[] | undefined>();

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

  /** In document order. */
  readonly all: readonly Element[];
  readonly #forms: Parsed["forms"];
  /** The one that a browser obeys. */
  base: Element | undefined;

  constructor({ root, forms }: Parsed, whole: boolean) {
    this.targets = whole ? new Set() : null;
    this.#forms = forms;
    this.all = elementsIn(root);
    for (const node of this.all) {
      if (node.tagName === "base" && node.namespaceURI === html.NS.HTML && attributeOf(node, "href") !== null)
        this.base ??= rootOf(node) === root ? node : undefined;
      const id = attributeOf(node, "id");
      if (id && !this.#byId.has(id)) this.#byId.set(id, node);
      const name = node.tagName === "a" && attributeOf(node, "name");
      if (id) this.targets?.add(id);
      if (name) this.targets?.add(name);
      if (isShadowRoot(node) && node.parentNode !== null && !this.#shadows.has(node.parentNode))
        this.#attach(node.parentNode, node.content);
      if (node.tagName === "slot") this.#fill(node);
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
    this.#unslotted.set(shadow, slots);
  }

  #fill(slot: Element): void {
    const waiting = this.#unslotted.get(rootOf(slot));
    const name = attributeOf(slot, "name") ?? "";
    this.#slotted.set(slot, waiting?.get(name));
    waiting?.delete(name);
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
    return "tagName" in node ? (this.#slotted.get(node) ?? (this.#shadows.get(node) ?? node).childNodes) : [];
  }

  hasTarget(name: string): boolean {
    return this.targets?.has(name) ?? true;
  }

  /** https://html.spec.whatwg.org/#reset-the-form-owner */
  formOf(control: Element): Tree.Node | null | undefined {
    const id = attributeOf(control, "form");
    if (id !== null) return this.#byId.get(id);
    let form = this.#forms?.get(control) ?? control.parentNode;
    while (form !== null && "tagName" in form && form.tagName !== "form") form = form.parentNode;
    return form;
  }
}
