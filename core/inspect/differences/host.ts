import { addressKind, registrySuffix } from "../../host/site.ts";
import { split } from "../../rfc3986/parts.ts";
import { isAscii } from "../../text/percent.ts";
import { excerpt } from "../../text/visible.ts";
import { hasPunycode } from "../../whatwg/host/idna.ts";
import { parseHost } from "../../whatwg/host/parse-host.ts";
import { isSpecialScheme } from "../../whatwg/record.ts";
import { removeTabsAndNewlines } from "../../whatwg/source.ts";
import { type Reading, targetOf } from "../read.ts";
import { type Explanation, FROM_BASE, sameCharacters, trimmed, WHITESPACE } from "./structure.ts";

export interface HostExplanation extends Explanation {
  /** Set when the difference changes where the link goes. */
  readonly danger?: "host-confusion" | "disguised-ipv4";
}

/** Appendix C tells a reader to ignore whitespace around and inside a URI, so that alone moves no host. */
export function lenientHost({ input, base, rfc3986 }: Reading): string | null {
  const text = trimmed(input);
  const host = text === input ? rfc3986.components.host.normalized : targetOf(split(text), base).host;
  return host && removeTabsAndNewlines(host);
}

function explainNotation(written: string, host: string, special: boolean): HostExplanation {
  const harmless = (reason: string) => ({ reason, harmless: true });
  const kind = addressKind(host);
  if (kind === "ipv6")
    return harmless("The same IPv6 address: WHATWG writes its shortest form; RFC 3986 keeps the notation.");
  if (!special) {
    return harmless(
      "The same host: in this scheme WHATWG keeps its case and only percent-encodes it; RFC 3986 lower-cases and decodes.",
    );
  }
  if (kind === "ipv4") {
    const reason = `WHATWG reads ${excerpt(written)} as the IPv4 address ${host}; RFC 3986 reads a name.`;
    return written === `${host}.` ? harmless(reason) : { reason, harmless: false, danger: "disguised-ipv4" };
  }
  if (hasPunycode(host)) return harmless("The same host: WHATWG writes an internationalized name as punycode.");
  if (!isAscii(written))
    return harmless("The same host: WHATWG folds variant characters and drops ignorable ones (IDNA mapping).");
  return harmless(
    "The same host: WHATWG decodes every percent-encoded byte in it; RFC 3986 decodes only unreserved ones.",
  );
}

/** In example.com\docs\page the split finds no second site, only a path stuck to the first. */
function isHostWithPath(lenient: string, host: string): boolean {
  const [first = "", ...rest] = lenient.split("\\");
  const last = rest.at(-1);
  return last !== undefined && parseHost(first) === host && !(last.includes(".") && registrySuffix(last) !== null);
}

export function explainHost(reading: Reading, structure: string | null): HostExplanation {
  const { raw, normalized: host } = reading.whatwg.components.host;
  const scheme = reading.whatwg.components.scheme.normalized;
  const special = isSpecialScheme(scheme);
  const lenient = lenientHost(reading);

  if (lenient === host) return { reason: WHITESPACE, harmless: true };
  if (scheme === "file" && host === "" && (!lenient || parseHost(lenient) === "localhost")) {
    return { reason: 'In a file URL, WHATWG writes both "localhost" and no host as the empty host.', harmless: true };
  }
  if (lenient && host && ((raw !== null && sameCharacters(reading, "host")) || parseHost(lenient, !special) === host)) {
    return explainNotation(lenient, host, special);
  }
  const reason = structure ?? FROM_BASE;
  const sameSite = raw === null || (lenient !== null && host !== null && isHostWithPath(lenient, host));
  return sameSite ? { reason, harmless: false } : { reason, harmless: false, danger: "host-confusion" };
}
