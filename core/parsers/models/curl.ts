// libcurl's URL API, with the flags of a transfer: it guesses a missing scheme, and takes one that it does not know.
import { removeDotSegments } from "../../rfc3986/dot-segments.ts";
import { type Model, NOTHING, type ParserResult } from "../result.ts";
import { cut, cutBefore, withoutLeadingZeros } from "../strings.ts";
import { curlHost } from "./curl-host.ts";

/** In these, ";" starts the options of a login. */
const HAS_OPTIONS = /^(?:imap|pop3|smtp)s?$/;

function withoutDotSegments(path: string, newer: boolean): string {
  const decoded = newer ? path.replace(/(?<=\/)(?:\.|%2e){1,2}(?=\/|$)/gi, decodeURIComponent) : path;
  return removeDotSegments(decoded) || "/";
}

function withPath(text: string, known: Partial<ParserResult>, newer: boolean): ParserResult {
  const [located, fragment] = cut(text, "#");
  const [path, query] = cut(located, "?");
  return {
    ...NOTHING,
    ...known,
    path: withoutDotSegments(path, newer),
    query: newer ? query || null : query,
    fragment: fragment || null,
  };
}

function fileUrl(rest: string, newer: boolean): ParserResult | null {
  const path = rest.startsWith("//") ? rest.slice(2).replace(/^(?:localhost|127\.0\.0\.1)(?=\/)/i, "") : rest;
  // Only curl for Windows takes a drive letter.
  if (rest.length < 2 || !path.startsWith("/") || /^\/[a-z][:|](?:[/\\]|$)/i.test(path)) return null;
  return withPath(path, { scheme: "file" }, newer);
}

function loginOf(text: string, scheme: string | null): string | null {
  if (!HAS_OPTIONS.test(scheme ?? "")) return text;
  const password = cut(text, ":")[1];
  const user = cutBefore(text, /[:;]/)[0];
  return password === null
    ? user
    : `${user}:${text.indexOf(";") > text.indexOf(":") ? cut(password, ";")[0] : password}`;
}

function parse(input: string, newer: boolean): ParserResult | null {
  // A C string ends at its first zero.
  const [text] = cut(input, "\0");
  const named =
    (newer ? /^[a-z][a-z\d+.-]{0,39}(?=:\/)/i : /^[a-z\d+.-]{1,40}(?=:\/)/i).exec(text)?.[0].toLowerCase() ?? null;
  const rest = named === null ? text : text.slice(named.length + 1);
  if (/[\x01- \x7f]/.test(text)) return null;
  if (named === "file") return fileUrl(rest, newer);
  if (named !== null && rest.startsWith("////")) return null;

  const [authority, tail] = cutBefore(named === null ? rest : rest.replace(/^\/+/, ""), /[/?#]/);
  const [first, second] = cut(authority, "@");
  const server = second ?? first;
  const end = server.startsWith("[") ? server.indexOf("]") + 1 : cut(server, ":")[0].length;
  const port = server.slice(end + 1);
  const host = curlHost(server.slice(0, end), newer);
  if (
    host === null ||
    !/^(?::\d*)?$/.test(server.slice(end)) ||
    Number(port) > 65_535 ||
    (named === null && server.endsWith(":"))
  )
    return null;
  const scheme = named ?? /^(?:ftp|dict|ldap|imap|smtp|pop3)(?=\.)/i.exec(host)?.[0].toLowerCase() ?? "http";
  return withPath(
    tail,
    { scheme, userinfo: second === null ? null : loginOf(first, named), host, port: withoutLeadingZeros(port) || null },
    newer,
  );
}

export const curl: Model = (input) => parse(input, false);
export const curl814: Model = (input) => parse(input, true);
