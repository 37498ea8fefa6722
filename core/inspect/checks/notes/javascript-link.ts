import type { Check } from "../check.ts";
import { schemeSpan } from "../spans.ts";

export const javascriptLink: Check<"javascript-link"> = {
  code: "javascript-link",
  severity: "info",
  impact: "note",
  title: "javascript: link",
  explanation: "The link runs a script and leads nowhere. It fails under a strict Content Security Policy.",
  example: {
    input: "javascript:void(0)",
    base: "https://example.com/",
    html: '<a href="javascript:void(0)">Menu</a>',
  },
  link: "https://html.spec.whatwg.org/multipage/browsing-the-web.html#the-javascript:-url-special-case",
  needs: "punctuation",
  find({ reading, placement }) {
    if (placement === undefined || reading.whatwg.components.scheme.normalized !== "javascript") return null;
    // A script is not expected to keep to a URL's characters.
    const explains = ["invalid-URL-unit", "rejection"] as const;
    return { message: "This link runs a script and leads nowhere.", span: schemeSpan(reading), explains };
  },
};
