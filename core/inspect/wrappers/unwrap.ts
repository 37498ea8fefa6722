// Finds the links inside a link, from its text alone.

import { LIMITS } from "../../limits.ts";
import type { Span } from "../../span.ts";
import { overlaps } from "../../span.ts";
import { percentDecode } from "../../text/percent.ts";
import type { Answer } from "../answer.ts";
import { matchSpan } from "../checks/spans.ts";
import type { Placement } from "../placement.ts";
import type { Reading } from "../read.ts";
import type { Hop } from "../report.ts";
import { secretSpans } from "../secrets/spans.ts";
import type { Token } from "../secrets/token.ts";
import { refanged } from "./defanged.ts";
import { fromBase64Url, knownWrapping } from "./known.ts";

/** A link inside another. The span is where it is written there. */
export interface Unwrapped extends Span, Pick<Hop, "url" | "relation" | "wrapper"> {
  /** For a server's redirect: what its `Location` is read against, and what came back from there. */
  readonly redirect?: { readonly base: string; readonly answer: Answer | undefined } | undefined;
}

const NONE: readonly Unwrapped[] = [];

const HOLDS_URL = /https?(?::|%(?:25)*3A)|=(?:\/\/|%2F%2F)|aHR0c|\.[a-z]{2,24}%2F/i;
const URL_START = /^(?:https?:[/\\]|\/\/[^/\s]+\.)/i;
const ENCODED_URL_START = /^(?:https?(?:%(?:25)*3A|:%2F)|%(?:25)*2F)/i;

/** Names that say the visitor goes there next, and names that say so only on a path made for leaving. */
const ONWARD_KEY =
  /redir|return|continue|forward|callback|^(?:next|go|goto|dest(?:ination)?|out|exit|rurl)(?:_?(?:url|uri|to))?$/i;
const NEUTRAL_KEY = /^(?:|u|r|l|to|ur[il]|link|href|target(?:_?url)?)$/i;
const LEAVING_PATH = /redir|\bclick|track|away|jump|leav|extern|outbound|\b(?:out|go|goto|exit|link|url|ref|[cglr])\b/i;
const COUNTING_HOST = /^(?:clicks?|track(?:ing)?|links?|go)\./i;
/** Amazon SES counts clicks on its customers' own domains too. */
const SES_PATH = /^\/C?L0\//;
const SHARING_PATH = /share|dialog|intent|submit|oembed|plugins/i;

/** An encoded link that is one segment: in base64, percent-encoded, or that without its scheme. */
const SEGMENT =
  /(?<=^|[/!])aHR0c[\w+%=-]+|(?<=[/=*])https?(?::%2F|%(?:25)?3A)[^/]+|(?<=\/)(?:[a-z\d-]{1,63}\.){1,8}[a-z]{2,24}%2F[^/]*/;
