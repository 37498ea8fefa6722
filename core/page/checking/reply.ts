import type { Answer } from "../../inspect/answer.ts";
import { mediaTypeOf, REDIRECTS } from "../../links/network/exchange.ts";

/** One response to a check. */
export interface Reply extends Pick<Answer, "status" | "type" | "location" | "doubt"> {
  readonly retryAfter?: string | undefined;
  readonly setsCookie?: boolean | undefined;
  /** The start of a page of the own origin, and whether that is all of it. */
  readonly html?: string | undefined;
  readonly whole?: boolean | undefined;
}

/** A check says what it is in its Accept header, the only one that it may set for another site. */
export const CHECK_MARK = "application/x-hrefscope-check";

const CHALLENGE_HEADERS = ["cf-mitigated", "x-amzn-waf-action", "x-vercel-mitigated", "x-datadome-cid", "sg-captcha"];

/** Takes a response of `fetch`, or one in DevTools' log. */
export function replyOf(status: number, header: (name: string) => string | null | undefined): Reply {
  return {
    status,
    type: mediaTypeOf(header("content-type")),
    location: REDIRECTS.includes(status) ? (header("location") ?? undefined) : undefined,
    retryAfter: header("retry-after") ?? undefined,
    setsCookie: Boolean(header("set-cookie")),
    doubt: CHALLENGE_HEADERS.some(header) ? "challenge" : undefined,
  };
}
