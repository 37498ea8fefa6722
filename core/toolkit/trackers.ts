import { literalPattern } from "../text/pattern.ts";

/** Query keys that only say where a visitor came from. A trailing "*" matches any ending; case is ignored. */
export const TRACKING_PARAMETERS: readonly string[] = /* @__PURE__ */ Object.freeze([
  "utm_*",
  "ref",
  "ref_src",
  "gclid",
  "gclsrc",
  "gbraid",
  "wbraid",
  "dclid",
  "srsltid",
  "_ga",
  "_gl",
  "fbclid",
  "igshid",
  "msclkid",
  "twclid",
  "ttclid",
  "yclid",
  "li_fat_id",
  "mc_cid",
  "mc_eid",
  "mkt_tok",
  "_hsenc",
  "_hsmi",
  "mtm_*",
  "pk_campaign",
  "pk_kwd",
  "vero_id",
  "oly_anon_id",
  "oly_enc_id",
]);

/** Those that never choose what a page shows. "ref" is also an invoice's number, or a branch. */
export const SURE_TRACKERS: readonly string[] = /* @__PURE__ */ TRACKING_PARAMETERS.filter((key) => key !== "ref");

/** An expression's source that matches one key of the list. */
export function trackerSource(patterns: readonly string[]): string {
  const sources = patterns.map((pattern) => literalPattern(pattern).replace(/\\\*$/, "[^=&]*"));
  return sources.length === 0 ? "(?!)" : `(?:${sources.join("|")})`;
}

export function trackerTest(patterns = TRACKING_PARAMETERS): (key: string) => boolean {
  const expression = new RegExp(`^${trackerSource(patterns)}$`, "i");
  return (key) => expression.test(key);
}
