// The grammars of single schemes. Each cuts at delimiters first, as a repeated group in an
// expression would run out of stack on a long input.

import type { UriParts } from "../../rfc3986/parts.ts";
import { percentDecode } from "../../text/percent.ts";
import { base64Digits, type DataParts, splitData } from "../data/body.ts";

/** RFC 5322's atext, with the characters outside ASCII that RFC 6532 adds. */
const ATOM = /^[\w!#$%&'*+\-/=?^`{|}~\u0080-\uffff]+$/;
const TOKEN = /^[\w!#$%&'*+\-.^`|~]+$/;

function isDotAtom(text: string): boolean {
  return text.split(".").every((atom) => ATOM.test(atom));
}

function isQuoted(text: string): boolean {
  return /^"[\t !#-[\]-~\u0080-\uffff]*"$/.test(text.replace(/\\[\t -~]/g, "x"));
}

/** RFC 6068 section 2: addr-spec. */
export function isMailbox(encoded: string): boolean {
  const address = percentDecode(encoded);
  const at = address.lastIndexOf("@");
  const [local, domain] = [address.slice(0, at), address.slice(at + 1)];
  return at > 0 && (isDotAtom(local) || isQuoted(local)) && (isDotAtom(domain) || /^\[[!-Z^-~]*\]$/.test(domain));
}

export function hasMailboxes({ path }: UriParts): boolean {
  return path === "" || path.split(",").every(isMailbox);
}

export function hasHeaderFields({ query }: UriParts): boolean {
  return query === null || query.split("&").every((field) => field.split("=", 3).length === 2);
}

/** RFC 6068 section 2: percent-encoded bytes outside ASCII must be UTF-8. */
export function encodesUtf8(text: string | null): boolean {
  return !percentDecode(text?.replace(/%EF%BF%BD|\ufffd/gi, "-") ?? "").includes("\ufffd");
}

function isGlobalNumber(text: string): boolean {
  return /^\+[\d\-.()]+$/.test(text) && /\d/.test(text);
}

function isLocalNumber(text: string): boolean {
  return /^[\da-f*#\-.()]+$/i.test(text) && /[^\-.()]/.test(text);
}

function isDomainName(text: string): boolean {
  const labels = text.replace(/\.$/, "").split(".");
  return labels.every((label) => /^(?!-)[a-z\d-]+(?<!-)$/i.test(label)) && /^[a-z]/i.test(labels.at(-1) ?? "");
}

/** RFC 3966 section 3: global-number-digits or local-number-digits. A "#" has to be written "%23". */
export function hasPhoneNumber({ path }: UriParts): boolean {
  const number = (path.split(";", 1)[0] ?? "").replaceAll("%23", "#");
  return isGlobalNumber(number) || isLocalNumber(number);
}

export function hasPhoneContext({ path }: UriParts): boolean {
  return path.startsWith("+") || /;phone-context=/i.test(path);
}

function isPhoneParameter(parameter: string): boolean {
  const [name = "", value] = parameter.toLowerCase().split(/=(.*)/s);
  if (name === "phone-context") return value !== undefined && (isGlobalNumber(value) || isDomainName(value));
  if (name === "ext") return /^[\d\-.()]+$/.test(value ?? "");
  if (name === "isub") return Boolean(value);
  return /^[a-z\d-]+$/.test(name) && (value === undefined || /^[\w\-.!~*'()[\]/:&+$%]+$/.test(value));
}

export function hasPhoneParameters({ path }: UriParts): boolean {
  return path.split(";").slice(1).every(isPhoneParameter);
}

function parameterNames({ path }: UriParts): string[] {
  const [, ...parameters] = path.toLowerCase().split(";");
  return parameters.map((parameter) => parameter.split("=", 1)[0] ?? "");
}

export function hasDistinctParameters(parts: UriParts): boolean {
  const names = parameterNames(parts);
  return new Set(names).size === names.length;
}

/** RFC 3966 section 3: ext or isub, then phone-context, then the others in the order of the alphabet. */
export function hasOrderedParameters(parts: UriParts): boolean {
  const place = (name: string) =>
    name === "ext" || name === "isub" ? "1" : name === "phone-context" ? "2" : `3${name}`;
  const places = parameterNames(parts).map(place);
  return places.every((own, index) => (places[index - 1] ?? "") <= own);
}

/** RFC 8141 section 2: rq-components. The first "?=" ends an r-component (section 2.3.1). */
export function hasUrnComponents({ query }: UriParts): boolean {
  if (query === null) return true;
  const end = query.startsWith("+") ? query.indexOf("?=") : -1;
  const components = end < 0 ? [query] : [query.slice(0, end), query.slice(end + 1)];
  return components.every((component) => /^[+=][^/?]/.test(component));
}

/** For a scheme in which a "?" is content. */
export function pathWithQuery({ path, query }: UriParts): string {
  return query === null ? path : `${path}?${query}`;
}

function dataOf(parts: UriParts): DataParts | null {
  return splitData(pathWithQuery(parts));
}

export function hasDataComma(parts: UriParts): boolean {
  return dataOf(parts) !== null;
}

/** RFC 2397 section 3: mediatype. The type may be left out while parameters stay. */
export function hasMediaType(parts: UriParts): boolean {
  const [type = "", ...parameters] = (dataOf(parts)?.mediaType ?? "").split(";");
  const isPair = (text: string, delimiter: string) => {
    const halves = text.split(delimiter, 3);
    return halves.length === 2 && halves.every((half) => TOKEN.test(half));
  };
  return (type === "" || isPair(type, "/")) && parameters.every((parameter) => isPair(parameter, "="));
}

export function hasDecodableData(parts: UriParts): boolean {
  const data = dataOf(parts);
  return !data?.base64 || base64Digits(data.body) !== null;
}
