// Node's legacy url.parse. It turns backslashes into slashes, and ends the host at the first character that it dislikes.

import { encodeByte } from "../../text/percent.ts";
import { relaxedToAscii } from "../../whatwg/host/idna.ts";
import { type Model, NOTHING, type ParserResult } from "../result.ts";
import { cut, cutBefore, cutLast, trimmed } from "../strings.ts";
import { asciiInNode20 } from "./node-host.ts";

/** These need "//" before a host, and get the path "/". Any other scheme, or these in capitals, may have a host straight after its colon. */
const SLASHED = /^(?:https?|ftp|gopher|file|wss?)$/;
const NEVER_IN_HOST = /[ "%';<>\\^`{|}]/;

function decodedOrNull(text: string): string | null {
  try {
    return decodeURIComponent(text);
  } catch {
    return null;
  }
}

/** The server, and the text that is left for the path. */
function serverIn(text: string, newer: boolean): [Partial<ParserResult>, rest: string] | null {
  const [authority, tail] = cutBefore(text, /[/?#]/);
  const [written, located] = cutLast(authority.replace(/[\t\n\r]/g, ""), "@");
  const userinfo = written && decodedOrNull(written);
  const [server, spilled] = cutBefore(located, NEVER_IN_HOST);
  const [before, last] = cutLast(server, ":");
  const [name, port] = before !== null && /^\d*$/.test(last) ? [before, last || null] : [server, null];
  const isIpv6 = name.startsWith("[") && name.endsWith("]");
  const [short, afterColon] = isIpv6 ? [name, ""] : cutBefore(name, /:/);
  if (userinfo !== written && userinfo === null) return null;
  if (newer && afterColon !== "") return null;
  let rest = (afterColon && `/${afterColon}`) + spilled + tail;
  let host: string | null = short.length > 255 ? "" : short.toLowerCase();
  if (host !== "" && isIpv6 && /[\0\t\n\r #%/<>?@\\^|]/.test(host)) return null;
  if (host !== "" && !isIpv6) {
    host = newer ? relaxedToAscii(host) : asciiInNode20(host);
    if (!host || /[\0\t\n\r #%/:<>?@[\\\]^|]/.test(host)) return null;
  }
  if (isIpv6 && !rest.startsWith("/")) rest = `/${rest}`;
  return [{ userinfo, host: isIpv6 ? host.slice(1, -1) : host, port }, rest];
}

function parse(input: string, newer: boolean): ParserResult | null {
  const [start, end] = cutBefore(
    trimmed(input, (character) => character <= " " || character === "\xa0" || character === "\ufeff"),
    /[?#]/,
  );
  const text = start.replaceAll("\\", "/") + end;
  // A plain path is returned as it is.
  if (!text.includes("#") && !start.includes("@") && /^\/\/?(?!\/)\S*$/.test(text)) {
    const [path, query] = cut(text, "?");
    return { ...NOTHING, path, query };
  }
  const scheme = /^[a-z\d.+-]+(?=:)/i.exec(text)?.[0].toLowerCase() ?? null;
  const after = scheme === null ? text : text.slice(scheme.length + 1);
  const slashes = after.startsWith("//") && (scheme !== null || /^\/\/[^@/]+@[^@/]/.test(after));
  const hasHost =
    scheme !== "javascript" && (slashes || (scheme !== null && !SLASHED.test(text.slice(0, scheme.length))));
  const [server, rest] = (hasHost ? serverIn(slashes ? after.slice(2) : after, newer) : [{}, after]) ?? [];
  if (server === undefined || rest === undefined) return null;

  const escaped =
    scheme === "javascript"
      ? rest
      : rest.replace(/[\t\n\r "'<>\\^`{|}]/g, (character) => encodeByte(character.charCodeAt(0)));
  const [located, fragment] = cut(escaped, "#");
  const [path, query] = cut(located, "?");
  return {
    ...NOTHING,
    scheme,
    ...server,
    path: path || (server.host && SLASHED.test(scheme ?? "") ? "/" : null),
    query,
    fragment,
  };
}

export const node: Model = (input) => parse(input, false);
export const node26: Model = (input) => parse(input, true);
