import { assertString } from "../../arguments.ts";
import { encodeValue } from "../../rfc3986/encode.ts";
import { InvalidUriError } from "../../rfc3986/error.ts";
import { checkComponent } from "../../rfc3986/grammar.ts";
import { checkIpLiteral } from "../../rfc3986/ip-literal.ts";
import { COMPONENTS, type ComponentName } from "../../span.ts";
import { percentEncode } from "../../text/percent.ts";

/** Pieces of a component, each with the delimiters that would cut it short. */
const PIECES = {
  username: { within: "userinfo", delimiters: /:/g },
  password: { within: "userinfo", delimiters: null },
  segment: { within: "path", delimiters: /\//g },
  // Most servers read "+" as a space, and some cut at ";".
  parameter: { within: "query", delimiters: /[&=+;]/g },
} as const;

/** A component, or a piece of one. A "parameter" is one name or one value in a query. */
export type PartName = ComponentName | keyof typeof PIECES;

function placeOf(name: PartName): { within: ComponentName; delimiters: RegExp | null } {
  if (Object.hasOwn(PIECES, name)) return PIECES[name as keyof typeof PIECES];
  const within = COMPONENTS.find((component) => component === name);
  if (within !== undefined) return { within, delimiters: null };
  throw new RangeError("name must be that of a component, or username, password, segment or parameter");
}

/** UTF-8 has no bytes for half of a pair, and writing U+FFFD would change the value in silence. */
export function assertEncodable(value: unknown, name: string): asserts value is string {
  assertString(value, name);
  const index = value.search(/\p{Surrogate}/u);
  if (index < 0) return;
  throw new InvalidUriError({ index, rule: "pct-encoded" }, `The ${name} has a lone surrogate at index ${index}`);
}

/** Throws InvalidUriError, with an index into `value`, unless the component may hold it as it is. */
export function assertComponent(name: ComponentName, value: unknown): asserts value is string {
  assertString(value, name);
  const rejection = checkComponent(name, value);
  if (rejection !== null) throw new InvalidUriError(rejection);
}

function encodeHost(host: string): string {
  if (host.startsWith("[") && checkIpLiteral(host) === null) return host;
  const isIpv6 = !/^v/i.test(host) && checkIpLiteral(`[${host}]`) === null;
  return isIpv6 ? `[${host}]` : encodeValue("host", host);
}

/** Encodes a decoded value once: every "%" in it is data. A scheme or a port has no encoding, and is only checked. */
export function encodeComponent(name: PartName, value: string): string {
  const { within, delimiters } = placeOf(name);
  assertEncodable(value, name);
  if (within === "scheme" || within === "port") {
    assertComponent(within, value);
    return value;
  }
  const encoded = within === "host" ? encodeHost(value) : encodeValue(within, value);
  return delimiters === null ? encoded : percentEncode(encoded, delimiters);
}

/** Whether RFC 3986 allows an encoded value in that place. */
export function isValidComponent(name: PartName, value: string): boolean {
  const { within, delimiters } = placeOf(name);
  assertString(value, "value");
  return checkComponent(within, value) === null && (delimiters === null || value.search(delimiters) < 0);
}

/** Without a scheme before it, a ":" in the first segment would end one (section 4.2). */
export function encodeLeadingColons(path: string): string {
  return path.replace(/^[^/]*/, (first) => first.replaceAll(":", "%3A"));
}
