import { hasDotSegment } from "../../rfc3986/dot-segments.ts";
import { isAscii } from "../../text/percent.ts";
import { listOf, nameCharacter } from "../../text/visible.ts";
import { ENCODE_SETS } from "../../whatwg/code-points.ts";
import { isSpecialScheme } from "../../whatwg/record.ts";
import { removeTabsAndNewlines } from "../../whatwg/source.ts";
import type { Reading } from "../read.ts";
import { type Explanation, FROM_BASE, WHITESPACE } from "./structure.ts";

type TextComponent = "userinfo" | "port" | "path" | "query" | "fragment";

/** What the rules below look at. */
interface Facts {
  readonly name: TextComponent;
  /** What WHATWG took for the component, without tabs and newlines. */
  readonly written: string;
  readonly lostWhitespace: boolean;
  readonly result: string | null;
  readonly scheme: string;
  readonly special: boolean;
  readonly opaque: boolean;
  readonly hasHost: boolean;
  readonly encoding: string;
}

const ENCODED_UNRESERVED = /%(?:2[de]|3\d|[46][1-9a-f]|[57][\da]|5f|7e)/i;
const LOWER_CASE_TRIPLET = /%(?:[a-f][\dA-Fa-f]|[\dA-F][a-f])/;

function encodeSetOf({ name, special, opaque }: Facts): RegExp | null {
  if (name === "port") return null;
  if (name === "query") return special ? ENCODE_SETS.specialQuery : ENCODE_SETS.query;
  return name === "path" && opaque ? ENCODE_SETS.c0Control : ENCODE_SETS[name];
}

function encodedCharacters(facts: Facts): string | false {
  const set = encodeSetOf(facts);
  const text = facts.name === "userinfo" ? facts.written.replace(":", "") : facts.written;
  const characters = new Set((set && text.match(set))?.join(""));
  if (facts.name === "path" && facts.opaque && text.endsWith(" ")) characters.add(" ");
  if (characters.size === 0) return false;
  // Naming the characters of a userinfo would give away part of a password.
  const names = facts.name === "userinfo" ? "some of its characters" : listOf([...characters].map(nameCharacter));
  return `WHATWG percent-encodes ${names}; RFC 3986 never encodes anything.`;
}

/** Each rule gives a sentence if it applies. These change only the notation. */
const NOTATION: ((facts: Facts) => string | false)[] = [
  (f) => f.lostWhitespace && WHITESPACE,
  (f) => f.name === "port" && f.written === "" && "WHATWG drops an empty port; RFC 3986 keeps it.",
  (f) =>
    f.name === "port" &&
    f.written !== "" &&
    f.result === null &&
    `WHATWG drops the default port of ${f.scheme}; RFC 3986's generic normalization knows no defaults.`,
  (f) => f.name === "port" && /^0./.test(f.written) && "WHATWG reads the port as a number, so its leading zeros go.",
  (f) =>
    f.name === "userinfo" &&
    /^(?:[^:]*:)?$/.test(f.written) &&
    "WHATWG drops an empty user name or password; RFC 3986 keeps it.",
  (f) =>
    f.name === "path" &&
    f.written === "" &&
    f.result === "/" &&
    `WHATWG writes an empty ${f.scheme} path as "/"; RFC 3986's generic normalization leaves it empty.`,
  (f) =>
    f.name === "path" &&
    !f.hasHost &&
    Boolean(f.result?.startsWith("//")) &&
    'Both put "/." before a path that starts with "//", lest it be read as a host; only RFC 3986 counts that as part of the path.',
  encodedCharacters,
  (f) =>
    ENCODED_UNRESERVED.test(f.written) &&
    "RFC 3986 decodes percent-encoded letters, digits and - . _ ~; WHATWG leaves them encoded.",
  (f) => LOWER_CASE_TRIPLET.test(f.written) && "RFC 3986 upper-cases the hex digits after %; WHATWG keeps their case.",
];

/** These can make a server see another resource. */
const MEANING: ((facts: Facts) => string | false)[] = [
  (f) =>
    f.name === "path" &&
    f.special &&
    f.written.includes("\\") &&
    'WHATWG reads "\\" as "/" in this scheme; to RFC 3986 it is no delimiter.',
  (f) =>
    f.name === "path" &&
    f.opaque &&
    hasDotSegment((f.result ?? "").replace(/%2e/gi, ".")) &&
    'WHATWG treats a path without a leading "/" as opaque and keeps its dot segments; RFC 3986 removes them.',
  (f) =>
    f.name === "path" &&
    !f.opaque &&
    /(?:^|\/)(?:%2e\.?|\.%2e|%2e%2e)\//i.test(f.written) &&
    f.written.includes("..") &&
    'WHATWG treats %2E as a dot while it resolves ".."; RFC 3986 decodes it only afterwards.',
  (f) =>
    f.name === "path" &&
    f.scheme === "file" &&
    /^\/[a-z]:(?:\/|$)/i.test(f.result ?? "") &&
    'WHATWG writes a Windows drive letter as "C:" and keeps it as the root of the path; to RFC 3986 it is an ordinary segment.',
  (f) =>
    f.name === "path" &&
    f.scheme === "file" &&
    !f.hasHost &&
    "WHATWG starts every file path with a slash; RFC 3986 keeps it as written.",
  (f) =>
    f.name === "query" &&
    f.special &&
    f.encoding !== "utf-8" &&
    !f.scheme.startsWith("ws") &&
    !isAscii(f.written) &&
    `WHATWG writes the query in the page's encoding, ${f.encoding}, where RFC 3987 would use UTF-8.`,
];

/** Explains a component that both standards found at the same place and then rewrote differently. */
export function explainText({ rfc3986, whatwg, encoding }: Reading, name: TextComponent): Explanation {
  const { raw, normalized: result } = whatwg.components[name];
  if (raw === null) return { reason: FROM_BASE, harmless: true };
  const scheme = whatwg.components.scheme.normalized ?? "";
  const written = removeTabsAndNewlines(raw);
  const facts: Facts = {
    name,
    written,
    lostWhitespace: written !== rfc3986.components[name].raw,
    result,
    scheme,
    special: isSpecialScheme(scheme),
    opaque: whatwg.components.host.normalized === null && !whatwg.components.path.normalized?.startsWith("/"),
    hasHost: rfc3986.components.host.normalized !== null,
    encoding,
  };
  const apply = (rules: typeof NOTATION) => rules.map((rule) => rule(facts)).filter((reason) => reason !== false);
  const meaning = apply(MEANING);
  return { reason: [...meaning, ...apply(NOTATION)].join(" ") || FROM_BASE, harmless: meaning.length === 0 };
}
