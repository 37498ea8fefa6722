// Style sheets are read as the browser parsed them, which includes rules that a script inserted.
import { type Link, linksInCss } from "@core/links";
import { briefly } from "./context.ts";

interface Read {
  /** Tells whether the rules have changed, short of reading them all. */
  readonly stamp: readonly unknown[];
  /** The stamp misses an edit inside a rule, so they are read again after this time all the same. */
  readonly expires: number;
  readonly links: readonly Link[];
  readonly imports: readonly CSSImportRule[];
}

/** In milliseconds. A long sheet is read again less often. */
const KEPT_FOR = { least: 1000, perCharacter: 0.02 };
const RULES_PER_SLICE = 200;

function rulesOf(sheet: CSSStyleSheet): CSSRuleList | null {
  try {
    return sheet.cssRules;
  } catch {
    return null;
  }
}

/** Takes a sheet without rules. If the page may know its status, then it failed to load, and its row says so. */
function isWithheld(url: string): boolean {
  const entry = performance.getEntriesByName(url).at(-1) as PerformanceResourceTiming | undefined;
  return /^(?:https?|file):/.test(url) && !entry?.responseStatus;
}

/** Firefox keeps the array from a content script's view (Bugzilla 1751346). */
export function adoptedBy(root: Document | ShadowRoot): CSSStyleSheet[] {
  const { adoptedStyleSheets: sheets } = (root as { wrappedJSObject?: DocumentOrShadowRoot }).wrappedJSObject ?? root;
  return Array.from({ length: sheets.length }, (_, index) => sheets[index]).flatMap((sheet) => sheet ?? []);
}

export function sheetOf(element: Element, name: string): CSSStyleSheet | null {
  return name === "style" || name === "link" ? ((element as HTMLStyleElement).sheet ?? null) : null;
}

/** The style sheets of one document. */
export class Sheets {
  readonly #read = new WeakMap<CSSStyleSheet, Read>();
  #seen = new Set<CSSStyleSheet>();
  /** The addresses of those that the browser kept closed in this pass. */
  closed: string[] = [];

  startPass(): void {
    this.#seen = new Set();
    this.closed = [];
  }

  *#readRules(sheet: CSSStyleSheet, rules: CSSRuleList): Generator<void, Read> {
    const stamp = [rules.length, rules[0], rules[rules.length - 1]];
    const known = this.#read.get(sheet);
    if (known?.stamp.every((part, index) => part === stamp[index]) && performance.now() < known.expires) return known;
    const links: Link[] = [];
    const imports: CSSImportRule[] = [];
    let characters = 0;
    for (let index = 0; index < rules.length; index++) {
      const rule = rules[index];
      if (rule instanceof CSSImportRule) imports.push(rule);
      const css = rule?.cssText ?? "";
      characters += css.length;
      for (const { offset: _, ...link } of linksInCss(css)) links.push({ ...link, base: sheet.href ?? undefined });
      if (index % RULES_PER_SLICE === RULES_PER_SLICE - 1) yield;
    }
    const expires = performance.now() + KEPT_FOR.least + KEPT_FOR.perCharacter * characters;
    const read = { stamp, expires, links, imports };
    this.#read.set(sheet, read);
    return read;
  }

  /** The links of these sheets and of those that they import. A sheet that many roots adopt counts once. */
  *linksOf(sheets: CSSStyleSheet[]): Generator<void, Link[]> {
    const found: (readonly Link[])[] = [];
    for (const sheet of sheets) {
      if (this.#seen.has(sheet)) continue;
      this.#seen.add(sheet);
      const rules = rulesOf(sheet);
      if (rules === null) {
        if (sheet.href && isWithheld(sheet.href)) this.closed.push(briefly(sheet.href));
        continue;
      }
      const { links, imports } = yield* this.#readRules(sheet, rules);
      found.push(links);
      for (const { styleSheet } of imports) if (styleSheet) sheets.push(styleSheet);
    }
    return found.flat();
  }
}
