import { assertString } from "../../arguments.ts";
import { InvalidUriError } from "../../rfc3986/error.ts";
import { checkCombination, componentOf } from "../../rfc3986/grammar.ts";
import { recompose, splitUserInfo } from "../../rfc3986/parts.ts";
import { Uri, type UriComponents } from "../../rfc3986/uri.ts";
import { COMPONENTS } from "../../span.ts";
import { assertFields } from "../fields.ts";
import { assertComponent } from "./component.ts";

/** Encoded components, as `uri.raw` has them. One that is left out is absent. */
export type UriInit = { readonly [Name in Exclude<keyof UriComponents, "port">]?: string | null | undefined } & {
  readonly port?: number | string | null | undefined;
};

function userInfoOf({ userInfo, username, password }: UriInit): string | null {
  if (userInfo !== undefined) {
    if (userInfo !== null) assertString(userInfo, "userInfo");
    const held = splitUserInfo(userInfo);
    const differs = (given: unknown, piece: string | null) => given !== undefined && given !== piece;
    if (!differs(username, held.username) && !differs(password, held.password)) return userInfo;
    throw new RangeError("userInfo disagrees with username or password: give one or the other");
  }
  if (username == null && password == null) return null;
  const name = username ?? "";
  assertString(name, "username");
  const index = name.indexOf(":");
  if (index >= 0) throw new InvalidUriError({ index, rule: "userinfo" }, 'A ":" in a username must be encoded');
  if (password == null) return name;
  assertString(password, "password");
  return `${name}:${password}`;
}

/** The inverse of `uri.raw`. Throws InvalidUriError for a malformed component, and for a set that would parse back differently. */
export function composeUri(components: UriInit): Uri {
  assertFields(components, "components", "scheme userInfo username password host port path query fragment");
  const { scheme = null, host = null, port = null, path, query = null, fragment = null } = components;
  const userInfo = userInfoOf(components);
  const digits = typeof port === "number" ? String(port) : port;
  const parts = { scheme, userInfo, host, port: digits, path: path ?? "", query, fragment };
  for (const name of COMPONENTS) {
    const value = componentOf(parts, name);
    if (value !== null) assertComponent(name, value);
  }
  const rejection = checkCombination(parts);
  if (rejection !== null) throw new InvalidUriError(rejection);
  return new Uri(recompose(parts));
}
