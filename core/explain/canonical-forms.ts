import type { Report } from "../inspect/report.ts";
import { canonicalize, orNull } from "../toolkit/canonical/canonicalize.ts";
import { hexDigest } from "../toolkit/canonical/fingerprint.ts";

/** A Report's link in canonical form, by default and with the preset. Empty if it has none. */
export function canonicalFormsOf({ input, base, whatwg }: Report) {
  return ([undefined, "dedupe"] as const).flatMap((preset) => {
    // The browser's result comes first, because it has the query in the document's encoding.
    const text = orNull(() => canonicalize(whatwg.href ?? input, { preset, base: whatwg.valid ? "" : (base ?? "") }));
    return text === null ? [] : [{ preset, text, fingerprint: hexDigest(text) }];
  });
}
