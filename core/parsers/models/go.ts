// net/url.Parse. It checks characters and escapes, decodes the host, path and fragment, and gives "" for what is absent.

import { encodeByte, percentDecode, percentDecodeBytes } from "../../text/percent.ts";
import type { Model } from "../result.ts";
import { BAD_ESCAPE, cut, cutBefore, cutLast } from "../strings.ts";

const NOT_IN_HOST = /[^\w.~!$&'()*+,;=:[\]<>"%\x80-\uffff-]/;
const NOT_IN_USERINFO = /[^\w.:~!$&'()*+,;=%@-]/;
const OPTIONAL_PORT = /^(?::\d*)?$/;

/** In a name only a percent sign and bytes past ASCII may be escaped. In a zone, only a space and what could stand there as it is. */
function isSound(name: string, zone = ""): boolean {
  if (NOT_IN_HOST.test(name + zone) || BAD_ESCAPE.test(name) || BAD_ESCAPE.test(zone) || /%(?!25)[0-7]/.test(name))
    return false;
  return !/%[89a-f]/i.test(zone) && !NOT_IN_HOST.test(percentDecode(zone).replaceAll(" ", ""));
}

function hostAndPort(text: string): [host: string, port: string] | null {
  if (text.startsWith("[")) {
    const [inside, after] = cutLast(text, "]");
    if (inside === null || !OPTIONAL_PORT.test(after) || !isSound(...cutBefore(inside, /%25/))) return null;
  } else if (!isSound(text) || (text.includes(":") && !/^\d*$/.test(cutLast(text, ":")[1]))) return null;
  const decoded = percentDecode(text);
  const [before, last] = cutLast(decoded, ":");
  const [host, port] = before !== null && /^\d*$/.test(last) ? [before, last] : [decoded, ""];
  return [host.startsWith("[") && host.endsWith("]") ? host.slice(1, -1) : host, port];
}

/** The user and the password are decoded, and then written out again. */
function rewritten(userinfo: string): string {
  const write = (byte: number) =>
    /[\w.~$&+,;=-]/.test(String.fromCharCode(byte)) ? String.fromCharCode(byte) : encodeByte(byte);
  return cut(userinfo, ":")
    .flatMap((part) => (part === null ? [] : Array.from(percentDecodeBytes(part), write).join("")))
    .join(":");
}

export const go: Model = (input) => {
  const [text, written] = cut(input, "#");
  if (/^:|[\0-\x1f\x7f]/.test(text) || BAD_ESCAPE.test(written ?? "")) return null;
  const scheme = /^[a-z][a-z\d+.-]*(?=:)/i.exec(text)?.[0].toLowerCase() ?? "";
  const [rest, query] = cut(scheme === "" ? text : text.slice(scheme.length + 1), "?");
  const result = {
    scheme,
    userinfo: null,
    host: "",
    port: "",
    path: "",
    query: query ?? "",
    fragment: percentDecode(written ?? ""),
  };
  // What follows a scheme without a slash is opaque, and is no path.
  if (scheme !== "" && !rest.startsWith("/")) return result;
  if (cut(rest, "/")[0].includes(":")) return null;

  const hasAuthority = rest.startsWith("//") && (scheme !== "" || !rest.startsWith("///"));
  const [authority, path] = hasAuthority ? cutBefore(rest.slice(2), /\//) : ["", rest];
  const [userinfo, server] = cutLast(authority, "@");
  const [host, port] = hostAndPort(server) ?? [];
  if (host === undefined || port === undefined || BAD_ESCAPE.test(path)) return null;
  if (userinfo !== null && (NOT_IN_USERINFO.test(userinfo) || BAD_ESCAPE.test(userinfo))) return null;
  return { ...result, userinfo: userinfo && rewritten(userinfo), host, port, path: percentDecode(path) };
};
