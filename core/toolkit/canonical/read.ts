import { InvalidUriError } from "../../rfc3986/error.ts";
import { checkIriReference } from "../../rfc3986/iri.ts";
import { recompose, split, type UriParts } from "../../rfc3986/parts.ts";
import { resolve } from "../../rfc3986/resolve.ts";
import { isAscii, percentDecode } from "../../text/percent.ts";
import { InvalidUrlError } from "../../whatwg/error.ts";
import { isSpecialScheme } from "../../whatwg/record.ts";
import { Url } from "../../whatwg/url.ts";
import { uriFormOf } from "../iri.ts";

export interface Reading {
  readonly parts: UriParts;
  /** Null where only RFC 3986 accepts the link. */
  readonly url: Url | null;
}

/** In http:/a/b and ///a/b RFC 3986 finds no host, while browsers take the first segment for one. */
export function hidesHostInPath({ scheme, host }: UriParts): boolean {
  if (scheme === null) return host === "";
  const name = scheme.toLowerCase();
  return !host && name !== "file" && isSpecialScheme(name);
}

/** Brackets in a query are no valid URI, but are too common to refuse. */
function rejectionOf(parts: UriParts) {
  return checkIriReference({ ...parts, query: parts.query?.replace(/[[\]]/g, "_") ?? null });
}

function withAsciiHost(parts: UriParts): UriParts {
  const name = percentDecode(parts.host ?? "");
  if (isAscii(name)) return parts;
  const authority = { ...split(""), scheme: parts.scheme, host: name };
  const ascii = split(uriFormOf(authority)).host ?? "";
  // A name that has no punycode comes back percent-encoded, and decoding may have lost bytes of it.
  return /^[\w.-]+$/.test(ascii) ? { ...parts, host: ascii } : parts;
}

/** Reads a link as browsers do, or else as an RFC 3986 reference. Throws if it is neither. */
export function read(text: string, base: Reading | null): Reading {
  let failure: InvalidUrlError;
  try {
    const url = new Url(text, base?.url ?? undefined);
    return { parts: split(url.toString()), url };
  } catch (error) {
    if (!(error instanceof InvalidUrlError)) throw error;
    failure = error;
  }
  const parts = split(text);
  const rejection = rejectionOf(parts);
  if (rejection !== null) throw parts.scheme === null && base === null ? new InvalidUriError(rejection) : failure;
  if (parts.scheme !== null || base === null) return { parts: withAsciiHost(parts), url: null };
  const target = resolve(parts, base.parts);
  if (hidesHostInPath(target)) throw failure;
  return read(recompose(target), null);
}
