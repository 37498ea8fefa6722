// A link's text, as a reader sees it.

import { LIMITS } from "../limits.ts";
import type { ElementView } from "./attributes.ts";
import { nameOfMeta } from "./embedded/metadata.ts";
import type { Link } from "./link.ts";

/** The tree that a browser draws, as a DOM or an HTML parser can show it. */
export interface DrawnTree<Node> {
  /** Null for a node that is no text. */
  textOf(node: Node): string | null;
  /** An element's local name; null for another node, or for an element that its styles hide. */
  nameOf(node: Node): string | null;
  /** A shadow root's content stands in for its host's, and what is slotted for the slot's. */
  childrenOf(node: Node): Iterable<Node>;
}

const NEVER_DRAWN = /^(?:script|style|noscript|template|title|desc|metadata|iframe|noembed|noframes)$/;
const STARTS_A_LINE = /^(?:br|div|p|li|dd|dt|td|th|h[1-6]|header|footer|section|article|figcaption)$/;

/** A link inside a link has its own text. So no node is visited for more than one link and one button. */
export function drawnText<Node>(root: Node, tree: DrawnTree<Node>): string {
  const rootName = tree.nameOf(root);
  const inside = (parent: Node, depth: number): string => {
    let text = "";
    for (const node of depth > LIMITS.elementDepth ? [] : tree.childrenOf(parent)) {
      const own = tree.textOf(node);
      const name = own === null ? tree.nameOf(node) : null;
      if (name === null || name === rootName || NEVER_DRAWN.test(name)) text += own ?? "";
      else text += STARTS_A_LINE.test(name) ? ` ${inside(node, depth + 1)} ` : inside(node, depth + 1);
    }
    return text;
  };
  return inside(root, 0);
}

const LONGEST_TEXT = 300;
/** Padding, which would push what a reader sees out of the label. A few invisible characters stay, and are shown. */
const PADDING = /[\s\p{Default_Ignorable_Code_Point}]{20,1000}/gu;

function collapse(text: string): string {
  const unpadded = text.length > LONGEST_TEXT ? text.replace(PADDING, (run) => (/\s/.test(run) ? " " : "")) : text;
  return unpadded
    .trim()
    .replace(/[\t\n\f\r ]+/g, " ")
    .slice(0, LONGEST_TEXT);
}

/** Whitespace collapsed, and cut to a label's length. */
export function labelOf(element: ElementView): Pick<Link, "text" | "unseen"> {
  if (element.name !== "a" && element.name !== "button") {
    const text = collapse(
      (element.name === "meta" ? nameOfMeta(element) : null) ??
        element.attribute("alt") ??
        element.attribute("aria-label") ??
        element.attribute("rel") ??
        "",
    );
    return { text, unseen: true };
  }
  const text = collapse(element.content());
  return text
    ? { text }
    : { text: collapse(element.attribute("aria-label") ?? element.imageAlt() ?? ""), unseen: true };
}
