import type { FindingEntry } from "../../findings/entry.ts";
import { rfc3986Link } from "../../rfc3986/rules.ts";
import { excerpt } from "../../text/visible.ts";
import type { Evidence, Suspect } from "../evidence.ts";
import { evidence, registeredSpan } from "../evidence.ts";
import type { Target, Targets } from "../imitation/targets.ts";
import { isNational, tldOf } from "../names/registries.ts";
import { withoutAccents } from "../unicode/accents.ts";
import { isDistinctive, isEverydayName } from "./names.ts";

export const typoHost: FindingEntry<"typo-host"> = {
  code: "typo-host",
  severity: "warning",
  impact: "deceptive",
  title: "One letter from a guarded name",
  explanation:
    "The host is one slip of the keyboard away from a distinctive well-known name, the page's own, or one you protect.",
  example: { input: "https://gardne-centre.example/", base: "https://garden-centre.example/" },
  link: rfc3986Link("7.6"),
};

/** A letter doubled, two swapped, or m for n: what fingers do, and what hardly makes another word. */
function isCareless(typed: string, meant: string): boolean {
  const blurred = (text: string) => [...text.replace(/(.)\1/g, "$1").replaceAll("m", "n")].sort().join("");
  return blurred(typed) === blurred(meant);
}

/** `suffix` starts with its dot. */
function isLikelyTypo(name: string, suffix: string, target: Target): boolean {
  // The spelling without accents is nearly always the same owner's.
  if (name === withoutAccents(target.name)) return false;
  const sameSuffix = target.unicode.slice(target.name.length) === suffix;
  if (target.source === "protected") return sameSuffix;
  // Another first letter makes another name: cython, tu-berlin, preact.
  if (name[0] !== target.name[0] && name.length === target.name.length && name[0] !== target.name[1]) return false;
  if (name.slice(1) === target.name) return false;
  // Of footbal1 and football, the page's is the odd one.
  if (target.source === "own") return sameSuffix && (/\d/.test(name) || !/\d/.test(target.name));
  if (name[0] !== target.name[0] || isEverydayName(target)) return false;
  if (!sameSuffix) return isDistinctive(target, 8) && !isNational(tldOf(suffix));
  return isDistinctive(target, 6) || isCareless(name, target.name);
}

/** Says so if the host's registered name is one slip away from a target's. */
export function typoEvidence(host: Suspect, sets: readonly Targets[]): Evidence | null {
  const span = registeredSpan(host);
  const name = host.unicode.slice(span.start, span.end);
  for (const targets of sets) {
    const target = targets.near(name).find((each) => isLikelyTypo(name, host.unicode.slice(span.end), each));
    if (target === undefined || sets.some(({ names }) => names.has(name))) continue;
    const message = `This name is one letter away from ${excerpt(target.unicode)}. It may be a slip, a trap for one, or a name of the same owner.`;
    return evidence(typoHost, message, span);
  }
  return null;
}
