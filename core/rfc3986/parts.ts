import type { ComponentSpans, Span } from "../span.ts";

/** The components of a URI reference, without delimiters. An absent one is null. */
export interface UriParts {
  readonly scheme: string | null;
  readonly userInfo: string | null;
  readonly host: string | null;
  readonly port: string | null;
  readonly path: string;
  readonly query: string | null;
  readonly fragment: string | null;
}

function schemeEnd(text: string, end: number): number {
  for (let index = 0; index < end; index++) {
    const code = text.charCodeAt(index);
    if (code === 0x3a) return index;
    if (code === 0x2f) break;
  }
  return 0;
}

/**
 * The split of Appendix B, which accepts any text and loses none of it. The appendix stops at the
 * authority; that is cut at its last "@", as lenient libraries do.
 */
export function split(text: string): UriParts {
  const hash = text.indexOf("#");
  const queryEnd = hash < 0 ? text.length : hash;
  const mark = text.indexOf("?");
  const pathEnd = mark < 0 || mark > queryEnd ? queryEnd : mark;
  const colon = schemeEnd(text, pathEnd);
  let position = colon > 0 ? colon + 1 : 0;
  let userInfo = null;
  let host = null;
  let port = null;

  if (text.startsWith("//", position)) {
    const slash = text.indexOf("/", position + 2);
    const authorityEnd = slash < 0 || slash > pathEnd ? pathEnd : slash;
    host = text.slice(position + 2, authorityEnd);
    position = authorityEnd;
    if (host.includes("@")) {
      const at = host.lastIndexOf("@");
      userInfo = host.slice(0, at);
      host = host.slice(at + 1);
    }
    const literalEnd = host.startsWith("[") ? host.indexOf("]") : 0;
    const portColon = literalEnd < 0 ? -1 : host.indexOf(":", literalEnd);
    if (portColon >= 0) {
      port = host.slice(portColon + 1);
      host = host.slice(0, portColon);
    }
  }

  return {
    scheme: colon > 0 ? text.slice(0, colon) : null,
    userInfo,
    host,
    port,
    path: text.slice(position, pathEnd),
    query: pathEnd < queryEnd ? text.slice(pathEnd + 1, queryEnd) : null,
    fragment: hash < 0 ? null : text.slice(hash + 1),
  };
}

/** The components that may hold percent-encoded bytes. */
export type EncodedComponent = "userinfo" | "host" | "path" | "query" | "fragment";

/** A copy in which each of those components, if it is there, has gone through `change`. */
export function mapEncoded(parts: UriParts, change: (text: string, name: EncodedComponent) => string): UriParts {
  return {
    scheme: parts.scheme,
    userInfo: parts.userInfo && change(parts.userInfo, "userinfo"),
    host: parts.host && change(parts.host, "host"),
    port: parts.port,
    path: change(parts.path, "path"),
    query: parts.query && change(parts.query, "query"),
    fragment: parts.fragment && change(parts.fragment, "fragment"),
  };
}

export function authorityOf({ userInfo, host, port }: UriParts): string | null {
  if (host === null) return null;
  return (userInfo === null ? "" : `${userInfo}@`) + host + (port === null ? "" : `:${port}`);
}

/** Section 5.3. */
export function recompose(parts: UriParts): string {
  let text = parts.scheme === null ? "" : `${parts.scheme}:`;
  if (parts.host !== null) text += `//${authorityOf(parts)}`;
  text += parts.path;
  if (parts.query !== null) text += `?${parts.query}`;
  if (parts.fragment !== null) text += `#${parts.fragment}`;
  return text;
}

function spanAt(start: number, value: string | null): Span | null {
  return value === null ? null : { start, end: start + value.length };
}

/** Where each component stands in the recomposed text. */
export function spansOf(parts: UriParts): ComponentSpans & { path: Span } {
  const scheme = spanAt(0, parts.scheme);
  const afterScheme = scheme === null ? 0 : scheme.end + 1;
  const userinfo = spanAt(afterScheme + 2, parts.userInfo);
  const host = spanAt(userinfo === null ? afterScheme + 2 : userinfo.end + 1, parts.host);
  const port = host && spanAt(host.end + 1, parts.port);
  const pathStart = (port ?? host)?.end ?? afterScheme;
  const path = { start: pathStart, end: pathStart + parts.path.length };
  const query = spanAt(path.end + 1, parts.query);
  const fragment = spanAt((query ?? path).end + 1, parts.fragment);
  return { scheme, userinfo, host, port, path, query, fragment };
}

/** Section 3.2.1: what follows the first ":" of the userinfo is a password. */
export function splitUserInfo(userInfo: string | null): { username: string | null; password: string | null } {
  const colon = userInfo?.indexOf(":") ?? -1;
  if (userInfo === null || colon < 0) return { username: userInfo, password: null };
  return { username: userInfo.slice(0, colon), password: userInfo.slice(colon + 1) };
}
