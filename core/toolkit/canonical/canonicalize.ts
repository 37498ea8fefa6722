import { describeLimit, LIMITS } from "../../limits.ts";
import { InvalidUriError } from "../../rfc3986/error.ts";
import { recompose, split } from "../../rfc3986/parts.ts";
import { Uri } from "../../rfc3986/uri.ts";
import { InvalidUrlError } from "../../whatwg/error.ts";
import { Url } from "../../whatwg/url.ts";
import { applyHooks } from "./hooks.ts";
import { type CanonicalOptions, stepsOf } from "./options.ts";
import { type Reading, read } from "./read.ts";
import { applySteps } from "./steps.ts";

type Input = string | Uri | Url;

function withinLimit(text: string): string {
  if (text.length > LIMITS.urlLength)
    throw new InvalidUrlError([], `The URL is past the ${describeLimit("urlLength")}`);
  return text;
}

function textOf(link: Input, name: string): string {
  if (link instanceof Uri || link instanceof Url) return withinLimit(link.toJSON());
  if (typeof link !== "string") throw new TypeError(`${name} must be a string, a Uri or a Url`);
  return withinLimit(link);
}

function readBase(base: Input): Reading | null {
  const text = textOf(base, "base");
  if (text === "") return null;
  const reading = read(text, null);
  if (reading.parts.scheme !== null) return reading;
  throw new InvalidUriError({ index: 0, rule: "absolute-URI" }, "The base must be an absolute URL");
}

/** `canonicalize` for many links, with the options checked once. */
export function canonicalizer(options: CanonicalOptions = {}): (input: Input) => string {
  const steps = stepsOf(options);
  const base = readBase(options.base ?? "");
  const { hooks } = options;
  const settle = (text: string, against: Reading | null) => {
    const { parts, url } = read(text, against);
    const canonical = applySteps(parts, steps, options);
    // Browsers may accept the result where they refused the input, as with the empty port of file://localhost:/.
    const accepted = url === null && Url.parse(recompose(canonical));
    return accepted ? applySteps(split(accepted.toString()), steps, options) : canonical;
  };
  return (input) => {
    const canonical = settle(textOf(input, "input"), base);
    return withinLimit(recompose(hooks ? settle(recompose(applyHooks(canonical, hooks)), null) : canonical));
  };
}

/**
 * One spelling for links that mean the same; any step that loses meaning is an option. Throws InvalidUrlError,
 * or InvalidUriError for a relative reference without a base, where neither browsers nor RFC 3986 accept the input.
 */
export function canonicalize(input: Input, options?: CanonicalOptions): string {
  return canonicalizer(options)(input);
}

/** RFC 8141 section 3.1: what follows a URN's name says how to use it, and not what it names. */
const identityOf = (canonical: string) => canonical.replace(/^(urn:[^?#]*)(?:\?[+=]|#).*/s, "$1");

/** Whether two or more links all have one canonical form or, if they are URNs, one name. */
export function areEquivalent(links: readonly Input[], options?: CanonicalOptions): boolean {
  if (!Array.isArray(links)) throw new TypeError("links must be an array");
  if (links.length < 2) throw new RangeError("links must hold two or more URLs");
  return new Set(Array.from(links, canonicalizer(options)).map(identityOf)).size === 1;
}

/** Null in place of the error for a link that has no canonical form. */
export function orNull(canonical: () => string): string | null {
  try {
    return canonical();
  } catch (error) {
    if (error instanceof InvalidUrlError || error instanceof InvalidUriError) return null;
    throw error;
  }
}
