// urllib.parse.urlsplit, with the port asked for. It only cuts the text, and checks little but brackets and the port.
import type { Model } from "../result.ts";
import { cut, cutBefore, cutLast, hidesDelimiter, ipv6Groups, withoutLeadingZeros } from "../strings.ts";

/** Python refuses to turn more digits into a number. */
const MOST_DIGITS = 4300;

function isAddressLiteral(text: string): boolean {
  if (text.startsWith("v")) return /^v[\da-fA-F]+\.[^\n]+$/.test(text);
  const [address, zone] = cut(text, "%");
  return ipv6Groups(address) !== null && zone !== "" && !zone?.includes("%");
}

function hostAndPort(text: string): [host: string, port: string | null] | null {
  const [before, bracketed] = cut(text, "[");
  if (bracketed === null) return cut(text, ":");
  const [host, after] = cut(bracketed, "]");
  return before === "" && /^(?::|$)/.test(after ?? "") ? [host, cut(after ?? "", ":")[1]] : null;
}

export const python: Model = (input) => {
  const text = input.replace(/^[\0- ]+/, "").replace(/[\t\r\n]/g, "");
  const scheme = /^[a-z][a-z\d+.-]*(?=:)/i.exec(text)?.[0] ?? "";
  const rest = scheme === "" ? text : text.slice(scheme.length + 1);
  const [authority, tail] = rest.startsWith("//") ? cutBefore(rest.slice(2), /[/?#]/) : ["", rest];
  const [userinfo, server] = cutLast(authority, "@");
  const [host, port] = hostAndPort(server) ?? [];
  if (host === undefined || authority.includes("[") !== authority.includes("]") || hidesDelimiter(authority))
    return null;
  if (authority.includes("[") && !isAddressLiteral(host)) return null;
  if (port && (!/^\d+$/.test(port) || port.length > MOST_DIGITS || Number(port) > 65_535)) return null;

  const [name, zone] = cutBefore(host, /%/);
  const [located, fragment] = cut(tail, "#");
  const [path, query] = cut(located, "?");
  return {
    scheme: scheme.toLowerCase(),
    userinfo,
    host: name.toLowerCase() + zone || null,
    port: port ? withoutLeadingZeros(port) : null,
    path,
    query: query ?? "",
    fragment: fragment ?? "",
  };
};
