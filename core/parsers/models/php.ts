// parse_url. It guesses whether a colon starts a port, checks nothing else, and writes "_" for a control character.
import { type Model, NOTHING, type ParserResult } from "../result.ts";
import { byteLength, cut, cutBefore, cutLast } from "../strings.ts";

const withoutControls = (text: string) => text.replace(/[\0-\x1f\x7f]/g, "_");

function withPath(text: string, known: Partial<ParserResult> = {}): ParserResult {
  const [located, fragment] = cut(withoutControls(text), "#");
  const [path, query] = cut(located, "?");
  return { ...NOTHING, ...known, path: path === "" && text !== "" ? null : path, query, fragment };
}

/** As C reads a number: spaces and a sign may stand in front, and anything after it. */
function portOf(text: string): string | null {
  const port = Number(/^[\t-\r ]*[+-]?\d+/.exec(text)?.[0] ?? -1);
  return byteLength(text) > 5 || port < 0 || port > 65_535 ? null : String(port);
}

function withHost(text: string, known: Partial<ParserResult> = {}): ParserResult | null {
  const [authority, rest] = cutBefore(text, /[/?#]/);
  const [userinfo, server] = cutLast(authority, "@");
  const [before, last] = server.startsWith("[") && server.endsWith("]") ? [null, server] : cutLast(server, ":");
  const host = before ?? last;
  // A port that was guessed before stays, unless it is 0.
  const reads = before !== null && last !== "" && !Number(known.port);
  const port = reads ? portOf(last) : (known.port ?? null);
  if (host === "" || (reads && port === null)) return null;
  const found = { ...known, userinfo: userinfo && withoutControls(userinfo), host: withoutControls(host), port };
  return rest === "" ? { ...NOTHING, ...found } : withPath(rest, found);
}

const withoutScheme = (text: string) => (text.startsWith("//") ? withHost(text.slice(2)) : withPath(text));

/** For a first colon that ends no scheme. */
function withGuessedPort(text: string, after: string): ParserResult | null {
  const digits = /^\d{1,5}(?=\/|$)/.exec(after)?.[0];
  if (digits === undefined) return after === "" ? null : withoutScheme(text);
  const port = portOf(digits);
  return port === null ? null : withHost(text.replace(/^\/\//, ""), { port });
}

export const php: Model = (text) => {
  const [scheme, after] = cut(text, ":");
  if (after === null) return withoutScheme(text);
  if (!/^[a-z\d+.-]+$/i.test(scheme))
    return scheme === "" || (after !== "" && !/[?#]/.test(scheme)) ? withGuessedPort(text, after) : withoutScheme(text);
  if (after === "") return { ...NOTHING, scheme };
  if (/^\d{1,5}(?:\/|$)/.test(after)) return withGuessedPort(text, after);
  if (!after.startsWith("//")) return withPath(after, { scheme });
  if (!/^file$/i.test(scheme) || after[2] !== "/") return withHost(after.slice(2), { scheme });
  // A drive letter loses the slash before it.
  return withPath(after.slice(/^\/\/\/[\0-\x7f]:/.test(after) ? 3 : 2), { scheme });
};
