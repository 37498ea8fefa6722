import { html } from "parse5";
import type { ElementView } from "../attributes.ts";
import { drawnText } from "../label.ts";
import { attributeOf, type Element, elementsIn } from "./tree.ts";
import type { DocumentView } from "./view.ts";

const MOST_ELEMENTS_TO_AN_IMAGE = 200;

/** An element of a parsed file, as the readers of attributes and of labels see it. */
export class ParsedElement implements ElementView {
  readonly name: string;
  readonly svg: boolean;
  readonly #element: Element;
  readonly #document: DocumentView;
  readonly #names: string[];

  constructor(element: Element, document: DocumentView) {
    this.name = element.tagName;
    this.svg = element.namespaceURI === html.NS.SVG;
    this.#element = element;
    this.#document = document;
    this.#names = element.attrs.map(({ name }) => name);
  }

  attribute(name: string): string | null {
    return attributeOf(this.#element, name);
  }

  attributeNames(): string[] {
    return this.#names;
  }

  content(): string {
    return drawnText(this.#element, this.#document);
  }

  hasTarget(name: string): boolean {
    return this.#document.hasTarget(name);
  }

  imageAlt(): string | null {
    const images = elementsIn(this.#element, MOST_ELEMENTS_TO_AN_IMAGE).filter(({ tagName }) => tagName === "img");
    return images.flatMap((image) => attributeOf(image, "alt") ?? [])[0] ?? null;
  }

  parentName(): string | null {
    return this.#element.parentNode?.nodeName ?? null;
  }

  isObeyed(): boolean {
    return this.#element === this.#document.base;
  }

  formMethod(): string | null {
    const form = this.#document.formOf(this.#element);
    return form && "tagName" in form && form.tagName === "form" ? attributeOf(form, "method") : null;
  }
}
