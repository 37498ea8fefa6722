// What makes a label deceptive in itself: UTS #39, and the further rules that browsers apply.
import type { CatalogCode } from "../../findings/catalog.ts";
import { codePointSpan, type Span } from "../../span.ts";
import { listOf } from "../../text/visible.ts";
import { nameInHost } from "../unicode/accents.ts";
import { awayFromHome, hiddenMark, punctuation } from "./context.ts";
import { digitLookalikes, mixedNumbers, mixedScripts, restricted, wholeScript } from "./writing.ts";

export interface Fault {
  readonly code: CatalogCode;
  readonly message: string;
  /** The characters at fault, in the label's order. */
  readonly spans: readonly Span[];
}

/** The rule that explains most comes first. */
const RULES = [
  hiddenMark,
  punctuation,
  restricted,
  mixedNumbers,
  mixedScripts,
  digitLookalikes,
  awayFromHome,
  wholeScript,
];

/** The first fault of a label that is not ASCII: a label is one cause, however many rules it breaks. */
export function faultInLabel(text: string, tld: string): Fault | null {
  const label = { text, characters: [...text], tld };
  for (const { code, find, describe } of RULES) {
    const offsets = find(label);
    if (offsets.length === 0) continue;
    const spans = [...new Set(offsets)].sort((a, b) => a - b).map((offset) => codePointSpan(text, offset));
    const characters = new Set(spans.map(({ start, end }) => text.slice(start, end)));
    return { code, spans, message: describe(listOf([...characters].map(nameInHost), 3), label) };
  }
  return null;
}
