import { percentEncode } from "../text/percent.ts";
import { ALLOWED } from "./grammar.ts";
import type { UriParts } from "./parts.ts";

export type EncodedComponent = keyof typeof ALLOWED;

function setsOf(pattern: (allowed: string) => string): Record<EncodedComponent, RegExp> {
  const set = (name: EncodedComponent) => new RegExp(pattern(ALLOWED[name]), "g");
  return {
    userinfo: set("userinfo"),
    host: set("host"),
    path: set("path"),
    query: set("query"),
    fragment: set("fragment"),
  };
}

const NOT_ALLOWED = setsOf((allowed) => `[^${allowed}]+`);
const NOT_WELL_FORMED = setsOf((allowed) => `[^${allowed}%]+|%(?![\\dA-Fa-f]{2})`);

/** Encodes a decoded value: every "%" in it is data. */
export function encodeValue(name: EncodedComponent, value: string): string {
  return percentEncode(value, NOT_ALLOWED[name]);
}

/** Encodes what the component does not allow, and leaves percent-encoded bytes alone. */
export function encodeLeniently(name: EncodedComponent, value: string): string {
  return percentEncode(value, NOT_WELL_FORMED[name]);
}

/** Encodes every component leniently. An IP literal is left as it is. */
export function encodeParts(parts: UriParts): UriParts {
  const { userInfo, host, path, query, fragment } = parts;
  return {
    ...parts,
    userInfo: userInfo && encodeLeniently("userinfo", userInfo),
    host: host === null || host.startsWith("[") ? host : encodeLeniently("host", host),
    path: encodeLeniently("path", path),
    query: query && encodeLeniently("query", query),
    fragment: fragment && encodeLeniently("fragment", fragment),
  };
}
