import type { Impact } from "../findings/entry.ts";
import { siteOf } from "../host/names/site.ts";
import { finalStatus } from "./answer.ts";
import type { Subject } from "./checks/check.ts";

const NONE: readonly Impact[] = [];

/** True for a link to the site of its own page. */
export function isOwnSite({ placement, host }: Subject): boolean {
  const page = placement?.address?.url?.host;
  return page != null && siteOf(page) === siteOf(host?.ascii ?? "");
}

/** What is not worth saying of the text of a URL that a program made, and that the browser then requested. */
export function idleImpacts(subject: Subject): readonly Impact[] {
  const { answer, placement, reading } = subject;
  if (answer === undefined || !reading.whatwg.valid || (placement && placement.element !== "request")) return NONE;
  // The page's author can mend the page's own requests, but not those of a tracker.
  return isOwnSite(subject) || (finalStatus(answer) ?? 0) >= 400 ? ["untidy"] : ["untidy", "broken"];
}
