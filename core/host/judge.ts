import { type Finding, finding } from "../findings/finding.ts";
import { describeLimit, LIMITS } from "../limits.ts";
import { codePointSpan, overlaps, type Span } from "../span.ts";
import { isAscii } from "../text/percent.ts";
import { excerpt, listOf, nameCharacter } from "../text/visible.ts";
import { relaxedToAscii } from "../whatwg/host/idna.ts";
import type { HostAnalysis, HostMark } from "./analysis.ts";
import { bestImitation, type Imitation, type Suspect } from "./imitation.ts";
import { faultInLabel } from "./label-rules.ts";
import { type Label, labelsOf } from "./labels.ts";
import { addressScope } from "./local-address.ts";
import { resemblances } from "./resemblance.ts";
import { scriptsOf } from "./scripts.ts";
import { addressKind, registrySuffix, siteParts, withoutRootDot } from "./site.ts";
import type { Targets } from "./targets.ts";
import { typoOf } from "./typos.ts";

/** The domains that a host is held against. */
export interface Watchlist {
  /** The user's domains, and the page's own. */
  readonly chosen: Targets;
  readonly wellKnown: Targets;
  readonly peers: Targets;
}

interface Evidence {
  readonly finding: Finding;
  readonly marks: readonly HostMark[];
  /** The part of the host that the finding accounts for. */
  readonly covers: Span;
}

const MOST_FINDINGS = 3;

/** A protected name among the digits of the punycode, where only chance or intent can put it. */
function brandInPunycode(label: Label, { chosen, wellKnown }: Watchlist): string | null {
  const digits = label.ascii.slice(label.ascii.lastIndexOf("-") + 1);
  for (const name of [...chosen.names.keys(), ...wellKnown.names.keys()]) {
    if (name.length >= 5 ? digits.includes(name) : name.length === 4 && digits === name) return name;
  }
  return null;
}

function judgeLabel(label: Label, tld: string, watchlist: Watchlist): Evidence | null {
  if (!label.ascii.startsWith("xn--")) return null;
  const whole = (code: "invalid-punycode" | "punycode-as-brand", message: string) => ({
    finding: finding(code, message, label),
    marks: [{ start: label.start, end: label.end, resembles: null, offending: true }],
    covers: label,
  });
  if (isAscii(label.unicode) || relaxedToAscii(label.unicode) !== label.ascii) {
    return whole(
      "invalid-punycode",
      `${excerpt(label.ascii)} looks like punycode, but is not the encoding of any valid name.`,
    );
  }
  const brand = brandInPunycode(label, watchlist);
  if (brand !== null) {
    return whole(
      "punycode-as-brand",
      `${excerpt(label.ascii)} reads as "${brand}", but it is the punycode of ${excerpt(label.unicode)}.`,
    );
  }
  const fault = faultInLabel(label.unicode, tld);
  if (fault === null) return null;
  const marks = [...new Set(fault.offsets)]
    .sort((a, b) => a - b)
    .map((offset) => {
      const { start, end } = codePointSpan(label.unicode, offset);
      return { start: label.start + start, end: label.start + end, resembles: null, offending: true };
    });
  return { finding: finding(fault.code, fault.message, spanOver(marks, label)), marks, covers: label };
}

function spanOver(marks: readonly HostMark[], fallback: Span): Span {
  const offending = marks.filter((mark) => mark.offending);
  return { start: offending[0]?.start ?? fallback.start, end: offending.at(-1)?.end ?? fallback.end };
}

