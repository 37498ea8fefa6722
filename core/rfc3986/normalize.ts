import { guardPath, removeDotSegments } from "./dot-segments.ts";
import { mapEncoded, type UriParts } from "./parts.ts";

const TRIPLET = /%[\da-f]{2}/gi;
const UNRESERVED = /[\w\-.~]/;

function upperCaseTriplets(text: string): string {
  return text.includes("%") ? text.replace(TRIPLET, (triplet) => triplet.toUpperCase()) : text;
}

function decodeIfUnreserved(triplet: string): string {
  const character = String.fromCharCode(Number.parseInt(triplet.slice(1), 16));
  return UNRESERVED.test(character) ? character : triplet;
}

function decodeUnreserved(text: string): string {
  return text.includes("%") ? text.replace(TRIPLET, decodeIfUnreserved) : text;
}

/** A best-effort split can hold letters outside ASCII, and the RFC gives those no case. */
function lowerCaseAscii(text: string): string {
  return /[A-Z]/.test(text) ? text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()) : text;
}

/** Section 6.2.2.2. It runs first, because it can uncover upper-case letters and dots. */
export function normalizeEncoding(parts: UriParts): UriParts {
  return mapEncoded(parts, decodeUnreserved);
}

/** Section 6.2.2.1. */
export function normalizeCase(parts: UriParts): UriParts {
  const scheme = parts.scheme && lowerCaseAscii(parts.scheme);
  const host = parts.host && lowerCaseAscii(parts.host);
  return mapEncoded({ ...parts, scheme, host }, upperCaseTriplets);
}

/** Section 6.2.2.3. A relative path keeps its dot segments: they act on a base that is not known yet. */
export function normalizeSegments(parts: UriParts): UriParts {
  if (parts.scheme === null && !parts.path.startsWith("/")) return parts;
  const path = guardPath(removeDotSegments(parts.path), parts.host);
  return path === parts.path ? parts : { ...parts, path };
}

/** Syntax-based normalization, section 6.2.2. */
export function normalize(parts: UriParts): UriParts {
  return normalizeSegments(normalizeCase(normalizeEncoding(parts)));
}
