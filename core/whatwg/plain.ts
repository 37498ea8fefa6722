// The fast path: common links that the parser would copy unchanged and without a validation error.
// plain.property.test.ts proves that it agrees with the state machine.
import { appendReference, type Prefixes, prefixesOf } from "../prefixes.ts";

const TRIPLET = "%[\\dA-Fa-f]{2}";
const SEGMENT = "[\\w!$&'()*+,\\-.:;=@~]*";
/** Without "'", which a query encodes. */
const TEXT = "[\\w!$&()*+,\\-.:;=@~/?]*";
const QUERY = `${TEXT}(?:${TRIPLET}${TEXT})*`;
const NO_DOT_SEGMENT = "(?!\\.(?!\\w)|%2[Ee])";
const TAIL = `(?:\\?${QUERY})?(?:#${QUERY})?$`;
const REST = `(?:\\/${NO_DOT_SEGMENT}${SEGMENT}|${TRIPLET}${SEGMENT})*${TAIL}`;
/** Short enough for any DNS limit, without the "--" of punycode, and not ending in a number. */
export const PLAIN_HOST = "(?![a-z\\d.-]{64})[a-z\\d]+(?:[.-][a-z\\d]+)*(?<=[./][a-z]+)";
const AUTHORITY = `\\/\\/${PLAIN_HOST}(?::(?!80\\/|443\\/)[1-9]\\d{0,3})?`;
const FIRST_SEGMENT = `${NO_DOT_SEGMENT}(?!\\/\\/)[\\w!$&'()*+,\\-.;=@~]*(?![^/?#])`;

const ABSOLUTE = new RegExp(`^https?:${AUTHORITY}(?=\\/)${REST}`);
const RELATIVE = new RegExp(`^(?:${AUTHORITY}(?=\\/)|${FIRST_SEGMENT})${REST}`);
const BARE_ORIGIN = new RegExp(`^(?:https?:)?\\/\\/${PLAIN_HOST}$`);
const OPAQUE = new RegExp(`^(?:javascript|mailto|data|tel):(?!\\/)${QUERY}(?:#${QUERY})?$`);

/** Each repeated group costs the matcher stack space, so long inputs take the state machine. */
const LONGEST = 8192;
const LETTER_H = 0x68;

export function plainPrefixes(href: string): Prefixes | null {
  return /^https?:/.test(href) ? prefixesOf(href) : null;
}

/** The serialized URL, or null if the input needs the state machine. */
export function parsePlain(input: string, base: Prefixes | null): string | null {
  if (input.length > LONGEST) return null;
  if (input.charCodeAt(0) === LETTER_H && ABSOLUTE.test(input)) return input;
  if (base !== null && RELATIVE.test(input)) return appendReference(base, input);
  if (OPAQUE.test(input)) return input;
  if (!BARE_ORIGIN.test(input)) return null;
  return input.startsWith("h") ? `${input}/` : base && `${base.scheme}${input}/`;
}
