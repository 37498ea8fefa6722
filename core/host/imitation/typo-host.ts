import type { FindingEntry } from "../../findings/entry.ts";
import { rfc3986Link } from "../../rfc3986/rules.ts";
import { isOneSlip } from "../../text/slips.ts";
import { excerpt } from "../../text/visible.ts";
import type { Evidence, Suspect } from "../evidence.ts";
import { evidence } from "../evidence.ts";
import { nameOf } from "../names/site.ts";
import { withoutAccents } from "../unicode/accents.ts";
import type { Targets } from "./targets.ts";

export const typoHost: FindingEntry<"typo-host"> = {
  code: "typo-host",
  severity: "warning",
  impact: "deceptive",
  title: "One letter from a protected domain",
  explanation: "The host is one slip of the keyboard away from the page's own domain or one you protect.",
  example: { input: "https://gardne-centre.example/", base: "https://garden-centre.example/" },
  link: rfc3986Link("7.6"),
};

/** Short names are one letter from many honest ones. */
const SHORTEST_NAME = 5;

/** Says so if the host's registrable domain is one slip away from a target under the same suffix. */
export function typoEvidence({ ascii, unicode, site }: Suspect, targets: Targets): Evidence | null {
  const { registrableDomain } = site;
  if (registrableDomain === null || targets.domains.size === 0) return null;
  const domain =
    ascii === unicode ? registrableDomain : unicode.split(".").slice(-registrableDomain.split(".").length).join(".");
  const name = nameOf(domain);
  const suffix = domain.slice(name.length);
  for (const target of targets.domains.values()) {
    if (target.name.length < SHORTEST_NAME || Math.abs(target.name.length - name.length) > 1) continue;
    if (target.unicode.slice(target.name.length) !== suffix || !isOneSlip(name, target.name)) continue;
    // The spelling without accents is nearly always the same owner's.
    if (name === withoutAccents(target.name)) continue;
    const start = unicode.length - domain.length;
    const message = `This name is one letter away from ${excerpt(target.unicode)}. It may be a slip, or meant to catch one.`;
    return evidence(typoHost, message, { start, end: start + name.length });
  }
  return null;
}
