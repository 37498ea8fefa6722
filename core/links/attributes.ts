import type { DocumentFacts, Role } from "../inspect/placement.ts";
import { type Candidate, SYNTAXES } from "./attribute-values.ts";
import { lazySyntax } from "./embedded/lazy.ts";
import { metaHoldsUrl } from "./embedded/metadata.ts";
import { factsOf } from "./facts.ts";
import type { LinkSource } from "./link.ts";

/** An element, as a DOM or an HTML parser can show it. */
export interface ElementView {
  /** The local name. */
  readonly name: string;
  readonly svg: boolean;
  attribute(name: string): string | null;
  attributeNames(): string[];
  /** The text that is drawn inside it, and the `alt` of the first image inside it. */
  content(): string;
  imageAlt(): string | null;
  /** The local name of its parent. */
  parentName(): string | null;
  /** True for the one `<base>` that a browser obeys: the first with an `href` in the document itself. */
  isObeyed(): boolean;
  /** The `method` of the form that this control submits. */
  formMethod(): string | null;
  /** Whether an element of its document has this id, or an anchor this name. */
  hasTarget(name: string): boolean;
}

export interface AttributeLink extends Candidate, DocumentFacts {
  readonly attribute: string;
  readonly role: Role;
  readonly source?: LinkSource | undefined;
}

type Rule = readonly [
  attribute: string,
  syntax: keyof typeof SYNTAXES,
  role: Role | ((element: ElementView) => Role | null),
  source?: LinkSource,
];

const FETCHED_RELATIONS =
  /(?:^|\s)(?:stylesheet|icon|apple-touch-icon|manifest|preload|modulepreload|prefetch)(?:\s|$)/i;

export const roleOfRelations = (rel: string): Role => (FETCHED_RELATIONS.test(rel) ? "resource" : "reference");
const linkRole = (element: ElementView) => roleOfRelations(element.attribute("rel") ?? "");
const formRole = (method: string | null) => (method?.toLowerCase() === "post" ? "form-post" : "form-get");

const SRC: Rule = ["src", "url", "resource"];
const SRCSET: Rule = ["srcset", "srcset", "resource"];
const CITE: Rule = ["cite", "url", "reference"];
const FORMACTION: Rule = [
  "formaction",
  "url",
  (element) => formRole(element.attribute("formmethod") ?? element.formMethod()),
];
const PING: Rule = ["ping", "list", "resource"];
const BACKGROUND: Rule[] = [["background", "url", (element) => (element.attribute("background") ? "resource" : null)]];
const STYLE: Rule = ["style", "css", "resource", "style"];
const ANCHOR: Rule[] = [["href", "url", "navigation"], PING];

/** Which attributes hold URLs. The page collector and the HTML reader both go by this table. */
const HTML_RULES = new Map<string, readonly Rule[]>(
  Object.entries<readonly Rule[]>({
    a: ANCHOR,
    area: ANCHOR,
    link: [
      ["href", "url", linkRole],
      ["imagesrcset", "srcset", "resource"],
    ],
    base: [["href", "url", (element) => (element.isObeyed() ? "base" : "reference")]],
    script: [SRC],
    img: [SRC, SRCSET],
    source: [SRC, SRCSET],
    iframe: [SRC],
    frame: [SRC],
    embed: [SRC],
    object: [["data", "url", "resource"]],
    video: [SRC, ["poster", "url", "resource"]],
    audio: [SRC],
    track: [SRC],
    input: [SRC, FORMACTION],
    button: [FORMACTION],
    form: [["action", "url", (element) => formRole(element.attribute("method"))]],
    blockquote: [CITE],
    q: [CITE],
    ins: [CITE],
    del: [CITE],
    meta: [
      [
        "content",
        "refresh",
        (element) => (element.attribute("http-equiv")?.toLowerCase() === "refresh" ? "navigation" : null),
      ],
      ["content", "trimmed", (element) => (metaHoldsUrl(element) ? "reference" : null), "metadata"],
    ],
    ...Object.fromEntries("body table thead tbody tfoot tr td th".split(" ").map((name) => [name, BACKGROUND])),
  }),
);

const svgRole = (element: ElementView) => (element.name === "a" ? "navigation" : "resource");
const SVG_RULES: readonly Rule[] = [["href", "url", svgRole], ["xlink:href", "url", svgRole], PING];

/** Takes the element's local name, and the names of its attributes. */
export function canHoldLinks(name: string, svg: boolean, attributes: readonly string[]): boolean {
  return svg || HTML_RULES.has(name) || attributes.some((each) => each === "style" || each.startsWith("data-"));
}

function rulesFor(element: ElementView): readonly Rule[] {
  const rules = [...((element.svg ? SVG_RULES : HTML_RULES.get(element.name)) ?? []), STYLE];
  for (const name of element.attributeNames()) {
    const syntax = name.startsWith("data-") ? lazySyntax(element.name, name, element.attribute(name) ?? "") : null;
    if (syntax !== null) rules.push([name, syntax, "resource"]);
  }
  return rules;
}

/** A form that names no action posts to its own page, which matters when that page is not encrypted. */
function postsToOwnPage(element: ElementView): boolean {
  return (
    element.name === "form" &&
    element.attribute("action") === null &&
    formRole(element.attribute("method")) === "form-post"
  );
}

/** `address` is that of the element's document. */
export function linksOfElement(element: ElementView, address: string): AttributeLink[] {
  const links: AttributeLink[] = [];
  if (postsToOwnPage(element) && /^http:/i.test(address))
    links.push({ url: "", offset: 0, attribute: "action", role: "form-post" });
  for (const [attribute, syntax, roleOf, source] of rulesFor(element)) {
    const value = element.attribute(attribute);
    const role = value === null ? null : typeof roleOf === "string" ? roleOf : roleOf(element);
    if (value === null || role === null) continue;
    const facts = syntax === "url" || syntax === "srcset" ? factsOf(element, attribute, value) : null;
    for (const { url, offset, writtenAs } of SYNTAXES[syntax](value))
      links.push({
        url,
        offset,
        attribute,
        role,
        ...(source && { source }),
        ...(writtenAs && { writtenAs }),
        ...facts,
      });
  }
  return links;
}
