// URI.parse. It holds the text to RFC 3986, apart from the query, and then to the rules of a few schemes.

import { encodeByte } from "../../text/percent.ts";
import { type Model, NOTHING, type ParserResult } from "../result.ts";
import { BAD_ESCAPE, cut, cutBefore, cutLast, ipv6Groups, withoutLeadingZeros } from "../strings.ts";

const DEFAULT_PORTS = new Map(
  Object.entries({ http: "80", https: "443", ws: "80", wss: "443", ftp: "21", ldap: "389", ldaps: "636" }),
);

function allowing(marks: string): (text: string | null) => boolean {
  const other = new RegExp(`[^\\w.~!$&'()*+,;=%${marks}-]`);
  return (text) => text === null || !(other.test(text) || BAD_ESCAPE.test(text));
}

const isName = allowing("");
const isUserinfo = allowing(":");
const isPath = allowing(":@/");
const isFragment = allowing(":@/?");

/** Its grammar has lost the form with "::" in front of six groups. */
const isIpv6 = (text: string) => ipv6Groups(text) !== null && !/^::(?:\w+:){4}(?:\w+:\w+|\w+\..*)$/.test(text);
const isFuture = (text: string) => /^v[\da-fA-F]+\.[\w.~!$&'()*+,;=:-]+$/.test(text);

/** In a reference without a scheme, Ruby 3.1 wants an IPv6 address without its closing bracket, and a future one without its opening one. */
function oddLiteralIn(server: string): string | undefined {
  const candidates = [server, cutLast(server, ":")[0] ?? ""];
  return candidates.find((host) =>
    host.startsWith("[") ? ipv6Groups(host.slice(1)) !== null : host.endsWith("]") && isFuture(host.slice(0, -1)),
  );
}

function serverIn(authority: string, newer: boolean, relative: boolean): Partial<ParserResult> | null {
  const [userinfo, server] = cutLast(authority, "@");
  const odd = relative && !newer ? oddLiteralIn(server) : undefined;
  const isLiteral = server.startsWith("[") && (newer || !relative);
  const host = odd ?? (isLiteral ? server.slice(0, server.indexOf("]") + 1) : cut(server, ":")[0]);
  const inside = host.slice(1, -1);
  if (!isUserinfo(userinfo) || !/^(?::\d*)?$/.test(server.slice(host.length))) return null;
  if (odd === undefined && !(isLiteral ? isIpv6(inside) || isFuture(inside) : isName(host))) return null;
  const keepsEmptyHost = newer && (!relative || userinfo !== null);
  return {
    userinfo: userinfo || null,
    host: host || (keepsEmptyHost ? "" : null),
    port: withoutLeadingZeros(server.slice(host.length + 1)) || null,
  };
}

/** The query loses tabs and line ends, and has the rest escaped. Undefined for a refusal. */
function cleanQuery(query: string | null): string | null | undefined {
  const text = query?.replace(/[\t\r\n]/g, "") ?? null;
  return /%[^\da-f]{2}/i.test(text ?? "")
    ? undefined
    : (text?.replace(/[\0- "'<>`\x7f]/g, (character) => encodeByte(character.charCodeAt(0))) ?? null);
}

function byScheme(result: ParserResult, opaque: string | null): ParserResult | null {
  const { scheme, host, path, query, fragment } = result;
  switch (scheme) {
    case "file":
      return { ...result, userinfo: null, port: null, host: host === null || host === "localhost" ? "" : host };
    case "ftp":
      return path === null
        ? null
        : {
            ...result,
            path: path
              .replace(/^\//, "")
              .replace(/^%2F/, "/")
              .replace(/;type=..*/s, ""),
          };
    case "ldap":
    case "ldaps":
      return path === null || fragment !== null ? null : result;
    case "mailto": {
      const [to] = cut(opaque ?? `?${query}`, "?");
      const sound = to
        .split(/[,;]/)
        .every((address, index, all) => /^[^@]+@[^@]+$/.test(address) || (address === "" && index === all.length - 1));
      return sound && (opaque ?? query) !== null ? result : null;
    }
    default:
      return result;
  }
}

function parse(input: string, newer: boolean): ParserResult | null {
  const [text, fragment] = cut(input, "#");
  const scheme = /^[a-z][a-z\d+.-]*(?=:)/i.exec(text)?.[0].toLowerCase() ?? null;
  const [located, written] = cut(scheme === null ? text : text.slice(scheme.length + 1), "?");
  const [authority, rest] = located.startsWith("//") ? cutBefore(located.slice(2), /\//) : [null, located];
  const found = authority === null ? {} : serverIn(authority, newer, scheme === null);
  // Without a scheme, Ruby 3.4 takes a bad authority for the start of a path.
  const [server, path] = found === null && newer && scheme === null ? [{}, located] : [found, rest];
  if (/[^\0-\x7f]/.test(input) || server === null || !isPath(path) || !isFragment(fragment)) return null;
  if (scheme === null && cut(path, "/")[0].includes(":")) return null;

  const result = { ...NOTHING, scheme, ...server, fragment };
  const port = result.port ?? (scheme === "wss" && !newer ? null : DEFAULT_PORTS.get(scheme ?? "")) ?? null;
  if (scheme !== null && /^[^/]/.test(located))
    return byScheme({ ...result, port }, written === null ? path : `${path}?${written}`);
  const query = cleanQuery(written);
  return query === undefined ? null : byScheme({ ...result, port, path, query }, null);
}

export const ruby: Model = (input) => parse(input, false);
export const ruby34: Model = (input) => parse(input, true);
