import { decodeHTMLStrict } from "entities/decode";
import { defaultTreeAdapter, type DefaultTreeAdapterTypes as Tree } from "parse5";
import { SaxesParser } from "saxes";
import { LIMITS } from "../../limits.ts";
import { excerpt } from "../../text/visible.ts";
import { appendElement, appendText, type PlacedAttribute } from "../html/tree.ts";
import { pastLimit } from "../source.ts";
import { replaceEach } from "./literal-links.ts";

export interface XmlTree {
  readonly root: Tree.ParentNode;
  /** The first thing that is wrong with it, and the limit at which reading stopped. */
  readonly faults: readonly { readonly offset: number; readonly message: string }[];
}

class PastLimit extends Error {}

const LINK_NAME = /^(?:loc|link|href|src)$/;
const LINK_IN_TEXT = /^https?:|\s(?:href|src)=/g;
const XLINK = "http://www.w3.org/1999/xlink";
/** The parser would take all up to the next semicolon for a name, so a bare ampersand passes as this character. */
const BARE_AMPERSAND = "\uf8fe";
const AMPERSANDS = /<!\[CDATA\[.*?(?:\]\]>|$)|<!--.*?(?:-->|$)|<\?.*?(?:\?>|$)|&(?!#?[\w.-]{1,60};)/gs;
const restored = (text: string) => (text.includes(BARE_AMPERSAND) ? replaceEach(text, /\uf8fe/g, () => "&") : text);

/** The entities that a doctype gives a text, and those of HTML. One that names a file is never read. */
function entitiesOf(doctype: string): Record<string, string> {
  const declared = new Map(
    Array.from(doctype.matchAll(/<!ENTITY\s+([\w.-]+)\s+(?:"([^"]*)"|'([^']*)')/g), ([, name, a, b]) => [
      name,
      a ?? b ?? "",
    ]),
  );
  let left: number = LIMITS.entityText;
  const expand = (name: string, depth: number): string | undefined => {
    const own = declared.get(name);
    if (own === undefined) {
      const text = decodeHTMLStrict(`&${name};`);
      return text === `&${name};` ? undefined : text;
    }
    left -= own.length + 1;
    if (left < 0 || depth > LIMITS.nesting) throw new PastLimit(pastLimit(left < 0 ? "entityText" : "nesting"));
    return own.replace(/&(#?[\w.-]+);/g, (reference, inner) => expand(inner, depth + 1) ?? reference);
  };
  return new Proxy({}, { get: (_, name) => expand(String(name), 0) });
}

/** Reads on after an error, since a browser's refusal would hide the links that a laxer program finds. */
export function parseXml(written: string): XmlTree {
  const root = defaultTreeAdapter.createDocument();
  const faults: { offset: number; message: string }[] = [];
  const fault = (offset: number, reason: string) =>
    faults.length === 0 &&
    faults.push({ offset, message: `This is not well-formed XML, so links may be missing: ${excerpt(reason, 120)}` });
  const text = replaceEach(written, AMPERSANDS, ({ 0: match, index: offset }) => {
    if (match === "&") fault(offset, 'an "&" must be written "&amp;".');
    return match === "&" ? BARE_AMPERSAND : match;
  });
  const parser = new SaxesParser({ xmlns: true, position: false, additionalNamespaces: { xlink: XLINK } });
  const open: Tree.ParentNode[] = [root];
  const offsets = new Map<string, number>();
  let nodes = 0;
  let attributeCount = 0;
  let links = 0;
  let last = 0;
  // A rough count, so that no tree is built far past the limit. The reader of the tree counts exactly.
  const count = (more: number) => {
    if (links > LIMITS.linksPerPage) throw new PastLimit(pastLimit("linksPerPage"));
    links += more;
  };
  const addText = (value: string, end: number) => {
    const parent = open.at(-1) ?? root;
    count(LINK_NAME.test(parent.nodeName) && value.trim() ? 1 : (value.match(LINK_IN_TEXT)?.length ?? 0));
    const before = parent.childNodes.at(-1);
    if (before && "value" in before && before.sourceCodeLocation) {
      before.value += value;
      before.sourceCodeLocation.endOffset = end;
    } else appendText(parent, value, last, end);
  };

  parser.ENTITIES = entitiesOf("");
  parser.on("doctype", (doctype) => Object.assign(parser, { ENTITIES: entitiesOf(doctype) }));
  parser.on("error", ({ message }) => fault(parser.position, message));
  parser.on("text", (value) => addText(restored(value), parser.position - 1));
  parser.on("cdata", (value) => addText(value, parser.position));
  parser.on("attribute", ({ name }) =>
    offsets.set(name, text.lastIndexOf(text.charAt(parser.position - 1), parser.position - 2) + 1),
  );
  parser.on("opentag", ({ local, uri, attributes }) => {
    if (++nodes > LIMITS.nodesPerFile) throw new PastLimit(pastLimit("nodesPerFile"));
    const listed = Object.values(attributes);
    attributeCount += listed.length;
    if (attributeCount > LIMITS.attributesPerFile) throw new PastLimit(pastLimit("attributesPerFile"));
    count(listed.filter(({ local: name }) => LINK_NAME.test(name) || name === "url").length);
    if (open.length > LIMITS.elementDepth) throw new PastLimit(pastLimit("elementDepth"));
    const placed = listed.map(
      ({ name, local: own, uri: namespace, value }): PlacedAttribute => ({
        name: namespace === XLINK ? `xlink:${own}` : name,
        value: restored(value),
        valueOffset: offsets.get(name) ?? 0,
      }),
    );
    last = parser.position;
    offsets.clear();
    open.push(
      appendElement(open.at(-1) ?? root, local, uri, placed, open.length === 1 || local === "form" ? last - 1 : null),
    );
  });
  parser.on("closetag", () => {
    if (open.length > 1) open.pop();
    last = parser.position;
  });
  try {
    parser.write(text).close();
  } catch (error) {
    if (!(error instanceof PastLimit)) throw error;
    faults.push({ offset: parser.position, message: error.message });
  }
  return { root, faults };
}
