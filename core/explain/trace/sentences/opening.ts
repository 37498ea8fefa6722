// The states before the authority: the scheme, the slashes, and what comes from the base.
import { type Clauses, type Move, named, opens, quote, slash } from "./move.ts";

function lowerCased({ character }: Move): string {
  const lower = character.toLowerCase();
  return lower === character ? "" : ` as "${lower}"`;
}

/** The relative and file states both start from a copy of the base. */
function fromBase(move: Move): string {
  const { state, url, base } = move.machine;
  if (move.character === "") return "the input ends here, so the URL is the base without any fragment";
  if (state !== "path") return `${opens(move)}, and everything before it comes from the base`;
  const dropped = base?.path[url.path.length];
  const path =
    dropped === undefined
      ? ""
      : `, without its last segment${dropped === "" ? ", which is empty" : ` ${quote(dropped)}`}`;
  return `${named(move)} begins a relative path, so the parser copies the base's scheme, authority and path${path}`;
}

export const OPENING = {
  "scheme start"(move) {
    if (move.character === "") return "there is nothing to read, so there is no scheme";
    return move.machine.state === "scheme"
      ? `${named(move)} is a letter and may begin a scheme, so it is added to the buffer${lowerCased(move)}`
      : `${named(move)} is not an ASCII letter, so the input has no scheme`;
  },
  scheme(move) {
    const { state, url } = move.machine;
    const ended = `":" ends the scheme ${quote(url.scheme)}`;
    switch (state) {
      case "scheme":
        return `${named(move)} may be part of a scheme, so it is added to the buffer${lowerCased(move)}`;
      case "no scheme":
        return `${named(move)} comes before any ":", so ${quote(move.before.buffer)} was not a scheme, and the parser starts over`;
      case "file":
        return `${ended}, which has states of its own${move.errors.length > 0 ? ', though "//" should follow' : ""}`;
      case "special relative or authority":
        return `${ended}, which is special and the same as the base's, so the rest may still be relative`;
      case "special authority slashes":
        return `${ended}, which is special (browsers have extra rules for it), so a host must follow`;
      case "path or authority":
        return `${ended}, which is not special, and the "/" after it is read too`;
      default:
        return `${ended}, and no "/" follows, so there is no host, and the path is one piece of text (an opaque path)`;
    }
  },
  "no scheme"({ machine: { base, state, outcome } }) {
    if (base === null) return "there is neither a scheme nor a base to take one from, so parsing fails";
    if (outcome === "failure")
      return "the base has an opaque path, to which only a fragment can be added, so parsing fails";
    if (state === "fragment")
      return '"#" starts the fragment, and the scheme, opaque path and query come from the base';
    return `with no scheme of its own, the input is read as relative to the ${quote(base.scheme)} base`;
  },
  "special relative or authority"({ machine }) {
    return machine.state === "relative"
      ? 'no "//" follows the scheme, so the rest is read as relative to the base'
      : '"//" follows the scheme, so both slashes are read and the base is not used';
  },
  "special authority slashes"({ errors }) {
    return errors.length === 0
      ? '"//" follows the scheme as it should, and both slashes are read'
      : 'no "//" follows the scheme, but the parser still looks for a host';
  },
  "special authority ignore slashes"(move) {
    if (move.machine.state !== "authority") return `${named(move)} is out of place before the host, and is skipped`;
    return move.character === ""
      ? "the input ends where the authority should begin"
      : `${named(move)} is not a slash, so the authority (the part that names the host) begins here`;
  },
  "path or authority"({ machine }) {
    return machine.state === "authority"
      ? 'a second "/" means that an authority (the part that names the host) follows'
      : 'there is no second "/", so the URL has no host and its path begins here';
  },
  relative(move) {
    if (move.machine.state !== "relative slash") return fromBase(move);
    return `${slash(move)} means that the base's path is not used, and the scheme comes from the base`;
  },
  "relative slash"(move) {
    return move.machine.state === "path"
      ? "there is no second slash, so the authority comes from the base and the path starts again from the top"
      : `${slash(move)} is a second slash, so the input has its own host`;
  },
  file(move) {
    const { state, base } = move.machine;
    if (state === "file slash") return `${slash(move)} is the first slash of a file URL, whose host is empty for now`;
    if (base?.scheme !== "file")
      return "there is no slash, and no base that is a file URL, so the host is empty and the path begins here";
    if (move.errors.length > 0)
      return "a Windows drive letter begins here, so the base gives its host but not its path";
    return fromBase(move);
  },
  "file slash"(move) {
    const { state, base, url } = move.machine;
    if (state === "file host") return `${slash(move)} is a second slash, so a host may follow`;
    if (base?.scheme !== "file") return "there is no second slash, so the host stays empty and the path begins here";
    const drive = url.path[0];
    return `there is no second slash, so the host${drive ? ` and the drive ${quote(drive)} come` : " comes"} from the base`;
  },
} satisfies Clauses;
