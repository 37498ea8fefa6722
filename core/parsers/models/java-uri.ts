// java.net.URI, which follows RFC 2396. An authority that is no server's address is accepted, and then has no host.

import { percentDecode } from "../../text/percent.ts";
import { type Model, NOTHING, type ParserResult } from "../result.ts";
import { BAD_ESCAPE, cut, cutBefore, ipv6Groups, withoutLeadingZeros } from "../strings.ts";

/** Besides these marks, a component may hold letters, digits, escapes, and any visible character past ASCII. */
function allowing(marks: string): (text: string | null) => boolean {
  const other = new RegExp(`[^\\w!~*'().%\\xa1-\\u{10ffff}${marks}\\-]|\\p{Z}`, "u");
  return (text) => text === null || !(other.test(text) || BAD_ESCAPE.test(text));
}

const isAnyPart = allowing(";/?:@&=+$,[\\]");
const isPath = allowing(":@&=+$,;/");
const isUserinfo = allowing(";:&=+$,");
const isRegistryName = allowing("$,;:@&=+");

const isQuad = (text: string) =>
  /^\d+\.\d+\.\d+\.\d+$/.test(text) && text.split(".").every((part) => Number(part) < 256);

function isHost(host: string): boolean {
  if (host.startsWith("[")) {
    const [address, zone] = cut(host.slice(1, -1), "%");
    return host.endsWith("]") && ipv6Groups(address, isQuad) !== null && /^[\w.]+$/.test(zone ?? "a");
  }
  const labels = host.replace(/\.$/, "").split(".");
  const isLabel = (label: string) => /^[a-z\d][a-z\d-]*$/i.test(label) && !label.endsWith("-");
  return isQuad(host) || (labels.every(isLabel) && (labels.length === 1 || /^[a-z]/i.test(labels.at(-1) ?? "")));
}

function serverIn(authority: string): Partial<ParserResult> | null {
  const [first, second] = cut(authority, "@");
  const [userinfo, server] = second === null ? [null, first] : [first, second];
  const end = server.startsWith("[") ? server.indexOf("]") + 1 : cut(server, ":")[0].length;
  const [host, port] = [server.slice(0, end), server.slice(end + 1)];
  if (!isUserinfo(userinfo) || !isHost(host) || !/^(?::\d*)?$/.test(server.slice(end)) || Number(port) >= 2 ** 31)
    return null;
  return { userinfo: userinfo && percentDecode(userinfo), host, port: withoutLeadingZeros(port) || null };
}

export const javaUri: Model = (input) => {
  const [text, fragment] = cut(input, "#");
  const [start, after] = cutBefore(text, /[:/?]/);
  const scheme = after.startsWith(":") ? start : null;
  const rest = scheme === null ? text : after.slice(1);
  if ((scheme !== null && (!/^[a-z][a-z\d+.-]*$/i.test(scheme) || rest === "")) || !isAnyPart(fragment)) return null;
  const result = { ...NOTHING, scheme, fragment: fragment && percentDecode(fragment) };
  if (scheme !== null && !rest.startsWith("/")) return isAnyPart(rest) ? result : null;

  const [located, query] = cut(rest, "?");
  const [authority, path] = located.startsWith("//") ? cutBefore(located.slice(2), /\//) : ["", located];
  const server = serverIn(authority);
  if (
    (rest === "//" && fragment === null) ||
    !isPath(path) ||
    !isAnyPart(query) ||
    (server === null && !isRegistryName(authority))
  )
    return null;
  return { ...result, ...server, path: percentDecode(path), query: query && percentDecode(query) };
};
