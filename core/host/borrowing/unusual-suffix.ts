import type { FindingEntry } from "../../findings/entry.ts";
import { rfc3986Link } from "../../rfc3986/rules.ts";
import { excerpt } from "../../text/visible.ts";
import type { Evidence, Suspect } from "../evidence.ts";
import { evidence, registeredSpan } from "../evidence.ts";
import type { Targets } from "../imitation/targets.ts";
import { registrySuffix } from "../names/site.ts";
import { isDistinctive, MAY_BE_THEIRS } from "./names.ts";

export const unusualSuffix: FindingEntry<"unusual-suffix"> = {
  code: "unusual-suffix",
  severity: "warning",
  impact: "deceptive",
  title: "Guarded name under a strange suffix",
  explanation: "A distinctive name stands under a generic suffix that its owner is not known to use.",
  example: { input: "https://coinbase.help/" },
  link: rfc3986Link("7.6"),
};

/** An owner nearly always holds these too, or uses them for its blog, its jobs, its developers or a region. Apps' ids end in android. */
const USUAL = new Set(
  "com net org biz jobs careers dev cloud blog design engineering tech science community cat africa asia android example test".split(
    " ",
  ),
);

/** Suffixes that are a slip from .com, or that were given away to anyone. */
const TRAPS = new Set("om co.com com.com tk ml ga cf gq pw pm".split(" "));

export function suffixEvidence(host: Suspect, sets: readonly Targets[]): Evidence | null {
  const suffix = host.site.publicSuffix ?? "";
  if (!TRAPS.has(suffix) && (suffix.length <= 2 || USUAL.has(suffix) || /\.|^xn--/.test(suffix))) return null;
  const span = registeredSpan(host);
  const name = host.unicode.slice(span.start, span.end);
  const owner = (text: string) =>
    sets.map(({ names }) => names.get(text)).find((each) => each && isDistinctive(each, 5));
  const target = owner(name) ?? owner(name.replaceAll("-", ""));
  // A private ending, such as .internal, and a brand's own, such as .google, are not for sale.
  if (target === undefined || registrySuffix(host.ascii) === null || owner(suffix)) return null;
  const message = `This is the name of ${excerpt(target.unicode)} under .${excerpt(suffix)}, which its owner is not known to use. ${MAY_BE_THEIRS}`;
  return evidence(unusualSuffix, message, { start: span.start, end: host.unicode.length });
}
