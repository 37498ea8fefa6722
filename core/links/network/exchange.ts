import type { Answer } from "../../inspect/answer.ts";
import { LIMITS } from "../../limits.ts";
import type { Link } from "../link.ts";
import { linksInHeader, upgradesRequests } from "./headers.ts";

/** A place in a script as the browser ran it. Line and column count from 1. */
export interface Call {
  readonly url: string;
  readonly line: number;
  readonly column: number;
  readonly name?: string | undefined;
}

interface ChromeStack {
  readonly callFrames: readonly { url: string; lineNumber: number; columnNumber: number; functionName: string }[];
  readonly parent?: ChromeStack | undefined;
}

/** One request that a browser made, and what came back. */
export interface Exchange extends Omit<Answer, "next" | "doubt"> {
  readonly url: string;
  /** Absent for GET, and where the browser does not tell. */
  readonly method?: string | undefined;
  /** Such as "script" or "fetch"; "" if the browser does not tell. */
  readonly kind: string;
  /** In milliseconds since 1970. */
  readonly started?: number | undefined;
  /** Only Resource Timing tells of it, which knows less than DevTools and so gives way. */
  readonly timingOnly?: boolean | undefined;
  /** Its URL or its headers were past the requestLength limit, so a link may have been lost. */
  readonly cut?: boolean | undefined;
  /** The calls that led to it, innermost first, where the browser tells. */
  readonly stack?: readonly Call[] | undefined;
  /** Those of its response's headers. */
  readonly links?: readonly Link[] | undefined;
  readonly upgrades?: boolean | undefined;
}

type Headers = readonly { readonly name: string; readonly value: string }[];

/** The part of an entry of a HAR log that is read. The fields with an underscore are Chrome's. */
export interface HarEntry {
  readonly startedDateTime?: string | undefined;
  readonly _initiator?:
    | {
        readonly type: string;
        readonly stack?: ChromeStack | undefined;
        readonly url?: string | null | undefined;
        readonly lineNumber?: number | null | undefined;
        readonly columnNumber?: number | null | undefined;
      }
    | string
    | null
    | undefined;
  readonly _resourceType?: string | null | undefined;
  readonly request: {
    readonly url: string;
    readonly method?: string | undefined;
    readonly headers?: Headers | undefined;
  };
  readonly response?: {
    readonly status?: number | undefined;
    readonly redirectURL?: string | undefined;
    readonly _error?: string | null | undefined;
    readonly headers?: Headers | undefined;
  };
}

export const REDIRECTS = [301, 302, 303, 307, 308];
const MOST_HEADER_LINKS = 100;
/** Firefox names no kind, but the request says what it is for. Images are left out, since its own try for an icon says that too. */
const KINDS = new Map(
  Object.entries({
    empty: "fetch",
    script: "script",
    style: "stylesheet",
    document: "document",
    iframe: "document",
    font: "font",
  }),
);
const MOST_CALLS = 30;

const cut = (url: string) => url.slice(0, LIMITS.requestLength);

/** Without its fragment, which is never sent; null for a URL that does not go over the network. */
export function requestedUrl(url: string): string | null {
  return /^(?:https?|wss?):/i.test(url) ? cut(url.split("#", 1)[0] ?? "") : null;
}

export const mediaTypeOf = (header: string | null | undefined) =>
  /^[\w.+/-]{1,100}/.exec(header?.trim().toLowerCase() ?? "")?.[0];

function failureOf(error: string | null | undefined, status: number): Answer["failure"] {
  if (!error) return undefined;
  // Chrome has no code of its own for CORS. Whoever knows the page's origin has the last word.
  if (error.endsWith("ERR_FAILED")) return "cors";
  // The answer's own headers can forbid its use, as X-Frame-Options does.
  if (status > 0) return status < 300 && error.includes("BLOCKED_BY_RESPONSE") ? "blocked" : undefined;
  return error.includes("ABORTED") ? "cancelled" : error.includes("BLOCKED") ? "blocked" : "failed";
}

