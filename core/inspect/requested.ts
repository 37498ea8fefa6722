import type { Impact } from "../findings/entry.ts";
import { siteOf } from "../host/names/site.ts";
import { finalStatus } from "./answer.ts";
import type { Subject } from "./checks/check.ts";

const NONE: readonly Impact[] = [];

/** What is not worth saying of the text of a URL that a program made, and that the browser then requested. */
export function idleImpacts({ answer, placement, host, reading }: Subject): readonly Impact[] {
  if (answer === undefined || !reading.whatwg.valid || (placement && placement.element !== "request")) return NONE;
  const page = placement?.address?.url?.host;
  // The page's author can mend the page's own requests, but not those of a tracker.
  const isOwn = page != null && siteOf(page) === siteOf(host?.ascii ?? "");
  const status = finalStatus(answer) ?? 0;
  return isOwn || status >= 400 ? ["untidy"] : ["untidy", "broken"];
}
