// A form's controls shadow its properties by name, even for a content script, so elements are read through the prototypes.

import type { DrawnTree, Link } from "@core/links";
import {
  canHoldLinks,
  drawnText,
  droppedLinksInCss,
  type ElementView,
  labelOf,
  linksInScript,
  linksOfElement,
} from "@core/links";
import { IS_FIREFOX } from "../names.ts";
import { briefly } from "./context.ts";
import type { Images } from "./images.ts";

const HTML = "http://www.w3.org/1999/xhtml";
const SVG = "http://www.w3.org/2000/svg";
const XLINK = "http://www.w3.org/1999/xlink";

const BITMAP = /^(?:data:)?image\/(?!svg)|\.(?:png|gif|jpe?g|webp|avif|bmp|ico)$/i;

/** The elements that can have an author's shadow root, besides custom ones. */
const SHADOW_HOST = /-|^(?:article|aside|blockquote|body|div|footer|h[1-6]|header|main|nav|p|section|span)$/;

export function localNameOf(element: Element): string {
  return typeof element.localName === "string" ? element.localName : "form";
}

/** Open or closed. */
export function shadowRootOf(element: Element, name: string): ShadowRoot | null {
  // Not instanceof, which fails for an element that came from another frame.
  if (!SHADOW_HOST.test(name) || element.namespaceURI !== HTML) return null;
  if (!IS_FIREFOX) return chrome.dom.openOrClosedShadowRoot(element as HTMLElement);
  return (element as HTMLElement & { openOrClosedShadowRoot: ShadowRoot | null }).openOrClosedShadowRoot;
}

function attributeOf(element: Element, name: string): string | null {
  const linked = name === "xlink:href" ? Element.prototype.getAttributeNS.call(element, XLINK, "href") : null;
  return linked ?? Element.prototype.getAttribute.call(element, name);
}

/** What the browser resolves an attribute to, where a property tells. */
function browserHrefOf(element: Element, name: string, attribute: string, url: string): Link["browserHref"] {
  const reflects =
    name !== "form" && /^(?:href|src|poster|cite|data)$/.test(attribute) && (url.trim() !== "" || name === "a");
  const value: unknown = reflects ? Reflect.get(element, attribute) : undefined;
  if (typeof value !== "string") return undefined;
  // Where its parser fails, a browser hands back the text as written.
  return URL.canParse(value) ? value : null;
}

/** `visibility` is inherited, so in a link of a closed menu it says nothing about the link's parts. */
function drawnTree(link: Element): DrawnTree<Node> {
  return {
    textOf: (node) => (node instanceof Text ? node.data : null),
    nameOf(node) {
      if (!(node instanceof Element)) return null;
      const { display, visibility, fontSize, opacity, clip, clipPath } = getComputedStyle(node);
      const gone =
        display === "none" ||
        fontSize === "0px" ||
        opacity === "0" ||
        /^rect\([01]px, [01]px/.test(clip) ||
        clipPath === "inset(50%)";
      return gone || (visibility !== "visible" && getComputedStyle(link).visibility === "visible")
        ? null
        : localNameOf(node);
    },
    childrenOf(node) {
      if (node instanceof HTMLFormElement || !(node instanceof Element)) return [];
      const slotted = node instanceof HTMLSlotElement ? node.assignedNodes() : [];
      return slotted.length > 0 ? slotted : (shadowRootOf(node, node.localName) ?? node).childNodes;
    },
  };
}

/** What one pass over a document works out once. */
export interface Pass {
  readonly askBrowser: boolean;
  /** The names of its anchors. */
  readonly names: ReadonlySet<string>;
  readonly images: Images;
}

/** A style sheet's other links are read from its rules. A `<style>` without a sheet holds something other than CSS. */
function linksInText(element: Element, view: ElementView): Link[] {
  if (view.name === "script") return linksInScript(view.attribute("type"), view.content);
  return view.name === "style" && (element as HTMLStyleElement).sheet ? droppedLinksInCss(view.content()) : [];
}

export function linksOf(
  element: Element,
  name: string,
  root: Document | ShadowRoot,
  { askBrowser, names, images }: Pass,
): Link[] | null {
  const svg = name !== "form" && element.namespaceURI === SVG;
  const attributes = Element.prototype.getAttributeNames.call(element);
  if (name !== "style" && !canHoldLinks(name, svg, attributes)) return null;
  if (!(svg || name === "form" || element.namespaceURI === HTML)) return null;
  const view: ElementView = {
    name,
    svg,
    attribute: (attribute) => attributeOf(element, attribute),
    attributeNames: () => attributes,
    content: () => (element.firstElementChild ? drawnText(element, drawnTree(element)) : (element.textContent ?? "")),
    hasTarget: (id) => names.has(id) || Boolean(root.getElementById(id) ?? document.getElementById(id)),
    imageAlt: () => element.querySelector("img[alt]")?.getAttribute("alt") ?? null,
    parentName: () => (element.parentElement ? localNameOf(element.parentElement) : null),
    isObeyed: () => document.querySelector("base[href]") === element,
    formMethod: () => {
      const { form } = element as HTMLButtonElement;
      return form ? attributeOf(form, "method") : null;
    },
  };
  const links = linksOfElement(view, location.href);
  const inside = linksInText(element, view);
  if (links.length === 0) return inside.length === 0 ? null : inside;
  const label = labelOf(view);
  const failed = name === "img" ? images.failedSource(element) : null;
  const hasFailed = (url: string) =>
    URL.canParse(url, document.baseURI) && new URL(url, document.baseURI).href === failed;
  return links
    .map(
      ({ offset: _, ...link }): Link => ({
        ...link,
        element: name,
        ...label,
        undecodable: (failed !== null && hasFailed(link.url)) || undefined,
        browserHref: askBrowser ? browserHrefOf(element, name, link.attribute, link.url) : undefined,
      }),
    )
    .concat(inside);
}

/** True for an element with a document of its own inside. */
export function holdsFrame(element: Element, name: string): boolean {
  // An embed has no contentWindow, and makes a document of whatever is not a bitmap.
  if (name === "embed") {
    const { src, type } = element as HTMLEmbedElement;
    return Boolean(src) && element.checkVisibility() && !BITMAP.test(type || briefly(src));
  }
  // A sandboxed frame with no source stays blank, and gets no collector.
  const sealed = name === "iframe" && element.matches('[sandbox]:not([sandbox~="allow-same-origin" i], [srcdoc])');
  if (sealed && /^(?:about:blank)?$/.test(element.getAttribute("src") ?? "")) return false;
  const framing = name === "iframe" || name === "frame" || name === "object";
  return framing && Boolean((element as HTMLIFrameElement).contentWindow);
}

export function sourceOfFrame(frame: Element): string {
  const source: unknown = Reflect.get(frame, "src") ?? Reflect.get(frame, "data");
  return typeof source === "string" ? briefly(source) : "";
}
