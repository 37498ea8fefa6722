import { IPRIVATE, UCSCHAR } from "../rfc3986/iri.ts";
import { normalizeEncoding } from "../rfc3986/normalize.ts";
import { mapEncoded, recompose, type UriParts } from "../rfc3986/parts.ts";
import { Uri } from "../rfc3986/uri.ts";
import { percentDecode } from "../text/percent.ts";
import { hiddenLabel } from "../text/visible.ts";
import { domainToUnicode } from "../whatwg/host/idna.ts";
import { parseHost } from "../whatwg/host/parse-host.ts";
import { usesDns } from "./iri.ts";
import { UTF8_UNIT } from "./utf8.ts";

const ANYWHERE = new RegExp(`^[${UCSCHAR}]$`, "u");
const IN_QUERY = new RegExp(`^[${UCSCHAR}${IPRIVATE}]$`, "u");

/** Steps 2 to 5. Section 6.1 advises against characters that cannot be seen, so those stay encoded too. */
function decode(text: string, allowed = ANYWHERE): string {
  return text.replace(UTF8_UNIT, (triplets) => {
    // A stray byte decodes to U+FFFD, which no IRI may hold.
    const character = percentDecode(triplets);
    return allowed.test(character) && hiddenLabel(character) === null ? character : triplets.toUpperCase();
  });
}

/** Punycode is decoded only if `iriToUri` would give the same name back. */
function decodeHost(host: string, parts: UriParts): string {
  const unicode = usesDns(parts) ? domainToUnicode(host) : host;
  return unicode !== host && !host.includes("%") && parseHost(unicode) === host.toLowerCase() ? unicode : decode(host);
}

/** Converts a URI reference to an IRI reference (RFC 3987 section 3.2). Throws InvalidUriError if it is none. */
export function uriToIri(uri: string): string {
  const parts = normalizeEncoding(new Uri(uri).raw);
  const decoded = mapEncoded(parts, (text, name) =>
    name === "host" ? decodeHost(text, parts) : decode(text, name === "query" ? IN_QUERY : ANYWHERE),
  );
  return recompose(decoded);
}
