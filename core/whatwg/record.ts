import { split, splitUserInfo } from "../rfc3986/parts.ts";

/** The standard's URL record, which the parser fills in. The host is kept serialized. */
export interface UrlRecord {
  scheme: string;
  username: string;
  password: string;
  host: string | null;
  port: number | null;
  /** A string is an opaque path. */
  path: string[] | string;
  query: string | null;
  fragment: string | null;
}

const SPECIAL_SCHEMES = new Map([
  ["ftp", 21],
  ["file", null],
  ["http", 80],
  ["https", 443],
  ["ws", 80],
  ["wss", 443],
]);

export function isSpecialScheme(scheme: string | null): boolean {
  return scheme !== null && SPECIAL_SCHEMES.has(scheme);
}

export function defaultPortOf(scheme: string): number | null {
  return SPECIAL_SCHEMES.get(scheme) ?? null;
}

export function emptyRecord(): UrlRecord {
  return { scheme: "", username: "", password: "", host: null, port: null, path: [], query: null, fragment: null };
}

export function copyPath({ path }: UrlRecord): string[] | string {
  return typeof path === "string" ? path : path.slice();
}

export function includesCredentials(url: UrlRecord): boolean {
  return url.username !== "" || url.password !== "";
}

export function serializePath({ path }: UrlRecord): string {
  if (typeof path === "string") return path;
  return path.length === 0 ? "" : `/${path.join("/")}`;
}

/** Null when the URL has no credentials. */
export function serializeUserinfo(url: UrlRecord): string | null {
  if (!includesCredentials(url)) return null;
  return url.password === "" ? url.username : `${url.username}:${url.password}`;
}

/** https://url.spec.whatwg.org/#concept-url-serializer */
export function serialize(url: UrlRecord): string {
  const path = serializePath(url);
  let href = `${url.scheme}:`;
  if (url.host !== null) {
    const userinfo = serializeUserinfo(url);
    href += userinfo === null ? `//${url.host}` : `//${userinfo}@${url.host}`;
    if (url.port !== null) href += `:${url.port}`;
  } else if (path.startsWith("//")) {
    href += "/.";
  }
  href += path;
  if (url.query !== null) href += `?${url.query}`;
  if (url.fragment !== null) href += `#${url.fragment}`;
  return href;
}

/** The inverse of `serialize`. A serialization has no stray delimiter, so the generic split is exact. */
export function recordOf(href: string): UrlRecord {
  const { scheme, userInfo, host, port, path, query, fragment } = split(href);
  const { username, password } = splitUserInfo(userInfo);
  const opaque = host === null && !path.startsWith("/");
  return {
    scheme: scheme ?? "",
    username: username ?? "",
    password: password ?? "",
    host,
    port: port === null ? null : Number(port),
    path: opaque ? path : path.split("/").slice(host === null && path.startsWith("/.//") ? 2 : 1),
    query,
    fragment,
  };
}
