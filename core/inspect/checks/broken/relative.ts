// What the checks of a link without a scheme share.
import type { Reading } from "../../read.ts";

export const NO_SCHEME = ["missing-scheme-non-relative-URL"] as const;

/** The link is relative, and browsers have nothing to resolve it against. */
export function lacksBase({ whatwg }: Reading): boolean {
  return !whatwg.valid && whatwg.errors.at(-1)?.type === NO_SCHEME[0];
}

export function isRelative(reading: Reading): boolean {
  return reading.whatwg.valid ? reading.whatwg.components.scheme.raw === null : lacksBase(reading);
}
