import { rfc3986Link } from "../../../rfc3986/rules.ts";
import { excerpt } from "../../../text/visible.ts";
import type { Check } from "../check.ts";

export const hostAsScheme: Check<"host-as-scheme"> = {
  code: "host-as-scheme",
  severity: "warning",
  impact: "broken",
  title: "Host read as a scheme",
  explanation: "Dots are legal in a scheme, so host:port without a scheme parses as a scheme and a path.",
  example: { input: "example.com:8080/login" },
  link: rfc3986Link("3.1"),
  needs: "punctuation",
  find({ reading }) {
    const { scheme, host, path } = reading.whatwg.components;
    if (scheme.span === null || scheme.normalized === null || host.normalized !== null) return null;
    const name = scheme.normalized;
    if (!/^\d{1,5}(?:\/|$)/.test(path.normalized ?? "") || !(name === "localhost" || name.includes("."))) return null;
    const message = `Broken: without a scheme in front, "${excerpt(name)}" is read as one, and the link has no host.`;
    return {
      message,
      span: scheme.span,
      fix: `${name === "localhost" ? "http" : "https"}://${reading.input.trimStart()}`,
    };
  },
};
