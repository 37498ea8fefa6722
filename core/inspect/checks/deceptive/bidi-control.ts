import { contains } from "../../../span.ts";
import { percentDecode } from "../../../text/percent.ts";
import { nameCharacter } from "../../../text/visible.ts";
import { touchesSecret } from "../../secrets/spans.ts";
import type { Check } from "../check.ts";

export const BIDI_CONTROL = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/;
/** Encoded marks are common in honest links to right-to-left pages; an encoded override is not. */
const BIDI_IN_URL = new RegExp(`${BIDI_CONTROL.source}|%[Ee]2%80%[Aa][DEde]`);

export const bidiControl: Check<"bidi-control"> = {
  code: "bidi-control",
  severity: "warning",
  impact: "deceptive",
  title: "Invisible character changes the text direction",
  explanation:
    "An invisible character reorders the text around it, so the link reads differently from how it is stored.",
  example: { input: "https://example.com/report\u202efdp.exe" },
  link: "https://www.rfc-editor.org/rfc/rfc3987#section-4.1",
  needs: "punctuation",
  find({ reading }, found) {
    const { input, limit, whatwg } = reading;
    const match = limit === "urlLength" ? null : BIDI_IN_URL.exec(input);
    if (match === null) return null;
    const span = { start: match.index, end: match.index + match[0].length };
    // A mark that was copied along with the link has been named as junk.
    if (found.list.some((other) => other.code.startsWith("junk-") && contains(other, span))) return null;
    const secret = touchesSecret(reading, span);
    const name = secret ? "character" : nameCharacter(percentDecode(match[0]));
    const message = `The invisible ${name} changes the order in which this link is displayed.`;
    const last = whatwg.errors.at(-1);
    if (last?.fatal && last.type === "domain-to-ASCII" && contains(last, span))
      return { message: `${message} Browsers refuse it in a host.`, span, explains: ["rejection", last.type] };
    return { message, span, explains: ["rejection"] };
  },
};
