import { rfc3986Link } from "../../../rfc3986/rules.ts";
import type { Check } from "../check.ts";
import { NO_SCHEME } from "./relative.ts";

export const mistypedScheme: Check<"mistyped-scheme"> = {
  code: "mistyped-scheme",
  severity: "warning",
  title: "Mistyped scheme",
  explanation: "The scheme is written twice or lacks its colon. The link still parses, but not to the site it names.",
  example: { input: "http://https://example.com/" },
  link: rfc3986Link("3.1"),
  find({ reading }) {
    const { scheme, host, path } = reading.whatwg.components;
    if (host.span !== null) {
      if (!(host.normalized === "http" || host.normalized === "https") || !path.raw?.startsWith("//")) return null;
      return {
        message: `The scheme is written twice, so browsers look for a host named "${host.normalized}".`,
        span: host.span,
      };
    }
    const name = scheme.span === null ? /^https?(?=\/\/)/i.exec(reading.input)?.[0] : undefined;
    if (name === undefined) return null;
    const message = `The ":" after "${name}" is missing, so this is read as a relative path.`;
    return { message, span: { start: 0, end: name.length }, explains: NO_SCHEME };
  },
};
