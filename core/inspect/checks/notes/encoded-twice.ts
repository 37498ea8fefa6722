import { rfc3986Link } from "../../../rfc3986/rules.ts";
import { touchesSecret } from "../../secrets/spans.ts";
import { isForWeb } from "../broken/relative.ts";
import type { Cases, Check } from "../check.ts";
import { matchSpan } from "../spans.ts";

export const encodedTwice: Check<"encoded-twice"> = {
  code: "encoded-twice",
  severity: "info",
  impact: "note",
  title: "Percent-encoded twice",
  explanation: "%2520 is what a space becomes when it is encoded twice. A file can also really have such a name.",
  example: { input: "https://example.com/annual%2520report.pdf" },
  link: rfc3986Link("2.4"),
  needs: "punctuation",
  find({ reading, inner }, found) {
    const match = /%25[2-7C-E][\dA-F]/.exec(reading.input);
    // A link inside a link is rightly encoded once more.
    if (match === null || inner.length > 0 || !isForWeb(reading) || found.broken || /=%2F/i.test(reading.input))
      return null;
    const span = matchSpan(match);
    if (touchesSecret(reading, span)) return null;
    return {
      message: `The server gets "%${match[0].slice(3)}" here, and not the character with that code. The text may have been encoded twice.`,
      span,
    };
  },
};

export const cases: Cases = {
  flagged: [["/find?q=caf%25C3%25A9", null]],
  quiet: ["/100%25", "/login?next=%2Fa%2520b", "/share?u=https%3A%2F%2Fexample.com%2Fa%2520b"],
};
