import { addressScope } from "../../../host/names/local-address.ts";
import type { Placement } from "../../placement.ts";
import type { Reading } from "../../read.ts";
import type { Check } from "../check.ts";
import { schemeSpan } from "../spans.ts";

/** Browsers trust loopback addresses without encryption. */
export function isUnencrypted({ whatwg }: Reading): boolean {
  const { scheme, host } = whatwg.components;
  return scheme.normalized === "http" && addressScope(host.normalized ?? "") !== "loopback";
}

export function isOnHttps({ address }: Placement): boolean {
  return /^(?:blob:)?https:/i.test(address?.text ?? "");
}

export const mixedContent: Check<"mixed-content"> = {
  code: "mixed-content",
  severity: "warning",
  impact: "insecure",
  title: "Mixed content",
  explanation:
    "An https page loads a resource over http. Browsers block it, or upgrade it if it is an image, audio or video.",
  example: {
    input: "http://cdn.example/app.js",
    base: "https://example.com/",
    html: '<script src="http://cdn.example/app.js"></script>',
  },
  link: "https://www.w3.org/TR/mixed-content/",
  needs: "placement",
  find({ reading, placement }, found) {
    if (found.broken || placement?.role !== "resource" || !isOnHttps(placement) || !isUnencrypted(reading)) return null;
    const message = "Browsers block this, or upgrade it if it is media: an https page loads it over http.";
    return { message, span: schemeSpan(reading) };
  },
};
