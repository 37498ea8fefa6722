import { atSeverity } from "../../../findings/finding.ts";
import { isBorrowing } from "../../../host/borrowing/find-borrowing.ts";
import { spanInWritten } from "../../../host/names/labels.ts";
import { excerpt } from "../../../text/visible.ts";
import type { Relay, Symptom } from "../check.ts";

/** Carries the host's own findings over to the link. */
export const hostFindings: Relay = {
  find({ reading, host, servesPage, placement }, findings) {
    if (host === null || host.findings.length === 0) return;
    const { raw, span } = reading.whatwg.components.host;
    for (const found of host.findings) {
      // The base's host is said once, about the page. Only a danger is repeated for each relative link.
      if (raw === null && found.severity !== "danger") continue;
      if (isBorrowing(found.code) && host.ascii === reading.base?.url?.host && reading.input !== reading.base.text)
        continue;
      const isOwn = host.ascii === (reading.base ?? placement?.address)?.url?.host || placement?.element === "page";
      if (found.code === "local-address" && (isOwn || findings.broken)) continue;
      if (
        found.severity === "info" &&
        (findings.has("disguised-ipv4") || findings.has("idna-deviation") || findings.has("mapped-characters"))
      )
        continue;
      const offset = span?.start ?? 0;
      const { start, end } = spanInWritten(found, host.unicode, raw ?? "");
      const explains: Symptom[] = found.code === "invalid-punycode" ? ["domain-to-ASCII"] : [];
      const placed = { ...found, start: offset + start, end: offset + end };
      if (isBorrowing(found.code) && servesPage?.(host.registrableDomain ?? "")) {
        const message = `The page itself relies on ${excerpt(host.registrableDomain ?? "")}, so the two probably have the same owner, although the name is close to a well-known or protected one.`;
        findings.add({ ...atSeverity(placed, "info"), message });
      } else {
        findings.add(placed, explains);
      }
    }
  },
};
