import type { UriParts } from "../../rfc3986/parts.ts";
import type { Uri } from "../../rfc3986/uri.ts";
import type { Url } from "../../whatwg/url.ts";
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
  /** Pairs with neither key nor value, and a "?" with nothing after it. */
  readonly dropEmptyPairs?: boolean | undefined;
  /** Repeats of a key with the same value. The items of a list, k[], are no repeats. */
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
  if (typeof options !== "object" || options === null) throw new TypeError("options must be an object");
  if (options.preset !== undefined && options.preset !== "dedupe") throw new RangeError('preset must be "dedupe"');
  const byDefault = options.preset === "dedupe";
  const steps = { isTracker: trackerStep(options.dropTrackers ?? byDefault) } as Steps;
  for (const name of SWITCHES) {
    steps[name] = options[name] ?? byDefault;
    if (typeof steps[name] !== "boolean") throw new TypeError(`${name} must be a boolean`);
  }
  return steps;
}
