import { type Finding, finding } from "../findings/finding.ts";
import { describeLimit, LIMITS } from "../limits.ts";
import { excerpt } from "../text/visible.ts";
import type { HostAnalysis } from "./analysis.ts";
import { evidence } from "./evidence.ts";
import { type Examination, examine } from "./examine.ts";
import { addressScope } from "./names/local-address.ts";
import { addressKind, siteParts, withoutRootDot } from "./names/site.ts";
import type { Watchlist } from "./imitation/targets.ts";

const MOST_FINDINGS = 3;
const NOTHING_FOUND = "Nothing deceptive was found in this host. That says nothing about the site behind it.";
const NONE: readonly never[] = Object.freeze([]);

/** What is worth knowing about a host that is not deceptive. */
function remarksOn(ascii: string, unicode: string): Finding[] {
  const whole = { start: 0, end: unicode.length };
  const scope = addressScope(ascii);
  if (scope !== null) {
    const reach = scope === "loopback" ? "own computer" : "own network";
    const message = `${excerpt(ascii)} is a ${scope} address: it leads to each visitor's ${reach}.`;
    return [finding("local-address", message, whole)];
  }
  if (ascii === unicode) return [];
  const message = `${excerpt(unicode)} is an internationalized name, written ${excerpt(ascii)} in DNS. Nothing deceptive was found in it.`;
  return [finding("idn", message, whole)];
}

/** An address has nothing to examine, and a host past the limit too much. */
function unexamined(name: string): Examination {
  if (name.length <= LIMITS.idnaHostLength) return { unicode: name, evidence: NONE, imitates: null };
  const message = `This host was not examined: it is past the ${describeLimit("idnaHostLength")} characters.`;
  const notice = evidence("limit-exceeded", message, { start: 0, end: name.length });
  return { unicode: name, evidence: [notice], imitates: null };
}

function frozen<Item>(items: readonly Item[]): readonly Item[] {
  return items.length === 0 ? NONE : Object.freeze(items.map((item) => Object.freeze(item)));
}

/** Judges a serialized host. The findings' spans are in its Unicode form. The result is frozen, since it is shared. */
export function judge(ascii: string, watchlist: Watchlist): HostAnalysis {
  const kind = addressKind(ascii);
  const name = withoutRootDot(ascii);
  const site = siteParts(ascii);
  const examinable = kind === "domain" && name.length <= LIMITS.idnaHostLength;
  const result = examinable ? examine(name, site, watchlist) : unexamined(name);
  const unicode = result.unicode + ascii.slice(name.length);
  const quiet = result.evidence.length === 0;
  const findings = quiet
    ? remarksOn(ascii, unicode)
    : result.evidence.slice(0, MOST_FINDINGS).map((item) => item.finding);
  const marks = quiet ? NONE : result.evidence.flatMap((item) => item.marks).sort((a, b) => a.start - b.start);
  return Object.freeze({
    ascii,
    unicode,
    kind,
    subdomain: site.subdomain,
    registrableDomain: site.registrableDomain,
    publicSuffix: site.publicSuffix,
    risk: quiet ? "none" : result.imitates === null ? "suspicious" : "lookalike",
    imitates: result.imitates,
    summary: findings[0]?.message ?? NOTHING_FOUND,
    marks: frozen(marks),
    findings: frozen(findings),
  });
}
