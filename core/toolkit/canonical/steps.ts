import { guardPath, removeDotSegments } from "../../rfc3986/dot-segments.ts";
import { encodeLeniently } from "../../rfc3986/encode.ts";
import { normalizeCase, normalizeEncoding } from "../../rfc3986/normalize.ts";
import { mapEncoded, type UriParts } from "../../rfc3986/parts.ts";
import { percentEncode } from "../../text/percent.ts";
import { normalizePartsByScheme } from "../schemes/normalize.ts";
import type { SchemeOptions } from "../schemes/registry.ts";
import type { Steps } from "./options.ts";
import { applyQuerySteps } from "./query-steps.ts";
import { hidesHostInPath } from "./read.ts";

/** Left alone, the stray "%" of %%32%65 would form a new triplet with what is decoded after it. */
const NOT_ASCII_OR_STRAY = /[^\0-\x7f]+|%(?![\da-f]{2})/gi;
/** Also what is neither reserved nor unreserved. To encode a reserved character could change the meaning. */
const NOT_IN_URI = /[^\w\-.~:/?#[\]@!$&'()*+,;=%]+|%(?![\da-f]{2})/gi;

/** Proofpoint and Check Point fence a link with underscores, and what they need comes after its last parameter. */
const FENCED_LINK = /\/_{2,3}https?:\//i;

/** As in mailto:a or data:,a/../b, where a "/" divides nothing. */
function isOpaque({ scheme, host, path }: UriParts): boolean {
  return scheme !== null && host === null && !path.startsWith("/");
}

function encoded(parts: UriParts): UriParts {
  return mapEncoded(parts, (text, name) => {
    if (name === "userinfo") return encodeLeniently(name, text);
    const keepsAscii = name === "host" || (name === "path" && isOpaque(parts));
    return percentEncode(text, keepsAscii ? NOT_ASCII_OR_STRAY : NOT_IN_URI);
  });
}

function canonicalPath({ host, path: written }: UriParts, steps: Steps): string {
  // A relative path keeps its dot segments: they act on a base that is not known yet.
  let path = written.startsWith("/") ? removeDotSegments(written) : written;
  if (steps.dropEmptySegments) path = path.replace(/\/{2,}/g, "/");
  let end = path.length;
  while (steps.dropTrailingSlash && end > 1 && path[end - 1] === "/") end--;
  return guardPath(path.slice(0, end), host);
}

/** Section 6.2.2, apart from where a scheme gives a percent-encoded letter another meaning than the letter. */
function normalizeSyntax(written: UriParts): UriParts {
  const spelled = encoded(written);
  const normal = normalizeCase(normalizeEncoding(spelled));
  if (normal.scheme === "urn" && isOpaque(written)) {
    // RFC 8141 section 3.1: the namespace has no case, and nothing in the name is decoded.
    return { ...normal, path: normalizeCase(spelled).path.replace(/^[^:%]*:/, (name) => name.toLowerCase()) };
  }
  if (normal.scheme !== "data") return normal;
  // Browsers read what stands before the first comma as it is: ";base%364" is not ";base64".
  const withHeader = (from: string, to: string) => from.split(",", 1)[0] + to.replace(/^[^,]*/, "");
  const path = withHeader(written.path, normal.path);
  if (path.includes(",") || written.query === null) return { ...normal, path };
  return { ...normal, path, query: withHeader(written.query, normal.query ?? "") };
}

/** RFC 3986 sections 6.2.2 and 6.2.3, and then the lossy steps. */
export function applySteps(written: UriParts, steps: Steps, options: SchemeOptions): UriParts {
  const parts = normalizePartsByScheme(normalizeSyntax(written), options);
  const { scheme, query, fragment } = parts;
  const wraps = FENCED_LINK.test(parts.path);
  // In these a "?" is part of the content, or starts "?+" or "?=".
  const hasPairs = query !== null && !wraps && scheme !== "data" && scheme !== "javascript" && scheme !== "urn";
  const keepsPath = wraps || isOpaque(parts) || hidesHostInPath(parts);
  return {
    ...parts,
    path: keepsPath ? parts.path : canonicalPath(parts, steps),
    query: hasPairs ? applyQuerySteps(query, steps) : query,
    fragment: fragment === "" && steps.dropEmptyFragment ? null : fragment,
  };
}
