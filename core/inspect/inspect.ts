import { assertString } from "../arguments.ts";
import { finding, worstFirst } from "../findings/finding.ts";
import { limitExceeded } from "../findings/limit-exceeded.ts";
import { type Guard, guardFor } from "../host/guard.ts";
import { describeLimit, LIMITS } from "../limits.ts";
import { outputEncoding } from "../whatwg/encoding.ts";
import { type Base, baseOf } from "./base.ts";
import { Findings, NOWHERE } from "./checks/check.ts";
import { CHECKS } from "./checks/list.ts";
import { hostToJudge } from "./destination.ts";
import { compare } from "./differences/compare.ts";
import type { Placement } from "./placement.ts";
import { read } from "./read.ts";
import type { Difference, Finding, InspectOptions, Report } from "./report.ts";

function quietVerdict(differences: readonly Difference[]): string {
  const serious = differences.find(({ harmless }) => !harmless);
  if (serious) return `The two standards read the ${serious.component} differently. Nothing else was found.`;
  return differences.length === 0
    ? "Both standards read this link the same way, and nothing was found."
    : "The two standards differ only in notation, and nothing was found.";
}

/** The severity, verdict and findings of a Report. */
function conclude(
  found: Finding[],
  differences: readonly Difference[],
): Pick<Report, "severity" | "verdict" | "findings"> {
  let findings = worstFirst(found);
  if (findings.length > LIMITS.findingsPerLink) {
    const message = `The list of findings was cut at the ${describeLimit("findingsPerLink")}.`;
    const notice = finding(limitExceeded, message, NOWHERE);
    findings = worstFirst([...findings.slice(0, LIMITS.findingsPerLink - 1), notice]);
  }
  const worst = findings[0];
  return { severity: worst?.severity ?? null, verdict: worst?.message ?? quietVerdict(differences), findings };
}

/** `inspect` for a caller that keeps one base and one guard for many links. */
export function inspectWith(
  input: string,
  base: Base | null,
  guard: Guard,
  options?: InspectOptions,
  placement: Placement | null = null,
): Report {
  const encoding = outputEncoding(options?.encoding || undefined);
  const reading = read(input, base, encoding ?? "utf-8");
  const { differences, host: hostDanger } = compare(reading);
  const { components } = reading.whatwg;
  const destination = hostToJudge(components.scheme.normalized, components.host.normalized);
  const host = destination === null ? null : guard.analyze(destination);

  const unknownEncoding = encoding === null ? (options?.encoding ?? "") : null;
  const subject = { reading, guard, host, hostDanger, text: options?.text, unknownEncoding, placement };
  const found = new Findings();
  for (const check of CHECKS) {
    if (typeof check === "function") {
      check(subject, found);
      continue;
    }
    const hit = check.find(subject, found);
    if (hit !== null) found.add(finding(check, hit.message, hit.span), hit.explains);
  }

  const { severity, verdict, findings } = conclude(found.list, differences);
  const { rfc3986, whatwg } = reading;
  return {
    version: 1,
    input,
    base: base?.text ?? null,
    severity,
    verdict,
    rfc3986,
    whatwg,
    host,
    differences,
    findings,
  };
}

/** Reads a link by both standards, compares them, and judges its host. Never throws on a string. */
export function inspect(input: string, options?: InspectOptions): Report {
  assertString(input, "input");
  if (options?.base != null) assertString(options.base, "base");
  if (options?.encoding != null) assertString(options.encoding, "encoding");
  if (options?.text != null) assertString(options.text, "text");
  const base = baseOf(options?.base);
  return inspectWith(input, base, guardFor(base?.url?.host ?? null, options?.protect), options);
}
