import { BoundedCache } from "../bounded-cache.ts";
import type { LimitName } from "../limits.ts";
import type { Prefixes } from "../prefixes.ts";
import { encodeParts } from "../rfc3986/encode.ts";
import { checkReference } from "../rfc3986/grammar.ts";
import { normalize } from "../rfc3986/normalize.ts";
import { recompose, split, type UriParts } from "../rfc3986/parts.ts";
import { runParser } from "../whatwg/parser.ts";
import { plainPrefixes } from "../whatwg/plain.ts";
import { serialize, type UrlRecord } from "../whatwg/record.ts";

/** A base as each standard reads it. Either side is null if it cannot use the base. */
export interface Base {
  readonly text: string;
  readonly url: UrlRecord | null;
  /** The limit for which `url` is null, if that is why. */
  readonly limit: LimitName | null;
  readonly prefixes: Prefixes | null;
  readonly uri: UriParts | null;
  /** True if `text` is no URI, so that `uri` is what browsers make of it, percent-encoded. */
  readonly repaired: boolean;
  readonly uriIsNormal: boolean;
  /** True if both standards make the same text of it. */
  readonly readAlike: boolean;
}

function readBase(text: string): Base {
  const machine = runParser(text);
  const href = machine.outcome === "done" ? serialize(machine.url) : null;
  const written = split(text);
  // A page's address often holds "[" or "|". That is no fault of its links, so RFC 3986 gets it encoded.
  const repaired = href === null ? null : encodeParts(split(href));
  const valid = machine.limit !== "urlLength" && written.scheme !== null && checkReference(written) === null;
  const uri = valid ? written : repaired;
  const uriIsNormal = uri !== null && recompose(normalize(uri)) === recompose(uri);
  return {
    text,
    url: href === null ? null : machine.url,
    limit: machine.limit,
    prefixes: href === null ? null : plainPrefixes(href),
    uri,
    repaired: !valid,
    uriIsNormal,
    readAlike: uriIsNormal && recompose(uri) === href,
  };
}

const bases = new BoundedCache<Base>(128);

/** An empty base counts as none. */
export function baseOf(text: string | null | undefined): Base | null {
  return text ? bases.get(text, readBase) : null;
}
