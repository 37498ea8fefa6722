import { COMPONENTS, type ComponentName } from "../span.ts";
import { checkIpLiteral } from "./ip-literal.ts";
import { type EncodedComponent, spansOf, type UriParts } from "./parts.ts";
import type { GrammarRule, Rejection } from "./rules.ts";

const UNRESERVED_AND_SUB_DELIMS = "\\w\\-.~!$&'()*+,;=";

/** What each component may hold besides percent-encoded bytes, as the body of a character class. */
const ALLOWED = {
  userinfo: `${UNRESERVED_AND_SUB_DELIMS}:`,
  host: UNRESERVED_AND_SUB_DELIMS,
  path: `${UNRESERVED_AND_SUB_DELIMS}:@/`,
  query: `${UNRESERVED_AND_SUB_DELIMS}:@/?`,
  fragment: `${UNRESERVED_AND_SUB_DELIMS}:@/?`,
} as const;

/** Expressions that find a component's first fault. Searching, unlike matching, needs no backtracking. */
export type Alphabet = Record<EncodedComponent, RegExp>;

/** An expression for each component, made from what that allows. */
export function perComponent(make: (allowed: string) => RegExp, extraInQuery = ""): Alphabet {
  return {
    userinfo: make(ALLOWED.userinfo),
    host: make(ALLOWED.host),
    path: make(ALLOWED.path),
    query: make(ALLOWED.query + extraInQuery),
    fragment: make(ALLOWED.fragment),
  };
}

/** The URI alphabet, widened by more characters everywhere and in the query. */
export function alphabet(extra = "", extraInQuery = ""): Alphabet {
  const fault = (allowed: string) => new RegExp(`[^${allowed}${extra}%]|%(?![\\dA-Fa-f]{2})`, extra && "u");
  return perComponent(fault, extraInQuery);
}

const URI_ALPHABET = alphabet();

function search(value: string, fault: RegExp, rule: GrammarRule): Rejection | null {
  const index = value.search(fault);
  return index < 0 ? null : { index, rule };
}

function searchEncoded(value: string, fault: RegExp, rule: GrammarRule): Rejection | null {
  const rejection = search(value, fault, rule);
  return rejection && value[rejection.index] === "%" ? { index: rejection.index, rule: "pct-encoded" } : rejection;
}

/** Checks one component by itself. The index is into `value`. */
export function checkComponent(name: ComponentName, value: string, faults = URI_ALPHABET): Rejection | null {
  switch (name) {
    case "scheme":
      return search(value, /^(?![a-z])|[^a-z\d+.-]/i, name);
    case "port":
      return search(value, /\D/, name);
    case "host":
      return value.startsWith("[") ? checkIpLiteral(value) : searchEncoded(value, faults.host, "reg-name");
    case "path":
      return searchEncoded(value, faults.path, "segment");
    default:
      return searchEncoded(value, faults[name], name);
  }
}

/** Refuses well-formed components that would parse back as other ones. The index is into the path. */
export function checkCombination({ scheme, userInfo, host, port, path }: UriParts): Rejection | null {
  if (host !== null) return path === "" || path.startsWith("/") ? null : { index: 0, rule: "path-abempty" };
  if (userInfo !== null || port !== null) return { index: 0, rule: "authority" };
  if (path.startsWith("//")) return { index: 1, rule: "path-absolute" };
  const index = scheme === null ? path.search(/[:/]/) : -1;
  return path[index] === ":" ? { index, rule: "segment-nz-nc" } : null;
}

export function componentOf(parts: UriParts, name: ComponentName): string | null {
  return name === "userinfo" ? parts.userInfo : parts[name];
}

/** Checks the result of `split` against URI-reference. The index is into the text that was split. */
export function checkReference(parts: UriParts, faults = URI_ALPHABET): Rejection | null {
  // The one bad combination that a split can give is a text that starts with ":".
  const combination = checkCombination(parts);
  if (combination !== null) return combination;
  for (const name of COMPONENTS) {
    const value = componentOf(parts, name);
    const rejection = value === null ? null : checkComponent(name, value, faults);
    if (rejection !== null) {
      return { index: (spansOf(parts)[name]?.start ?? 0) + rejection.index, rule: rejection.rule };
    }
  }
  return null;
}
