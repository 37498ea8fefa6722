// Where a text holds passwords. In doubt a span counts as one, since a mask can be lifted and a leak cannot.

import { likelyHostNamed } from "../../host/names/in-text.ts";
import { LIMITS } from "../../limits.ts";
import { contains, type Span } from "../../span.ts";
import { percentDecode } from "../../text/percent.ts";
import type { Report } from "../report.ts";
import { inEncodedUrls, PERCENT_ENCODING } from "./encoded.ts";
import { type Password, strayPassword } from "./stray.ts";
import { hasAtSign } from "./token.ts";

export type Parses = Pick<Report, "input" | "rfc3986" | "whatwg">;

/** A delimiter as it is, or percent-encoded once for each URL that it is nested in. */
const DELIMITER = /[/\\?#&:@ ]|%((?:25){0,8})(2f|5c|3f|23|26|3a|40)/gi;

interface Delimiter extends Span {
  readonly character: string;
  /** How many times it is encoded. */
  readonly depth: number;
}

function* delimitersOf(text: string): Generator<Delimiter> {
  for (const { 0: written, 1: layers = "", 2: hex, index } of text.matchAll(DELIMITER)) {
    const character = hex === undefined ? written : percentDecode(`%${hex}`);
    const depth = hex === undefined ? 0 : 1 + layers.length / 2;
    yield { character: character === "\\" ? "/" : character, depth, start: index, end: index + written.length };
  }
}

/** The passwords that end at an "@" of their authority, however often the URL is percent-encoded. */
function inAuthorities(text: string): Span[] {
  const spans: Span[] = [];
  let before: Delimiter | undefined;
  let previous: Delimiter | undefined;
  /** The authority being read. A delimiter that is encoded more often than its "://" is data. */
  let open: { depth: number; start: number | null } | null = null;
  for (const delimiter of delimitersOf(text)) {
    const { character, depth, start, end } = delimiter;
    if (open !== null && depth <= open.depth) {
      if (character === ":") {
        open.start ??= end;
      } else if (character === "@") {
        if (spans.at(-1)?.start === open.start) spans.pop();
        if (open.start !== null && open.start < start) spans.push({ start: open.start, end: start });
      } else if (
        character !== "&" ||
        depth < open.depth ||
        open.start === null ||
        endsPort(text, previous, delimiter)
      ) {
        open = null;
      }
    }
    if (open === null && character === "/" && previous?.character === "/" && previous.end === start) {
      const colon = before?.character === ":" && before.end === previous.start ? before : null;
      // Without a scheme, a "//" in the middle of a path starts no authority.
      if (colon !== null || !/[\w.]/.test(text.charAt(previous.start - 1))) {
        open = { depth: Math.max(depth, colon?.depth ?? 0), start: null };
      }
    }
    before = previous;
    previous = delimiter;
  }
  return spans.filter(({ start }) => !followsMailto(text, start));
}

/** The start of a word or of a nested URL, with a ":" soon after it. */
const URL_START = /(?<!\S)(?=[\w.%+-]{1,64}:)|(?<![a-z\d+.-])(?=[a-z][a-z\d+.-]{0,30}:\/\/)/gi;
const LONGEST_URL = 1000;
const MOST_ENCODINGS = 3;

function strayPasswords(text: string, depth = 0): Password[] {
  const found: Password[] = [];
  let count = 0;
  for (const { index } of text.includes("@") ? text.matchAll(URL_START) : []) {
    if (count++ > LIMITS.innerLinks) break;
    const password = strayPassword(text.slice(index, index + LONGEST_URL).split(/\s/, 1)[0] ?? "");
    if (password) found.push({ ...password, start: index + password.start, end: index + password.end });
  }
  if (depth === MOST_ENCODINGS || !text.includes("40")) return found;
  return [...found, ...inEncodedUrls(text, [PERCENT_ENCODING], (url) => strayPasswords(url, depth + 1))];
}

/** The passwords of URLs anywhere in a text, also of percent-encoded ones, in the order of their starts. */
export function embeddedPasswords(text: string): Password[] {
  if (!hasAtSign(text)) return [];
  const plain = inAuthorities(text).map((span) => ({ ...span, sure: true }));
  const stray = strayPasswords(text).filter(({ start }) => !followsMailto(text, start));
  return [...plain, ...stray].sort((a, b) => a.start - b.start || b.end - a.end);
}

/** In http://mailto:ada@example.com, what follows the colon is no password. */
function followsMailto(text: string, start: number): boolean {
  return text.endsWith("//mailto:", start);
}

/** In ?to=https://example.com:8080&from=ada@example.com the "&" ends the nested URL. */
function endsPort(text: string, previous: Delimiter | undefined, { start, end }: Span): boolean {
  const followsPort = previous?.character === ":" && /^\d{1,5}$/.test(text.slice(previous.end, start));
  return followsPort && /^(?:amp;)?[\w.[\]-]*(?:=|%(?:25)*3D)/i.test(text.slice(end, end + 100));
}

/** True if the host that browsers read is written like a site, and so is no user name that was cut short. */
export function namesSite({ whatwg }: Parses): boolean {
  const host = whatwg.components.host.raw ?? "";
  return /^(?:\[|localhost$|[\d.]{7,}$)/i.test(host) || likelyHostNamed(host) !== null;
}

/** The password by the reading of either standard or, if it broke the parse, up to the last "@". */
function parsedPassword(parses: Parses): Span | null {
  const { input, rfc3986, whatwg } = parses;
  const { userinfo, host } = whatwg.components;
  const lenient = rfc3986.components;
  const last = whatwg.errors.at(-1);
  const hostSpan = host.span ?? (last?.type === "host-missing" ? last : lenient.host.span);
  const first = userinfo.span ?? host.span ?? lenient.userinfo.span ?? hostSpan;
  if (first === null || hostSpan === null) return null;

  // An unescaped "/", "?" or "#" in a password ends the authority early, and what precedes it is no port.
  const badPort = last?.type === "port-out-of-range" || /^:\d*[^\d/\\?#]/.test(input.slice(hostSpan.end));
  let end = userinfo.span?.end ?? 0;
  if (!whatwg.valid && badPort && input[hostSpan.start] !== "[") end = input.lastIndexOf("@");
  else if (!whatwg.valid || !namesSite(parses)) end = Math.max(end, lenient.userinfo.span?.end ?? 0);
  const colon = input.indexOf(":", first.start);
  return colon >= 0 && colon + 1 < end && !followsMailto(input, colon + 1) ? { start: colon + 1, end } : null;
}

/** The link's own password, as far as it reaches by any reading. */
export function passwordSpan(parses: Parses): Password | null {
  if (!parses.input.includes("@")) return null;
  const parsed = parsedPassword(parses);
  const stray = strayPassword(parses.input);
  if (parsed === null) return stray && followsMailto(parses.input, stray.start) ? null : stray;
  const { start, end } = stray ?? parsed;
  return { start: Math.min(start, parsed.start), end: Math.max(end, parsed.end), sure: true };
}

/** The link's own password and those of URLs nested in it, in the order of their starts. */
export function passwordSpans(parses: Parses): Password[] {
  const own = passwordSpan(parses);
  const nested = embeddedPasswords(parses.input);
  if (own === null) return nested;
  return [own, ...nested.filter((span) => !contains(own, span))].sort((a, b) => a.start - b.start);
}
