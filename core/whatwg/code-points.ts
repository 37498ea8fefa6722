import { isHexDigit } from "../text/percent.ts";

export const EOF = -1;
export const SPACE = 0x20;
export const HASH = 0x23;
export const PERCENT = 0x25;
export const SLASH = 0x2f;
export const COLON = 0x3a;
export const QUESTION_MARK = 0x3f;
export const AT_SIGN = 0x40;
export const LEFT_BRACKET = 0x5b;
export const BACKSLASH = 0x5c;
export const RIGHT_BRACKET = 0x5d;

/** https://url.spec.whatwg.org/#percent-encoded-bytes, as arguments for `percentEncode`. */
export const ENCODE_SETS = {
  c0Control: /[^ -~]+/g,
  fragment: /[^!-~]+|["<>`]/g,
  query: /[^!-~]+|["#<>]/g,
  specialQuery: /[^!-~]+|["#<>']/g,
  path: /[^!-~]+|["#<>?^`{}]/g,
  userinfo: /[^!-~]+|["#<>?^`{}/:;=@[\\\]|]/g,
  form: /[^\w*.-]+/g,
} as const;

export const FORBIDDEN_IN_HOST = /[\0\t\n\r #/:<>?@[\\\]^|]/;
export const FORBIDDEN_IN_DOMAIN = /[\0- #%/:<>?@[\\\]^|\x7f]/;

const ASCII_URL_CODE_POINT = /[\w!$&'()*+,\-./:;=?@~]/;

export function isAlpha(c: number): boolean {
  return (c | 0x20) >= 0x61 && (c | 0x20) <= 0x7a;
}

export function isDigit(c: number): boolean {
  return c >= 0x30 && c <= 0x39;
}

/** https://url.spec.whatwg.org/#url-code-points */
export function isUrlCodePoint(c: number): boolean {
  if (c < 0xa0) return ASCII_URL_CODE_POINT.test(String.fromCharCode(c));
  const surrogate = c >= 0xd800 && c <= 0xdfff;
  const noncharacter = (c >= 0xfdd0 && c <= 0xfdef) || (c & 0xfffe) === 0xfffe;
  return !surrogate && !noncharacter;
}

export function startsTriplet(text: string, index: number): boolean {
  return isHexDigit(text.charCodeAt(index + 1)) && isHexDigit(text.charCodeAt(index + 2));
}

export function isDriveLetter(text: string): boolean {
  return text.length === 2 && /^[a-z][:|]$/i.test(text);
}

export function isNormalizedDriveLetter(text: string | undefined): text is string {
  return text !== undefined && isDriveLetter(text) && text[1] === ":";
}

export function startsWithDriveLetter(text: string, index: number): boolean {
  return /^[a-z][:|](?:[/\\?#]|$)/i.test(text.slice(index, index + 3));
}
