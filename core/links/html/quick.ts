// The fast path for tidy HTML. It keeps only the elements that matter to links, and gives up on anything else.
// quick.property.test.ts holds it to the full parser.

import { decodeHTML, decodeHTMLAttribute } from "entities/decode";
import { defaultTreeAdapter, foreignContent, html, type DefaultTreeAdapterTypes as Tree } from "parse5";
import { BoundedCache } from "../../bounded-cache.ts";
import { LIMITS } from "../../limits.ts";
import { canHoldLinks } from "../attributes.ts";
import { fitsIn, IN_HEAD, isEndedBy, ONLY_TABLE_PARTS, RAW_TEXT, staysInSvg, VOID } from "./nesting.ts";
import type { Allowance, Parsed } from "./parse.ts";
import { appendElement, appendText, type PlacedAttribute } from "./tree.ts";

const SPACE = "[\\t\\n\\f\\r ]";
const NAME = "[\\w:.@-]+";
const BARE_VALUE = "[^\\s\"'=<>`]+";
const START_TAG = new RegExp(
  `<([a-zA-Z][a-zA-Z\\d-]*)((?:${SPACE}+${NAME}(?:=(?:"[^"]*"|'[^']*'|${BARE_VALUE}))?){0,100})${SPACE}*(/?)>`,
  "y",
);
/** Highlighted code is most of a manual's tags, and none of them matters outside a link. */
const inert = (group: number, inside = "") =>
  `<(span|em|strong|code)(?: class="[\\w -]*")?>[^<]*${inside && `(?:${inside}){0,20}`}</\\${group}>[^<]*`;
const INERT_RUN = new RegExp(`(?:${inert(1, inert(2, inert(3)))}){1,500}`, "y");
/** Inside a link, such a tag changes nothing about its text. */
const INERT_TAG = /^<(?:span|code)(?: class="(?![^"]*(?:only|hidden|reader))[\w -]*")?>$/;
/** A name from code, as the text of a link. */
const INERT_TEXT = /<code class="(?![^"]*(?:only|hidden|reader))[\w -]*"><span class="pre">([^<]+)<\/span><\/code>/y;
const END_TAG = /<\/([a-zA-Z][a-zA-Z\d-]*)[\t\n\f\r ]*>/y;
const ATTRIBUTE = new RegExp(`(${NAME})(?:=(?:"([^"]*)"|'([^']*)'|(${BARE_VALUE})))?`, "g");
/** On any element, these can give a link or a fragment's target. */
const TELLING_ATTRIBUTE = /\s(?:id|style|data-)/i;
/** All that is inside these is kept: a link's text, or an image's parent. */
const KEPT_WHOLE = /^(?:a|button|picture|svg)$/;
const ALSO_KEPT = new Set(["picture", "style", "noscript"]);
const NONE: readonly string[] = [];
const RAW_TEXT_ENDS = new Map([...RAW_TEXT].map((name) => [name, new RegExp(`</${name}(?:${SPACE}|[/>])`, "gi")]));

/** A name that has been a property's key is compared by its address, which is quicker than by its letters. */
const NAMES = new BoundedCache<string>(2000);
const asKey = (written: string) => Object.keys({ [written.toLowerCase()]: 0 })[0] ?? "";
const nameOf = (written = "") => NAMES.get(written, asKey);

const withNewlines = (text: string) => (text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text);

const decodedText = (text: string) => (/[&\r]/.test(text) ? decodeHTML(withNewlines(text)) : text);

function attributesIn(written: string, offset: number): PlacedAttribute[] {
  const attributes: PlacedAttribute[] = [];
  ATTRIBUTE.lastIndex = 0;
  for (let match = ATTRIBUTE.exec(written); match !== null; match = ATTRIBUTE.exec(written)) {
    const name = nameOf(match[1]);
    const quoted = match[2] ?? match[3];
    const raw = quoted ?? match[4] ?? "";
    if (attributes.some((other) => other.name === name)) continue;
    const value = withNewlines(raw);
    const start =
      match[0].length === name.length ? match.index : ATTRIBUTE.lastIndex - raw.length - (quoted === undefined ? 0 : 1);
    attributes.push({
      name,
      value: value.includes("&") ? decodeHTMLAttribute(value) : value,
      valueOffset: offset + start,
    });
  }
  return attributes;
}

