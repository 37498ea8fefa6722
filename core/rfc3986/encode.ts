import { percentEncode } from "../text/percent.ts";
import { perComponent } from "./grammar.ts";
import { type EncodedComponent, mapEncoded, type UriParts } from "./parts.ts";

const NOT_ALLOWED = perComponent((allowed) => new RegExp(`[^${allowed}]+`, "g"));
const NOT_WELL_FORMED = perComponent((allowed) => new RegExp(`[^${allowed}%]+|%(?![\\dA-Fa-f]{2})`, "g"));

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
  return mapEncoded(parts, (text, name) =>
    name === "host" && text.startsWith("[") ? text : encodeLeniently(name, text),
  );
}
