import { encodeQuery } from "../../../whatwg/encoding.ts";
import { DOUBLE_DOT, SINGLE_DOT, shortenPath } from "../../../whatwg/states/path.ts";
import { appended, type Clauses, type Move, named, opens, quote, slash } from "./move.ts";

function climb({ before }: Move): string {
  const { path } = before;
  const last = path.at(-1);
  if (last === undefined) return "has no segment to remove";
  // Two segments are enough to ask the parser whether it would drop the last.
  const tail = { ...before, path: path.slice(-2) };
  shortenPath(tail);
  if (tail.path.length === Math.min(path.length, 2)) return `cannot remove the drive letter ${quote(last)}`;
  return last === "" ? "removes the empty segment before it" : `removes the segment ${quote(last)}`;
}

function endSegment(move: Move): string {
  const { machine, before } = move;
  const { buffer } = before;
  const closer = machine.atSlash ? slash(move) : named(move);
  const rest = machine.atSlash ? "" : ', and an empty segment keeps the final "/"';
  if (DOUBLE_DOT.test(buffer)) return `${closer} closes the dot segment ${quote(buffer)}, which ${climb(move)}${rest}`;
  if (SINGLE_DOT.test(buffer)) return `${closer} closes the dot segment ${quote(buffer)}, which is dropped${rest}`;
  if (buffer === "") return `${closer} closes an empty segment, which is added to the path`;
  const segment = machine.url.path.at(-1) ?? buffer;
  return `${closer} closes the segment ${quote(buffer)}, which is added to the path${segment === buffer ? "" : ` as the drive ${quote(segment)}`}`;
}

export const PATH = {
  "path start"(move) {
    const { machine } = move;
    if (machine.state === "path start")
      return "the input ends here, and a URL that is not special may have an empty path";
    if (machine.state !== "path") return `${opens(move)}, and the path stays empty`;
    return machine.next > machine.pointer
      ? `${slash(move)} begins the path`
      : "no slash follows the authority, but a special URL always has a path";
  },
  path(move) {
    const { state, buffer } = move.machine;
    if (buffer !== "") return appended(move, "buffer");
    return state === "path" ? endSegment(move) : `${endSegment(move)}; the ${state} starts here`;
  },
  "opaque path"(move) {
    if (move.character === "") return "the input ends here, which also ends the opaque path";
    if (move.machine.state !== "opaque path") return opens(move);
    return move.character === " " && move.changes[0]?.add !== " "
      ? "a space at the end of an opaque path is written as %20, so that it cannot be trimmed off later"
      : appended(move, "opaque path");
  },
  query(move) {
    const { machine, before } = move;
    const { url, special, state } = machine;
    if (machine.buffer !== "") {
      return move.errors.length > 0 && move.character !== "%"
        ? `${named(move)} is not allowed in a URL, but is added to the buffer, which is encoded when the query ends`
        : appended(move, "buffer");
    }
    const closes = `${named(move)} closes the query, which`;
    const rest = state === "fragment" ? "; the fragment starts here" : "";
    if (!url.query) return `${closes} is empty${rest}`;
    if (url.query === before.buffer) return `${closes} is not changed${rest}`;
    const legacy = url.query !== encodeQuery(before.buffer, url.scheme, special, "utf-8");
    return `${closes} is percent-encoded as ${quote(url.query)}${legacy ? `, in the document's encoding, ${machine.encoding}` : ""}${rest}`;
  },
  fragment(move) {
    return move.character === "" ? "the input ends here, which also ends the fragment" : appended(move, "fragment");
  },
} satisfies Clauses;
