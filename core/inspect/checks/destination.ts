import { spanInWritten } from "../../host/names/labels.ts";
import { addressScope } from "../../host/names/local-address.ts";
import { excerpt } from "../../text/visible.ts";
import { type Check, hostSpan, type Symptom } from "./check.ts";

const CONFUSION: Symptom[] = ["invalid-reverse-solidus", "special-scheme-missing-following-solidus", "rejection"];
const IPV4_NOTATION: Symptom[] = [
  "IPv4-empty-part",
  "IPv4-too-few-parts",
  "IPv4-non-decimal-part",
  "IPv4-out-of-range-part",
  "IPv4-non-ASCII-input",
  "domain-percent-encoded",
  "domain-to-ASCII",
  "rejection",
];

/** The two standards send the link to different places. */
export const checkHostDifference: Check = ({ reading, host, hostDanger }, findings) => {
  if (hostDanger === null) return;
  const { code, lenient, byWhitespace } = hostDanger;
  const destination = excerpt(reading.whatwg.components.host.normalized || "a local file");
  const span = hostSpan(reading);
  if (code === "disguised-ipv4") {
    const scope = host && addressScope(host.ascii);
    const message = `${excerpt(lenient ?? "")} is the ${scope ?? "IPv4"} address ${destination} in disguise. Browsers go there; RFC 3986 reads a name.`;
    findings.add(code, message, span, IPV4_NOTATION);
    return;
  }
  const other = reading.rfc3986.components.host.span ?? span;
  const message = `Browsers go to ${destination}. A parser that splits by RFC 3986 sees ${lenient ? excerpt(lenient) : "no host"}.`;
  const both = { start: Math.min(span.start, other.start), end: Math.max(span.end, other.end) };
  findings.add(code, message, both, byWhitespace ? [...CONFUSION, "invalid-URL-unit"] : CONFUSION);
};

/** Carries the host's own findings over to the link. */
export const checkHost: Check = ({ reading, host }, findings) => {
  if (host === null || host.findings.length === 0) return;
  const { raw, span } = reading.whatwg.components.host;
  for (const found of host.findings) {
    // The base's host is said once, about the page. Only a danger is repeated for each relative link.
    if (raw === null && found.severity !== "danger") continue;
    if (found.code === "local-address" && host.ascii === reading.base?.url?.host) continue;
    if (
      found.severity === "info" &&
      (findings.has("disguised-ipv4") || findings.has("idna-deviation") || findings.has("mapped-characters"))
    )
      continue;
    const offset = span?.start ?? 0;
    const { start, end } = spanInWritten(found, host.unicode, raw ?? "");
    const explains: Symptom[] = found.code === "invalid-punycode" ? ["domain-to-ASCII"] : [];
    findings.add(found.code, found.message, { start: offset + start, end: offset + end }, explains);
  }
};
