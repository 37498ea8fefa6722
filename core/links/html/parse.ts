import { defaultTreeAdapter, type ParserError, type DefaultTreeAdapterTypes as Tree } from "parse5";
import { LIMITS } from "../../limits.ts";
import { canHoldLinks } from "../attributes.ts";
import { FullParser } from "./full-parser.ts";
import { leanTree } from "./lean-tree.ts";
import type { Attributes, Element } from "./tree.ts";

/** What the documents of one file may still use. */
export type Allowance = Record<"nodesPerFile" | "attributesPerFile" | "reopenedMarkup" | "linksPerPage", number>;

export function newAllowance(): Allowance {
  const { nodesPerFile, attributesPerFile, reopenedMarkup, linksPerPage } = LIMITS;
  return { nodesPerFile, attributesPerFile, reopenedMarkup, linksPerPage };
}

/** Tells the usual link from its start tag, so that a parser can stop at the limit. Whoever collects links counts them all. */
const isLink = (name: string, attributes: Attributes) =>
  attributes.some((each) => each.name === "href" || each.name === "src") && canHoldLinks(name, false, []);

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

export interface Parsed {
  readonly root: Tree.ParentNode;
  readonly cut?: Cut | null;
  /** It ends inside a tag, a comment, or the text of an element such as `<script>`. */
  readonly unfinished?: boolean;
  /** The form that was open when a control was read. In a table, that one is not its ancestor. */
  readonly forms?: ReadonlyMap<Element, Element>;
  /** In a feed, what `xml:base` gives an element. */
  readonly bases?: ReadonlyMap<unknown, string>;
}

/** Parses as a browser does, and draws on `allowance`. Past a limit it stops, and says where. */
export function parseHtml(text: string, allowance: Allowance, scriptingEnabled = true): Parsed {
  const forms = new Map<Element, Element>();
  let unfinished = false;
  const root = defaultTreeAdapter.createDocument();
  const { adapter, finish } = leanTree(text);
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
    ...adapter,
    createDocument: () => root,
    createElement(name, namespace, attributes) {
      spend("nodesPerFile", 1);
      if (isLink(name, attributes)) spend("linksPerPage", 1);
      if (attributes === parser.tag?.attrs) spend("attributesPerFile", attributes.length);
      else if (FORMATTING.has(name)) spend("reopenedMarkup", lengthOfTag(name, attributes));
      const element = defaultTreeAdapter.createElement(name, namespace, attributes);
      if (parser.formElement && (name === "button" || name === "input")) forms.set(element, parser.formElement);
      return element;
    },
    createCommentNode(data) {
      spend("nodesPerFile", 1);
      return defaultTreeAdapter.createCommentNode(data);
    },
    setNodeSourceCodeLocation(node, location) {
      offset = Math.max(offset, location?.startOffset ?? 0);
      adapter.setNodeSourceCodeLocation(node, location);
    },
    onItemPush() {
      if (++depth > LIMITS.elementDepth) stop("elementDepth");
    },
    onItemPop: () => depth--,
  };
  const onParseError = ({ code }: ParserError) => {
    unfinished ||= code.startsWith("eof-");
  };
  const options = { treeAdapter, sourceCodeLocationInfo: true, scriptingEnabled, onParseError };
  const parser = new FullParser(text, options, () => stop("nodesPerFile"));
  try {
    parser.tokenizer.write(text, true);
  } catch (error) {
    if (!(error instanceof PastLimit)) throw error;
  }
  finish();
  return { root, cut, unfinished, forms };
}
