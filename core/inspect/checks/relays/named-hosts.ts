import { spanInWritten } from "../../../host/names/labels.ts";
import type { Span } from "../../../span.ts";
import { parseHost } from "../../../whatwg/host/parse-host.ts";
import type { Reading } from "../../read.ts";
import type { Findings, Relay } from "../check.ts";

const MOST_NAMES = 20;
const LONGEST_RECIPIENTS = 8192;

function mailDomains({ whatwg }: Reading): Span[] {
  const { raw, span } = whatwg.components.path;
  if (raw === null || span === null) return [];
  return [...raw.slice(0, LONGEST_RECIPIENTS).matchAll(/(?<=@)[^@,;\s>]+/g)].map(({ 0: name, index }) => ({
    start: span.start + index,
    end: span.start + index + name.length,
  }));
}

/** Where a link that has no host still names a domain: a recipient's, or one that only lacks its scheme. */
function namesIn(reading: Reading, findings: Findings): Span[] {
  if (reading.whatwg.components.scheme.normalized === "mailto") return mailDomains(reading);
  if (reading.whatwg.valid) return [];
  const schemeless = findings.list.find(({ code }) => code === "missing-scheme");
  const networkPath = findings.has("needs-base") ? reading.rfc3986.components.host.span : null;
  return [schemeless ?? networkPath].filter((span) => span !== null);
}

export const namedHostFindings: Relay = ({ reading, guard, host }, findings) => {
  if (host !== null) return;
  for (const span of namesIn(reading, findings).slice(0, MOST_NAMES)) {
    const written = reading.input.slice(span.start, span.end);
    const ascii = parseHost(written);
    const named = ascii === null ? null : guard.analyze(ascii);
    const found = named?.findings[0];
    if (!found || named.risk === "none") continue;
    const { start, end } = spanInWritten(found, named.unicode, written);
    findings.add({ ...found, start: span.start + start, end: span.start + end }, [], named.ascii);
  }
};
