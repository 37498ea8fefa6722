import type { Impact } from "../findings/entry.ts";

/** The word beside a finding on a screen. It is the impact, except that a doubt is no accusation. */
export type Label = Impact | "similar name";

/** Their messages say that the name may belong to the brand itself. */
const DOUBTS = new Set(["similar-host", "typo-host", "brand-with-lure", "missing-dot", "unusual-suffix"]);

export function labelFor({ code, impact }: { readonly code: string; readonly impact: Impact }): Label {
  return impact === "deceptive" && DOUBTS.has(code) ? "similar name" : impact;
}
