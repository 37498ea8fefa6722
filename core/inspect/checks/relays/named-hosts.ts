import { spanInWritten } from "../../../host/names/labels.ts";
import type { Span } from "../../../span.ts";
import { parseHost } from "../../../whatwg/host/parse-host.ts";
import type { Reading } from "../../read.ts";
import type { Findings, Relay } from "../check.ts";
import { matchSpan, wholeInput } from "../spans.ts";

/** Schemes whose path is an address such as ada@example.com. */
const HAS_RECIPIENTS = /^(?:mailto|xmpp|sips?|im|acct|facetime(?:-audio)?)$/;
const MORE_RECIPIENTS = /(?<=^|&)(?:to|b?cc)=[^&]*/gi;
/** A delimiter ends it, also a percent-encoded one. */
const DOMAIN = /(?<=@|%40)(?:(?!%(?:20|2C|3[BE]|40))[^@,;:/\s>]){1,2048}/gi;
/** As Git and scp write an address, and as Windows writes a share's. */
const NO_URL = /(?<=^[\w.-]{1,64}@|^\\\\)[^@:/\\\s]+(?=[:\\])/g;

const spansIn = (input: string, within: Span | null, pattern: RegExp) =>
  within
    ? Array.from(input.slice(within.start, within.end).matchAll(pattern), (each) => matchSpan(each, within.start))
    : [];

/** Where a link that has no host still names a domain: a recipient's, or one that only lacks its scheme. */
function namesIn(reading: Reading, findings: Findings): Span[] {
  const { input, whatwg, rfc3986 } = reading;
  const { scheme, path, query } = whatwg.components;
  if (HAS_RECIPIENTS.test(scheme.normalized ?? ""))
    return [path.span, ...spansIn(input, query.span, MORE_RECIPIENTS)].flatMap((list) => spansIn(input, list, DOMAIN));
  if (whatwg.valid) return [];
  const schemeless = findings.list.find(({ code }) => code === "missing-scheme");
  const span = schemeless ?? (findings.has("needs-base") ? rfc3986.components.host.span : null);
  return span ? [span] : spansIn(input, wholeInput(reading), NO_URL);
}

export const namedHostFindings: Relay = {
  needs: "punctuation",
  find({ reading, guard, host }, findings) {
    if (host !== null || reading.limit === "urlLength") return;
    const seen = new Set<string>();
    for (const span of namesIn(reading, findings)) {
      const written = reading.input.slice(span.start, span.end);
      if (seen.has(written)) continue;
      seen.add(written);
      const ascii = parseHost(written);
      const named = ascii === null ? null : guard.analyze(ascii);
      const found = named?.findings[0];
      if (!found || named.risk === "none") continue;
      const { start, end } = spanInWritten(found, named.unicode, written);
      findings.add({ ...found, start: span.start + start, end: span.start + end }, [], named.ascii);
    }
  },
};
