// What makes a label deceptive in itself: UTS #39, and the further rules that browsers apply.

import { codePointSpan, type Span } from "../../span.ts";
import { listOf } from "../../text/visible.ts";
import { type Evidence, evidence } from "../evidence.ts";
import type { Watchlist } from "../imitation/targets.ts";
import type { Label } from "../names/labels.ts";
import { registrySuffix } from "../names/site.ts";
import { nameInHost } from "../unicode/accents.ts";
import { digitLookalike } from "./digit-lookalike.ts";
import { hiddenMark } from "./hidden-mark.ts";
import { letterOutsideItsDomain } from "./letter-outside-its-domain.ts";
import { mixedNumbers } from "./mixed-numbers.ts";
import { mixedScripts } from "./mixed-scripts.ts";
import { punctuationLookalike } from "./punctuation-lookalike.ts";
import { faultInPunycode, PREFIX } from "./punycode.ts";
import { restrictedCharacter } from "./restricted-character.ts";
import type { Fault } from "./rule.ts";
import { strangeLetters } from "./strange-letters.ts";
import { wholeScriptLookalike } from "./whole-script-lookalike.ts";

/** The rule that explains most comes first. */
export const LABEL_RULES = [
  hiddenMark,
  punctuationLookalike,
  restrictedCharacter,
  mixedNumbers,
  mixedScripts,
  digitLookalike,
  letterOutsideItsDomain,
  wholeScriptLookalike,
  strangeLetters,
] as const;

/** The first fault of a label that is not ASCII: a label is one cause, however many rules it breaks. */
function faultInLabel(text: string, tld: string, registered: boolean): Fault | null {
  const label = { text, characters: [...text], tld, registered };
  for (const rule of LABEL_RULES) {
    const offsets = rule.find(label);
    if (offsets.length === 0) continue;
    const spans = [...new Set(offsets)].sort((a, b) => a - b).map((offset) => codePointSpan(text, offset));
    const characters = new Set(spans.map(({ start, end }) => text.slice(start, end)));
    return { entry: rule, spans, message: rule.describe(listOf([...characters].map(nameInHost), 3), label) };
  }
  return null;
}

function evidenceIn(label: Label, tld: string, registered: boolean, watchlist: Watchlist): Evidence | null {
  if (!label.ascii.startsWith(PREFIX)) return null;
  const fault = faultInPunycode(label, watchlist) ?? faultInLabel(label.unicode, tld, registered);
  const mark = ({ start, end }: Span) => ({
    start: label.start + start,
    end: label.start + end,
    resembles: null,
    offending: true,
  });
  return fault && evidence(fault.entry, fault.message, label, fault.spans.map(mark));
}

export function deceptiveLabels(ascii: string, labels: readonly Label[], watchlist: Watchlist): Evidence[] {
  const tld = labels.at(-1)?.unicode ?? "";
  // A registry chose the labels of its own suffix, and a spoofer cannot.
  const chosen = labels.slice(0, labels.length - (registrySuffix(ascii)?.split(".").length ?? 0));
  return chosen.flatMap((label) => evidenceIn(label, tld, label === chosen.at(-1), watchlist) ?? []);
}