export function callsOf({ _initiator }: HarEntry): Call[] | undefined {
  const {
    type,
    stack: first,
    url: importer,
    lineNumber: line,
    columnNumber: column,
  } = (typeof _initiator === "object" && _initiator) || {};
  // An import has a place, and no stack.
  if (!first && type === "script" && importer && line != null)
    return [{ url: cut(importer), line: line + 1, column: (column ?? 0) + 1 }];
  if (first === undefined) return undefined;
  const calls: Call[] = [];
  for (let stack: ChromeStack | undefined = first; stack && calls.length < MOST_CALLS; stack = stack.parent)
    for (const { url, lineNumber, columnNumber, functionName: name } of stack.callFrames.slice(0, MOST_CALLS))
      if (url !== "") calls.push({ url: cut(url), line: lineNumber + 1, column: columnNumber + 1, name });
  return calls;
}

export const valueIn = (headers: Headers | undefined, wanted: string) =>
  headers?.find(({ name }) => name.toLowerCase() === wanted)?.value;

/** https://fetch.spec.whatwg.org/#cors-check, for Firefox, which logs a blocked answer as if it had arrived. */
function failsCors({ request, response = {} }: HarEntry): boolean {
  const origin = valueIn(request.headers, "origin");
  const mode =
    valueIn(request.headers, "sec-fetch-mode") ?? (/^(?:GET|OPTIONS)$/.test(request.method ?? "") ? "cors" : "");
  if (!origin || mode !== "cors" || !request.url.startsWith("http") || request.url.startsWith(`${origin}/`))
    return false;
  const allowed = valueIn(response.headers, "access-control-allow-origin")?.trim();
  return Boolean(response.headers?.length) && response.status !== 304 && allowed !== "*" && allowed !== origin;
}

export function exchangeOf(entry: HarEntry): Exchange | null {
  const { request, response = {}, startedDateTime, _resourceType } = entry;
  const url = requestedUrl(request.url);
  if (url === null) return null;
  const started = Date.parse(startedDateTime ?? "") || undefined;
  const isBlocked = _resourceType === undefined && failsCors(entry);
  // A preflight is the browser's own. The request that it is for has an entry too, except in Firefox if it was refused.
  const planned = valueIn(request.headers, "access-control-request-method");
  if (planned !== undefined && isBlocked)
    return {
      url,
      method: planned === "GET" ? undefined : planned.slice(0, 20),
      kind: "fetch",
      started,
      status: 0,
      failure: "cors",
    };
  if (planned !== undefined || _resourceType === "preflight") return null;
  const { headers = [], redirectURL } = response;
  const status = Math.max(0, response.status ?? 0);
  const valuesOf = (wanted: string) => headers.filter(({ name }) => name.toLowerCase() === wanted);
  const location = REDIRECTS.includes(status)
    ? (valueIn(headers, "location") ?? (redirectURL || undefined))
    : undefined;
  const links = headers
    .flatMap(({ name, value }) => linksInHeader(name, cut(value)))
    .filter(({ attribute }) => attribute !== "Location" || location === undefined);
  return {
    url,
    method: request.method === "GET" ? undefined : request.method?.slice(0, 20),
    kind: (_resourceType ?? KINDS.get(valueIn(request.headers, "sec-fetch-dest") ?? "") ?? "").slice(0, 20),
    started,
    status,
    failure: isBlocked ? "cors" : failureOf(response._error, status),
    type: mediaTypeOf(valueIn(headers, "content-type")),
    stack: callsOf(entry),
    location: location && cut(location),
    links: links.slice(0, MOST_HEADER_LINKS),
    cut:
      links.length > MOST_HEADER_LINKS ||
      [url, ...["link", "location", "refresh"].flatMap(valuesOf).map(({ value }) => value)].some(
        ({ length }) => length >= LIMITS.requestLength,
      ),
    upgrades: valuesOf("content-security-policy").some(({ value }) => upgradesRequests(value)),
  };
}
