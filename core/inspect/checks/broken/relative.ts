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

/** Where a relative link ends up, to follow "makes this". */
export function aLocalPath({ base }: Reading): string {
  return base === null ? "a relative path" : "a path on your own site";
}

/** True for a link that a web server answers, or would once it has a base. */
export function isForWeb(reading: Reading): boolean {
  const scheme = reading.whatwg.components.scheme.normalized;
  if (scheme === "https" || scheme === "http") return true;
  return (
    reading.limit !== "urlLength" &&
    (scheme === null ? !/^\s*(?:data|javascript):/i.test(reading.input) : isRelative(reading) || scheme === "ftp")
  );
}