/** A plain link takes the rest. It can follow an app's scheme at once, as in microsoft-edge:https://example.com. */
const IN_PATH = new RegExp(`(?<=^|[/=*|])https?://[^/].*|${SEGMENT.source}`, "gi");
const IN_SCRIPT = /(?<=["'`])https?:\/\/[^"'`\s]+/gi;

/** A chain of redirects encodes a URL once for each hop. */
function decodedUrl(value: string): string {
  let text = value;
  for (let depth = 1; depth < LIMITS.nesting && ENCODED_URL_START.test(text); depth++) text = percentDecode(text);
  return text;
}

/** A pair whose value starts like a URL. In /out?https://example.com the whole query is the value. */
const PAIR = /(?:^|&)(?:([^&=]*)=)??((?:https?[:%]|\/\/|%2F|%25|aHR0c)[^&]*)/gi;

function inParameters(input: string, list: Span, isOnward: (key: string) => boolean): Unwrapped[] {
  const links: Unwrapped[] = [];
  const text = input.slice(list.start, list.end);
  PAIR.lastIndex = 0;
  for (let match = PAIR.exec(text); match !== null; match = PAIR.exec(text)) {
    const [, name = "", written = ""] = match;
    const value = fromBase64Url(written) ?? decodedUrl(percentDecode(written));
    if (!URL_START.test(value)) continue;
    // A route in a fragment stands before the first key.
    const relation = isOnward(name.slice(name.lastIndexOf("?") + 1)) ? "redirect" : "mention";
    const end = list.start + PAIR.lastIndex;
    links.push({
      url: value.startsWith("//") ? `https:${value}` : value,
      relation,
      wrapper: null,
      start: end - written.length,
      end,
    });
  }
  return links;
}

/** As image proxies and counters of clicks write it, in a path or in a fragment's route. */
function inPath(input: string, { start, end }: Span, followed: boolean, clicks: boolean): Unwrapped[] {
  const path = input.slice(start, end);
  const first = path.search(IN_PATH);
  if (first < 0) return [];
  const leaves = clicks || LEAVING_PATH.test(path.slice(0, first)) || SES_PATH.test(path);
  return [...path.matchAll(IN_PATH)].flatMap(({ 0: written, index }) => {
    // Without a scheme, docs.app%2Fa could as well be a folder.
    const schemeless = leaves ? `https://${percentDecode(written)}` : null;
    const url = /^aHR0c/i.test(written)
      ? fromBase64Url(written)
      : /^https?[:%]/i.test(written)
        ? decodedUrl(written)
        : schemeless;
    const relation = followed && leaves && index === first ? "redirect" : "mention";
    return url === null
      ? []
      : { url, relation, wrapper: null, start: start + index, end: start + index + written.length };
  });
}

/** What a script does with an address cannot be told. */
function inScript(input: string): Unwrapped[] {
  const mention = { relation: "mention", wrapper: null } as const;
  return Array.from(input.matchAll(IN_SCRIPT), (match) => ({ ...mention, url: match[0], ...matchSpan(match) }));
}

function inComponents({ input, whatwg }: Reading, placement: Placement | undefined, isWrapper: boolean): Unwrapped[] {
  const { host, path, query, fragment } = whatwg.components;
  const followed = placement?.role !== "resource" && !SHARING_PATH.test(path.raw ?? "");
  const leaving = LEAVING_PATH.test(`${host.raw ?? ""}${path.raw ?? ""}`);
  // Which of several addresses a known redirector takes cannot be told, so each counts.
  const isOnward = (key: string) =>
    followed && (ONWARD_KEY.test(key) || (leaving && NEUTRAL_KEY.test(key)) || (isWrapper && key === "q"));
  const lists = [query.span, fragment.span].flatMap((span) => (span ? inParameters(input, span, isOnward) : []));
  const clicks = COUNTING_HOST.test(host.raw ?? "");
  const route = fragment.span && lists.every(({ end }) => end < (fragment.span?.start ?? 0)) ? fragment.span : null;
  return [...[path.span, route].flatMap((span) => (span ? inPath(input, span, followed, clicks) : [])), ...lists];
}

/** Those that the visitor is sent on to come first. Only a link that a person typed or listed can be defanged. */
export function unwrap(
  reading: Reading,
  placement: Placement | undefined,
  destination: string | undefined,
  tokens?: readonly Token[],
): readonly Unwrapped[] {
  const { input, whatwg, limit, bare } = reading;
  if (limit === "urlLength") return NONE;
  const plain = placement === undefined && !bare ? refanged(input) : null;
  if (plain !== null) return [{ url: plain, relation: "defanged", wrapper: null, start: 0, end: input.length }];
  const { scheme, host, path, query, fragment } = whatwg.components;
  if (!whatwg.valid) return NONE;
  // Where the path is, or would be.
  const start = path.span?.start ?? (query.span ?? fragment.span ?? { start: input.length + 1 }).start - 1;

  if (scheme.normalized === "blob" || scheme.normalized === "view-source") {
    const url = input.slice(start);
    const whole = { url, relation: "copy", wrapper: `${scheme.normalized}:`, start: start, end: input.length } as const;
    return /^[a-z-]+:/i.test(url) ? [whole] : NONE;
  }
  if (scheme.normalized === "data") return NONE;
  const known = host.raw && destination ? knownWrapping(destination, input, start) : null;
  const isPlain = bare && query.raw === null && !input.includes("aHR0c");
  if (isPlain || !HOLDS_URL.test(input.slice(start))) return known === null ? NONE : [known];

  const found = scheme.normalized === "javascript" ? inScript(input) : inComponents(reading, placement, known !== null);
  if (found.length === 0) return known === null ? NONE : [known];
  // A link that starts or ends inside a secret would give away a part of it.
  const secrets = secretSpans(reading, tokens);
  const cutsSecret = (link: Span) =>
    secrets.some((secret) => overlaps(secret, link) && !(link.start < secret.start && secret.end <= link.end));
  const links = found
    .slice(0, LIMITS.innerLinks + 1)
    .filter((link) => !cutsSecret(link) && !(known && overlaps(known, link)))
    .sort((a, b) => Number(b.relation === "redirect") - Number(a.relation === "redirect"));
  return known === null ? links : [known, ...links];
}
