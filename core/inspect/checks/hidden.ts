// Characters that make a link read differently from how it is written.
import { codePointSpan, contains, overlaps } from "../../span.ts";
import { isAscii, percentDecode } from "../../text/percent.ts";
import { excerpt, listOf, nameCharacter } from "../../text/visible.ts";
import { mapDomain, transitionalToAscii } from "../../whatwg/host/idna.ts";
import { isSpecialScheme } from "../../whatwg/record.ts";
import { passwordSpans } from "../password-spans.ts";
import type { Check } from "./check.ts";

const BIDI_CONTROL = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/;
/** Encoded marks are common in honest links to right-to-left pages; an encoded override is not. */
const BIDI_IN_URL = new RegExp(`${BIDI_CONTROL.source}|%[Ee]2%80%[Aa][DEde]`);

export const checkBidiControls: Check = ({ reading }, findings) => {
  const { input, limit, whatwg } = reading;
  const match = limit === "urlLength" ? null : BIDI_IN_URL.exec(input);
  if (match === null) return;
  const span = { start: match.index, end: match.index + match[0].length };
  const secret = passwordSpans(reading).some((password) => overlaps(password, span));
  const name = secret ? "character" : nameCharacter(percentDecode(match[0]));
  const message = `The invisible ${name} changes the order in which this link is displayed.`;
  const last = whatwg.errors.at(-1);
  if (last?.fatal && last.type === "domain-to-ASCII" && contains(last, span)) {
    findings.add("bidi-control", `${message} Browsers refuse it in a host.`, span, ["rejection", last.type]);
  } else {
    findings.add("bidi-control", message, span, ["rejection"]);
  }
};

/** Thai, Lao and Armenian letters that have a key of their own, and that IDNA only spells out in their parts. */
const EVERYDAY_LIGATURE = /[\u0e33\u0eb3\u0edc\u0edd\u0587]/;

/** Changing case and composing accents surprise nobody; anything else that IDNA does to a character may. */
function isRewritten(character: string): boolean {
  if (isAscii(character) || BIDI_CONTROL.test(character) || EVERYDAY_LIGATURE.test(character)) return false;
  const mapped = mapDomain(character);
  // The Kelvin sign lower-cases to a plain k, so case alone is no excuse for turning into ASCII.
  return (
    isAscii(mapped) || (mapped !== character.normalize("NFC") && mapped !== character.toLowerCase().normalize("NFC"))
  );
}

export const checkRewrittenHost: Check = ({ reading: { whatwg }, host }, findings) => {
  const { raw, span } = whatwg.components.host;
  if (host === null || raw === null || span === null || host.kind !== "domain" || host.risk === "lookalike") return;
  if (raw === host.unicode && raw === host.ascii) return;
  if (!isSpecialScheme(whatwg.components.scheme.normalized)) return;

  const rewritten = [...new Set(percentDecode(raw))].filter(isRewritten);
  const [first] = rewritten;
  if (first !== undefined) {
    const index = raw.indexOf(first);
    const { start, end } = index < 0 ? { start: 0, end: raw.length } : codePointSpan(raw, index);
    const message = `Browsers go to ${excerpt(host.unicode)}: they silently replace or drop ${listOf(rewritten.map(nameCharacter), 3)}.`;
    findings.add("mapped-characters", message, { start: span.start + start, end: span.start + end }, [
      "domain-percent-encoded",
    ]);
  }

  // Punycode means the same to all software, so only these characters as written can divide it.
  const deviation = /[ßςẞ]|\u200c|\u200d/.exec(percentDecode(raw))?.[0];
  const older = deviation === undefined || host.risk !== "none" ? null : transitionalToAscii(host.unicode);
  if (deviation !== undefined && older !== null && older !== host.ascii) {
    const index = raw.indexOf(deviation);
    const message = `Because of ${nameCharacter(deviation)}, browsers go to ${excerpt(host.ascii)} and older software to ${excerpt(older)}.`;
    findings.add(
      "idna-deviation",
      message,
      index < 0 ? span : { start: span.start + index, end: span.start + index + 1 },
    );
  }
};
