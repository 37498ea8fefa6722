import { siteOf } from "../../../host/names/site.ts";
import { excerpt } from "../../../text/visible.ts";
import type { Check } from "../check.ts";
import { schemeSpan } from "../spans.ts";

export const foreignBase: Check<"foreign-base"> = {
  code: "foreign-base",
  severity: "warning",
  impact: "deceptive",
  title: "Base on another site",
  explanation: "A <base> element sends every relative link of the page to another site.",
  example: {
    input: "https://elsewhere.example/",
    base: "https://example.com/",
    html: '<base href="https://elsewhere.example/">',
  },
  link: "https://html.spec.whatwg.org/multipage/semantics.html#the-base-element",
  needs: "placement",
  find({ reading, placement }, found) {
    const pageHost = placement?.address?.url?.host;
    if (placement?.role !== "base" || !pageHost || found.broken) return null;
    const { normalized: host, span } = reading.whatwg.components.host;
    if (host === null || siteOf(pageHost) === siteOf(host)) return null;
    const message = `This <base> sends the page's relative links to ${excerpt(host)}, which is another site.`;
    return { message, span: span ?? schemeSpan(reading) };
  },
};
