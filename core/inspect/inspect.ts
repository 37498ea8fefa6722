import { assertString } from "../arguments.ts";
import { type Finding, finding, worstFirst } from "../findings/finding.ts";
import { type Guard, guardFor } from "../host/guard.ts";
import { addressKind } from "../host/names/site.ts";
import { describeLimit, LIMITS } from "../limits.ts";
import { excerpt } from "../text/visible.ts";
import { outputEncoding } from "../whatwg/encoding.ts";
import { parseHost } from "../whatwg/host/parse-host.ts";
import { isSpecialScheme } from "../whatwg/record.ts";
import { type Base, baseOf } from "./base.ts";
import { type Check, Findings } from "./checks/check.ts";
import { checkHost, checkHostDifference } from "./checks/destination.ts";
import { checkBidiControls, checkRewrittenHost } from "./checks/hidden.ts";
import { checkLinkText } from "./checks/link-text.ts";
import { checkNamedHosts } from "./checks/named-hosts.ts";
import { checkHostAsScheme, checkMistypedScheme, checkRelative } from "./checks/relative.ts";
import { checkLimit, checkRejection, checkValidationErrors } from "./checks/syntax.ts";
import { checkTracking } from "./checks/tracking.ts";
import { checkUserinfo } from "./checks/userinfo.ts";
import { compare } from "./differences/compare.ts";
import { type Reading, read } from "./read.ts";
import type { Difference, InspectOptions, Report } from "./report.ts";

/** A check that names a cause comes before the ones that would report its symptoms. */
const CHECKS: readonly Check[] = [
  checkLimit,
  checkHostDifference,
  checkUserinfo,
  checkBidiControls,
  checkRewrittenHost,
  checkHost,
  checkLinkText,
  checkHostAsScheme,
  checkMistypedScheme,
  checkRelative,
  checkNamedHosts,
  checkValidationErrors,
  checkRejection,
  checkTracking,
];

/** The host to judge. One in a scheme such as ssh is opaque to WHATWG, but is a DNS name to whoever opens it. */
function destinationOf({ whatwg }: Reading): string | null {
  const { scheme, host } = whatwg.components;
  if (!host.normalized) return null;
  if (isSpecialScheme(scheme.normalized)) return host.normalized;
  const name = parseHost(host.normalized);
  // Its analysis then names the limit, so that padding a look-alike does not make it pass in silence.
  if (name === null && host.normalized.length > LIMITS.idnaHostLength) return host.normalized;
  // The number in app://42 is an identifier, not the address 0.0.0.42.
  return name !== null && name !== host.normalized && addressKind(name) === "ipv4" ? null : name;
}

function quietVerdict(differences: readonly Difference[]): string {
  const serious = differences.find(({ harmless }) => !harmless);
  if (serious) return `The two standards read the ${serious.component} differently. Nothing else was found.`;
  return differences.length === 0
    ? "Both standards read this link the same way, and nothing was found."
    : "The two standards differ only in notation, and nothing was found.";
}

/** The severity, verdict and findings of a Report. */
export function conclude(
  found: Finding[],
  differences: readonly Difference[],
): Pick<Report, "severity" | "verdict" | "findings"> {
  let findings = worstFirst(found);
  if (findings.length > LIMITS.findingsPerLink) {
    const message = `The list of findings was cut at the ${describeLimit("findingsPerLink")}.`;
    const notice = finding("limit-exceeded", message, { start: 0, end: 0 });
    findings = worstFirst([...findings.slice(0, LIMITS.findingsPerLink - 1), notice]);
  }
  const worst = findings[0];
  return { severity: worst?.severity ?? null, verdict: worst?.message ?? quietVerdict(differences), findings };
}

/** `inspect` for a caller that keeps one base and one guard for many links. */
export function inspectWith(input: string, base: Base | null, guard: Guard, options?: InspectOptions): Report {
  const encoding = outputEncoding(options?.encoding || undefined);
  const reading = read(input, base, encoding ?? "utf-8");
  const { differences, host: hostDanger } = compare(reading);
  const destination = destinationOf(reading);
  const host = destination === null ? null : guard.analyze(destination);

  const subject = { reading, guard, host, hostDanger, text: options?.text };
  const found = new Findings();
  for (const check of CHECKS) check(subject, found);
  if (encoding === null) {
    const message = `"${excerpt(options?.encoding ?? "", 30)}" names no encoding, so the query was written as UTF-8.`;
    found.add("unknown-encoding", message, { start: 0, end: 0 });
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
