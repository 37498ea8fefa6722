// java.net.URL. It knows only the schemes that it has a handler for, and checks little but brackets and the port.
import { type Model, NOTHING, type ParserResult } from "../result.ts";
import { cut, cutBefore, hidesDelimiter, ipv6Groups, trimmed } from "../strings.ts";

const HANDLED = /^(?:https?|ftp|file|mailto|jar|jrt|jmod)$/;

const isQuad = (text: string) =>
  /^\d+\.\d+\.\d+\.\d+$/.test(text) && text.length <= 15 && text.split(".").every((part) => Number(part) < 256);

/** A sign and the digits of any script count. Null stands for no port, and undefined for a refusal. */
function portOf(text: string): string | null | undefined {
  if (text === "") return null;
  if (!/^[+-]?\p{Nd}+$/u.test(text) || /[\ud800-\udfff]/.test(text)) return undefined;
  // Unicode keeps the ten digits of a script in a row.
  const digitOf = (code: number): number => (/\p{Nd}/u.test(String.fromCharCode(code - 1)) ? digitOf(code - 1) + 1 : 0);
  const port = Number(text.replace(/[^\d+-]/g, (digit) => String(digitOf(digit.charCodeAt(0)) % 10)));
  return port < -1 || port >= 2 ** 31 ? undefined : port === -1 ? null : String(port);
}

function serverIn(authority: string): Partial<ParserResult> | null {
  const [first, second] = cut(authority, "@");
  // With a second "@" there is neither a user nor a host.
  if (second?.includes("@")) return { host: "" };
  const [userinfo, server] = second === null ? [null, first] : [first, second];
  const end = server.startsWith("[") ? server.indexOf("]") + 1 : cut(server, ":")[0].length;
  const host = server.slice(0, end);
  const [address, zone] = cut(host.slice(1, -1), "%");
  if (
    server.startsWith("[") &&
    (ipv6Groups(address.replace(/(?<![\da-f.])0+(?=[\da-f]{4})/gi, ""), isQuad) === null || zone === "")
  )
    return null;
  const port = /^(?::|$)/.test(server.slice(end)) ? portOf(server.slice(end + 1)) : undefined;
  return port === undefined || /[\0-\x1f\x7f]/.test(host) || hidesDelimiter(host) ? null : { userinfo, host, port };
}

/** "jar:" wraps the URL of an archive, and "!/" starts a path inside it. */
function inArchive(rest: string): Partial<ParserResult> | null {
  const end = rest.lastIndexOf("!/");
  if (end < 0 || /^(?:url:)?jar:/i.test(rest) || javaUrl(rest.slice(0, end)) === null) return null;
  const query = rest.lastIndexOf("?");
  return query < 0 ? { host: "", path: rest } : { host: "", path: rest.slice(0, query), query: rest.slice(query + 1) };
}

export const javaUrl: Model = (input) => {
  const [text, fragment] = cut(trimmed(input, (character) => character <= " ").replace(/^url:/i, ""), "#");
  const [name, rest] = cut(text, ":");
  const scheme = name.toLowerCase();
  if (rest === null || !HANDLED.test(scheme)) return null;
  const result = { ...NOTHING, scheme, fragment };
  if (scheme === "jar") {
    const inside = inArchive(rest);
    return inside && { ...result, ...inside };
  }
  if (scheme === "mailto") {
    const query = rest.lastIndexOf("?");
    const parts = query < 0 ? { path: rest } : { path: rest.slice(0, query), query: rest.slice(query + 1) };
    return /^[\t-\r\x1c- \u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]*$/.test(rest)
      ? null
      : { ...result, host: "", ...parts, fragment: null };
  }
  const [located, query] = cut(rest, "?");
  // Four slashes start a path on a Windows share.
  const [authority, path] = /^\/\/(?!\/\/)/.test(located) ? cutBefore(located.slice(2), /\//) : ["", located];
  const server = serverIn(authority);
  return server && { ...result, ...server, path, query };
};