function describeSwap(text: string, resembles: string | null): string {
  const [first = ""] = text;
  const script = scriptsOf(first)[0];
  const named =
    isAscii(text) || first !== text ? `"${excerpt(text)}"` : nameCharacter(text).replace(/^"(?=\p{M})/u, '"\u25cc');
  const subject =
    script && /^[A-Z]/.test(script) && script !== "Latin" && /\p{L}/u.test(first) ? `the ${script} ${named}` : named;
  return resembles ? `${subject} in place of "${excerpt(resembles)}"` : `an extra ${named}`;
}

function imitationEvidence(host: Suspect, imitation: Imitation): Evidence {
  const { code, marks, target } = imitation;
  const swaps = marks
    .filter(({ offending }) => offending)
    .map(({ start, end, resembles }) => describeSwap(host.unicode.slice(start, end), resembles));
  const message =
    code === "lookalike-host"
      ? `This is not ${excerpt(target.unicode)}: it imitates that name with ${listOf([...new Set(swaps)], 3)}.`
      : `This is not ${excerpt(target.unicode)}: it only starts with that name, and belongs to ${excerpt(host.registrableDomain ?? host.ascii)}.`;
  return { finding: finding(code, message, spanOver(marks, imitation)), marks, covers: imitation };
}

function typoEvidence(labels: readonly Label[], domain: string, { chosen }: Watchlist): Evidence | null {
  const own = labels.slice(-domain.split(".").length);
  const target = typoOf(own.map(({ unicode }) => unicode).join("."), chosen.domains.values());
  const [name] = own;
  if (target === null || name === undefined) return null;
  const message = `This name is one letter away from ${excerpt(target.unicode)}. It may be a slip, or meant to catch one.`;
  return { finding: finding("typo-host", message, name), marks: [], covers: name };
}

function examine(
  ascii: string,
  labels: readonly Label[],
  watchlist: Watchlist,
): { evidence: Evidence[]; imitates: string | null } {
  const { chosen, wellKnown, peers } = watchlist;
  const parts = siteParts(ascii);
  const tld = labels.at(-1)?.unicode ?? "";
  // A registry chose the labels of its own suffix, and a spoofer cannot.
  const registered = labels.slice(0, labels.length - (registrySuffix(ascii)?.split(".").length ?? 0));
  const faults = registered.flatMap((label) => judgeLabel(label, tld, watchlist) ?? []);

  const domain = parts.registrableDomain ?? "";
  if (wellKnown.domains.has(domain) || chosen.domains.get(domain)?.source === "protected")
    return { evidence: faults, imitates: null };

  const unicode = labels.map((label) => label.unicode).join(".");
  const suffixStart = labels.at(-(parts.publicSuffix?.split(".").length ?? 1))?.start ?? 0;
  const deceptive = faults.map(({ covers }) => covers);
  const host = { ...parts, ascii, unicode, suffixStart, deceptive };
  const mayGuess = (index: number) => deceptive.some(({ start, end }) => start <= index && index < end);
  const imitation = bestImitation(
    host,
    resemblances(unicode, chosen.domains.has(domain) ? [chosen, wellKnown] : [chosen, wellKnown, peers], mayGuess),
  );
  if (imitation !== null) {
    const others = faults.filter(({ covers }) => !overlaps(covers, { start: imitation.start, end: imitation.end + 1 }));
    return { evidence: [imitationEvidence(host, imitation), ...others], imitates: imitation.target.ascii };
  }
  const typo =
    faults.length === 0 && domain !== "" && !chosen.domains.has(domain)
      ? typoEvidence(labels, domain, watchlist)
      : null;
  return { evidence: typo === null ? faults : [typo], imitates: null };
}

function remarkOn(ascii: string, unicode: string): Finding[] {
  const whole = { start: 0, end: unicode.length };
  const scope = addressScope(ascii);
  if (scope !== null)
    return [
      finding(
        "local-address",
        `${excerpt(ascii)} is a ${scope} address, which means another machine to each visitor.`,
        whole,
      ),
    ];
  if (ascii === unicode) return [];
  return [
    finding(
      "idn",
      `${excerpt(unicode)} is an internationalized name, written ${excerpt(ascii)} in DNS. Nothing deceptive was found in it.`,
      whole,
    ),
  ];
}

function tooLong(ascii: string): Evidence {
  const covers = { start: 0, end: ascii.length };
  const message = `This host was not examined: it is past the ${describeLimit("idnaHostLength")} characters.`;
  return { finding: finding("limit-exceeded", message, covers), marks: [], covers };
}

/** Judges a serialized host. The findings' spans are in its Unicode form. The result is frozen, since it is shared. */
export function judge(ascii: string, watchlist: Watchlist): HostAnalysis {
  const kind = addressKind(ascii);
  const long = ascii.length > LIMITS.idnaHostLength;
  const name = withoutRootDot(ascii);
  const labels = long || kind !== "domain" ? null : labelsOf(name);
  const unicode = labels === null ? ascii : labels.map((label) => label.unicode).join(".") + ascii.slice(name.length);
  const { evidence, imitates } =
    labels === null ? { evidence: long ? [tooLong(ascii)] : [], imitates: null } : examine(name, labels, watchlist);
  const shown = evidence.slice(0, MOST_FINDINGS);
  const findings = evidence.length > 0 ? shown.map((item) => item.finding) : remarkOn(ascii, unicode);
  const marks = evidence.flatMap((item) => item.marks).sort((a, b) => a.start - b.start);
  for (const item of [...findings, ...marks]) Object.freeze(item);
  return Object.freeze({
    ascii,
    unicode,
    kind,
    ...siteParts(ascii),
    risk: imitates !== null ? "lookalike" : evidence.length > 0 ? "suspicious" : "none",
    imitates,
    summary:
      findings[0]?.message ?? "Nothing deceptive was found in this host. That says nothing about the site behind it.",
    marks: Object.freeze(marks),
    findings: Object.freeze(findings),
  });
}
