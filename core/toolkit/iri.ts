import { assertString } from "../arguments.ts";
import { describeLimit, LIMITS } from "../limits.ts";
import { encodeParts } from "../rfc3986/encode.ts";
import { InvalidUriError } from "../rfc3986/error.ts";
import { checkComponent } from "../rfc3986/grammar.ts";
import { checkIriReference } from "../rfc3986/iri.ts";
import { recompose, split, type UriParts } from "../rfc3986/parts.ts";
import { isAscii } from "../text/percent.ts";
import { parseHost } from "../whatwg/host/parse-host.ts";
import { isSpecialScheme } from "../whatwg/record.ts";

/** RFC 3987 section 3.1 lets a host become punycode where the scheme is known to use DNS names. */
export function usesDns({ scheme }: UriParts): boolean {
  return scheme === null || isSpecialScheme(scheme.toLowerCase());
}

/** The URI form of a valid IRI's parts. */
export function uriFormOf(parts: UriParts): string {
  const punycode = parts.host !== null && !isAscii(parts.host) && usesDns(parts) ? parseHost(parts.host) : null;
  const usable = punycode !== null && checkComponent("host", punycode) === null;
  return recompose(encodeParts(usable ? { ...parts, host: punycode } : parts));
}

function tooLong(): InvalidUriError {
  const rejection = { index: LIMITS.urlLength, rule: "URI-reference" } as const;
  return new InvalidUriError(rejection, `The IRI or its URI form is past the ${describeLimit("urlLength")}`);
}

/** Maps an IRI reference to a URI reference (RFC 3987 section 3.1). Throws InvalidUriError if it is none. */
export function iriToUri(iri: string): string {
  assertString(iri, "iri");
  if (iri.length > LIMITS.urlLength) throw tooLong();
  const parts = split(iri);
  const rejection = checkIriReference(parts);
  if (rejection !== null) throw new InvalidUriError(rejection);
  const uri = uriFormOf(parts);
  if (uri.length > LIMITS.urlLength) throw tooLong();
  return uri;
}
