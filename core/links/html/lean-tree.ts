// How parse5 builds our tree. Its own keeps all text and the place of everything, which takes 1,100 bytes an element.

import { defaultTreeAdapter, type DefaultTreeAdapterTypes as Tree } from "parse5";
import { append, appendText, placeOf } from "./tree.ts";

/** Whose text holds links of its own. */
const HOLDS_CODE = /^(?:style|script|noscript)$/;

const isText = (node?: Tree.Node): node is Tree.TextNode => node?.nodeName === "#text";

function isInLink(parent: Tree.ParentNode): boolean {
  for (let node: Tree.ParentNode | null = parent; node && "tagName" in node; node = node.parentNode)
    if (node.tagName === "a" || node.tagName === "button") return true;
  return false;
}

/** Call `finish` once the parser has stopped. */
export function leanTree(markup: string) {
  // A slot can draw any text inside a link.
  const keepsAllText = /shadowrootmode/i.test(markup);
  let asked: Tree.ParentNode | undefined;
  let keeps = false;
  const keepsText = (parent: Tree.ParentNode) => {
    if (parent !== asked) keeps = keepsAllText || HOLDS_CODE.test(parent.nodeName) || isInLink(parent);
    asked = parent;
    return keeps;
  };

  // Text comes word by word, and a string that grows in such steps takes thirty times its length.
  let growing: Tree.TextNode | undefined;
  let words: string[] = [];
  const finish = () => {
    if (growing) growing.value += words.join("");
    words = [];
  };

  const adapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    appendChild: append,
    insertText(parent, word) {
      if (!keepsText(parent)) return;
      const last = parent.childNodes.at(-1);
      if (!isText(last)) return appendText(parent, word);
      if (last !== growing || words.length >= 1000) finish();
      growing = last;
      words.push(word);
    },
    insertTextBefore(parent, word, table) {
      finish();
      if (keepsText(parent)) defaultTreeAdapter.insertTextBefore(parent, word, table);
    },
    // Where text was left out, the parser asks about whatever stands before it, or about nothing.
    getNodeSourceCodeLocation: (node?: Tree.Node) => (isText(node) ? node.sourceCodeLocation : null),
    setNodeSourceCodeLocation(node: Tree.Node | undefined, place) {
      // A form may have a link but no attribute.
      const isNeeded = isText(node) ? HOLDS_CODE.test(node.parentNode?.nodeName ?? "") : node?.nodeName === "form";
      if (node && place && isNeeded) node.sourceCodeLocation ??= placeOf(place.startOffset, place.endOffset);
    },
    updateNodeSourceCodeLocation({ sourceCodeLocation }, { endOffset = 0 }) {
      if (sourceCodeLocation) sourceCodeLocation.endOffset = endOffset;
    },
  };
  return { adapter, finish };
}
