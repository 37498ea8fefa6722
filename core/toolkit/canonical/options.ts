import type { UriParts } from "../../rfc3986/parts.ts";
import type { Uri } from "../../rfc3986/uri.ts";
import type { Url } from "../../whatwg/url.ts";
import { assertFields } from "../fields.ts";
import type { SchemeOptions } from "../schemes/registry.ts";
import { trackerTest } from "../trackers.ts";

/** Each takes a canonical component, encoded and without delimiters, and gives the one to use. */
export type CanonicalHooks = {
  readonly [Name in keyof UriParts]?: (value: UriParts[Name], components: UriParts) => UriParts[Name];
};

export interface CanonicalOptions extends SchemeOptions {
  /** What a relative reference is resolved against. An empty one counts as none. */
  readonly base?: string | Uri | Url | undefined;
  /** "dedupe" turns on every lossy step below that is not itself given. */
  readonly preset?: "dedupe" | undefined;
  /** True for TRACKING_PARAMETERS, or a list of that kind. */
  readonly dropTrackers?: boolean | readonly string[] | undefined;
  /** Pairs with an empty key or value, as in a=, and a stray "&" or "?". A flag stays. */
  readonly dropEmptyPairs?: boolean | undefined;
  /** Repeats of a key with the same value. */
  readonly dropDuplicatePairs?: boolean | undefined;
  /** k[0] becomes k%5B%5D, in the order of the indices. */
  readonly dropIndices?: boolean | undefined;
  readonly sortQuery?: boolean | undefined;
  readonly dropEmptySegments?: boolean | undefined;
  readonly dropTrailingSlash?: boolean | undefined;
  readonly dropEmptyFragment?: boolean | undefined;
  readonly hooks?: CanonicalHooks | undefined;
}

const SWITCHES = [
  "dropEmptyPairs",
  "dropDuplicatePairs",
  "dropIndices",
  "sortQuery",
  "dropEmptySegments",
  "dropTrailingSlash",
  "dropEmptyFragment",
] as const;

/** The lossy steps to take. */
export interface Steps extends Record<(typeof SWITCHES)[number], boolean> {
  readonly isTracker: ((key: string) => boolean) | null;
}

function trackerStep(setting: boolean | readonly string[]): Steps["isTracker"] {
  if (typeof setting === "boolean") return setting ? trackerTest() : null;
  if (Array.isArray(setting) && setting.every((key) => typeof key === "string")) return trackerTest(setting);
  throw new TypeError("dropTrackers must be a boolean or an array of strings");
}

export function stepsOf(options: CanonicalOptions): Steps {
  // With "algorithm", one object serves `fingerprint` too.
  assertFields(options, "options", `base preset dropTrackers ${SWITCHES.join(" ")} hooks schemes algorithm`);
  if (options.preset !== undefined && options.preset !== "dedupe") throw new RangeError('preset must be "dedupe"');
  const byDefault = options.preset === "dedupe";
  const steps = { isTracker: trackerStep(options.dropTrackers ?? byDefault) } as Steps;
  for (const name of SWITCHES) {
    steps[name] = options[name] ?? byDefault;
    if (typeof steps[name] !== "boolean") throw new TypeError(`${name} must be a boolean`);
  }
  return steps;
}