interface Open {
  readonly name: string;
  /** Itself if it is kept, or else its nearest ancestor that is. */
  readonly node: Tree.ParentNode;
  readonly whole: boolean;
  readonly svg: boolean;
  /** The open elements that a start tag can close, as " p a ". */
  readonly closable: string;
}

/** Each method returns the offset to go on from, or -1 to give up. */
class QuickParser {
  readonly root = defaultTreeAdapter.createDocument();
  nodes = 0;
  attributes = 0;
  readonly #text: string;
  readonly #ancestors: Open[] = [];
  #open: Open = { name: "", node: this.root, whole: false, svg: false, closable: " " };
  #stage: "start" | "head" | "after head" | "body" = "start";
  readonly #isOpen = (name: string) => this.#open.closable.includes(` ${name} `);

  constructor(text: string) {
    this.#text = text;
  }

  run(mostNodes: number, mostAttributes: number): boolean {
    const text = this.#text;
    for (let position = 0; position >= 0 && this.nodes <= mostNodes && this.attributes <= mostAttributes; ) {
      const start = text.indexOf("<", position);
      const end = start < 0 ? text.length : start;
      if (this.#stage !== "body" && /[^\t\n\f\r ]/.test(text.slice(position, end))) this.#stage = "body";
      if (this.#open.whole && end > position)
        appendText(this.#open.node, decodedText(text.slice(position, end)), this.#open.svg ? position : undefined, end);
      else if (this.#open.name === "colgroup" && /[^\t\n\f\r ]/.test(text.slice(position, end))) return false;
      if (start < 0) return true;
      const next = text[start + 1];
      position =
        next === "/"
          ? this.#endTag(start)
          : next === "!" || next === "?"
            ? this.#comment(start)
            : this.#startTag(start);
    }
    return false;
  }

  #close(): void {
    this.#open = this.#ancestors.pop() ?? this.#open;
  }

  #comment(start: number): number {
    const text = this.#text;
    this.nodes++;
    // Before the body, a doctype and an XML declaration count for as little.
    const closer = text.startsWith("<!--", start) ? "-->" : this.#stage === "start" ? ">" : null;
    const end = closer === null ? -1 : text.indexOf(closer, start + 2);
    if (closer === null || end < 0) return -1;
    if (this.#open.whole) defaultTreeAdapter.appendChild(this.#open.node, defaultTreeAdapter.createCommentNode(""));
    return end + closer.length;
  }

  #endTag(start: number): number {
    const { name: open } = this.#open;
    if (open !== "" && this.#text[start + 2 + open.length] === ">" && this.#text.startsWith(open, start + 2)) {
      this.#close();
      return start + 3 + open.length;
    }
    END_TAG.lastIndex = start;
    const name = nameOf(END_TAG.exec(this.#text)?.[1]);
    if (name === "") return -1;
    while (name !== this.#open.name && !this.#open.svg && isEndedBy(this.#open.name, `/${name}`)) this.#close();
    if (name === this.#open.name) this.#close();
    else if (this.#open.whole || ONLY_TABLE_PARTS.has(this.#open.name)) return -1;
    else if (name === "head") this.#stage = this.#stage === "body" ? "body" : "after head";
    else if (name === "body" || name === "html") this.#stage = "body";
    // A stray one only makes an empty paragraph.
    else if (name !== "p" || this.#isOpen("p")) return -1;
    return END_TAG.lastIndex;
  }

  /** Whether an HTML element opens here, once those that it ends are closed. */
  #admits(name: string): boolean {
    const stage = this.#stage;
    if (stage !== "body") {
      const staysInHead = IN_HEAD.has(name) && !(name === "noscript" && stage === "after head");
      this.#stage = !staysInHead ? "body" : stage === "start" ? "head" : stage;
    }
    if (name === "html") return stage === "start";
    if (name === "head" || name === "body") return stage !== "body";
    while (isEndedBy(this.#open.name, name)) this.#close();
    if (name === "tr" && this.#open.name === "table") this.#push("tbody", this.#open.node, false);
    // The parser moves or drops some of the text in these.
    if (this.#open.whole && (name === "table" || name === "pre" || name === "textarea")) return false;
    return fitsIn(name, this.#open.name, this.#isOpen);
  }

  #push(name: string, node: Tree.ParentNode, svg: boolean): void {
    const { whole, closable } = this.#open;
    this.#ancestors.push(this.#open);
    const closes = name === "p" || name === "a" || name === "button" || name === "form";
    this.#open = {
      name,
      node,
      whole: whole || (node !== this.#open.node && KEPT_WHOLE.test(name)),
      svg,
      closable: closes ? `${closable}${name} ` : closable,
    };
  }

  #startTag(start: number): number {
    const { whole, name: parent } = this.#open;
    INERT_RUN.lastIndex = start;
    if (!whole && this.#stage === "body" && !ONLY_TABLE_PARTS.has(parent) && INERT_RUN.test(this.#text))
      return INERT_RUN.lastIndex;
    INERT_TEXT.lastIndex = start;
    const code = parent === "a" && !this.#open.svg ? INERT_TEXT.exec(this.#text)?.[1] : undefined;
    if (code !== undefined) {
      appendText(this.#open.node, decodedText(code));
      return INERT_TEXT.lastIndex;
    }
    START_TAG.lastIndex = start;
    const match = START_TAG.exec(this.#text);
    if (match === null || this.#ancestors.length > LIMITS.elementDepth / 2) return -1;
    const end = START_TAG.lastIndex;
    const name = nameOf(match[1]);
    const written = match[2] ?? "";
    if (!(this.#open.svg ? staysInSvg(name, this.#open.name) : this.#admits(name))) return -1;
    if (name === "head") return written === "" ? end : -1;
    this.nodes++;

    const svg = this.#open.svg || name === "svg";
    let { node } = this.#open;
    // A policy counts only there.
    if (name === "meta" && this.#stage !== "body") node = appendElement(node, "head", html.NS.HTML, [], null);
    const isPlainText = !svg && this.#open.name !== "picture" && INERT_TAG.test(match[0]);
    const kept =
      (this.#open.whole && !isPlainText) ||
      canHoldLinks(name, svg, NONE) ||
      ALSO_KEPT.has(name) ||
      TELLING_ATTRIBUTE.test(written);
    if (kept) {
      const tagName = svg ? (foreignContent.SVG_TAG_NAMES_ADJUSTMENT_MAP.get(name) ?? name) : name;
      const attributes = attributesIn(written, start + 1 + name.length);
      this.attributes += attributes.length;
      node = appendElement(node, tagName, svg ? html.NS.SVG : html.NS.HTML, attributes, name === "form" ? start : null);
    }
    if (!svg && RAW_TEXT.has(name)) return this.#rawText(name, kept ? node : null, end);
    const isEmpty = svg ? match[3] === "/" : VOID.has(name) || name === "html" || name === "body";
    if (!isEmpty) this.#push(name, node, svg);
    return end;
  }

  #rawText(name: string, element: Tree.ParentNode | null, start: number): number {
    const closer = RAW_TEXT_ENDS.get(name);
    if (closer) closer.lastIndex = start;
    const match = closer?.exec(this.#text);
    if (!match?.[0].endsWith(">")) return -1;
    const content = this.#text.slice(start, match.index);
    // In a script, a comment can hide the end tag.
    if (name === "script" && content.includes("<!--")) return -1;
    if (element !== null && content !== "") appendText(element, content, start, match.index);
    return match.index + match[0].length;
  }
}

/** Null if the markup needs the full parser. */
export function parseQuickly(text: string, allowance: Allowance): Parsed | null {
  if (text.includes("\0") || text.includes("--!>")) return null;
  const parser = new QuickParser(text);
  // Near the limit, the full parser says where it is reached.
  if (!parser.run(Math.min(allowance.nodesPerFile / 2, allowance.linksPerPage), allowance.attributesPerFile / 2))
    return null;
  allowance.nodesPerFile -= parser.nodes;
  allowance.attributesPerFile -= parser.attributes;
  return { root: parser.root };
}
