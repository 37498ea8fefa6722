import type { Answer } from "../../inspect/answer.ts";
import { LIMITS } from "../../limits.ts";
import type { Link } from "../link.ts";
import { linksInHeader, upgradesRequests } from "./headers.ts";

/** One request that a browser made, and what came back. */
export interface Exchange extends Omit<Answer, "next"> {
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
  /** Those of its response's headers. */
  readonly links?: readonly Link[] | undefined;
  readonly upgrades?: boolean | undefined;
}

type Headers = readonly { readonly name: string; readonly value: string }[];

/** The part of an entry of a HAR log that is read. The fields with an underscore are Chrome's. */
export interface HarEntry {
  readonly startedDateTime?: string | undefined;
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

const REDIRECTS = [301, 302, 303, 307, 308];
const MOST_HEADER_LINKS = 100;

const cut = (url: string) => url.slice(0, LIMITS.requestLength);

/** Without its fragment, which is never sent; null for a URL that does not go over the network. */
export function requestedUrl(url: string): string | null {
  return /^(?:https?|wss?):/i.test(url) ? cut(url.split("#", 1)[0] ?? "") : null;
}

function failureOf(error: string | null | undefined): Answer["failure"] {
  if (!error) return undefined;
  return error.includes("ABORTED") ? "cancelled" : error.includes("BLOCKED") ? "blocked" : "failed";
}

export function exchangeOf({ request, response = {}, startedDateTime, _resourceType }: HarEntry): Exchange | null {
  const url = requestedUrl(request.url);
  // A preflight is the browser's own, and the request that it is for has an entry too.
  const isPreflight =
    _resourceType === "preflight" || request.headers?.some(({ name }) => /^access-control-request-method$/i.test(name));
  if (url === null || isPreflight) return null;
  const { headers = [], redirectURL } = response;
  const status = Math.max(0, response.status ?? 0);
  const valuesOf = (wanted: string) => headers.filter(({ name }) => name.toLowerCase() === wanted);
  const location = REDIRECTS.includes(status)
    ? (valuesOf("location")[0]?.value ?? (redirectURL || undefined))
    : undefined;
  const links = headers
    .flatMap(({ name, value }) => linksInHeader(name, cut(value)))
    .filter(({ attribute }) => attribute !== "Location" || location === undefined);
  return {
    url,
    method: request.method === "GET" ? undefined : request.method?.slice(0, 20),
    kind: _resourceType?.slice(0, 20) ?? "",
    started: Date.parse(startedDateTime ?? "") || undefined,
    status,
    failure: status === 0 ? failureOf(response._error) : undefined,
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
