// One cause is one row: an image and its preload, a footer's link on every page, or the tiles of one bad template.
import { restsOnAnswer } from "../inspect/answer.ts";
import { fold, type Listed } from "./arrange.ts";
import type { Row } from "./row.ts";

/** Fewer links than this that differ only in a number are more likely separate slips. */
const LEAST_FOR_TEMPLATE = 4;

const sameAddress = ({ judgement: { verdict, href }, link }: Row) => `${verdict}\n${href ?? link.url}`;

/** What the links that one line of code made have in common; null for a link that shows no sign of that. */
function templateOf({ link, judgement: { codes, verdict, faultAt, href } }: Row): string | null {
  const [code = ""] = codes;
  const start = `${verdict}\n${link.element}\n`;
  if (code === "program-leftover" || code === "unfilled-template")
    return start + link.url.slice(0, faultAt ?? 0).replace(/\d+/g, "0");
  if (!restsOnAnswer(code) || link.role !== "resource" || href === null) return null;
  return start + href.replace(/(^\w+:\/\/[^/]*)|\d+/g, (_, origin) => origin ?? "0");
}

/** Takes links with a problem, and keeps their order. */
export function foldCauses(listed: readonly Listed[]): Listed[] {
  return fold(fold(listed, sameAddress, 2), templateOf, LEAST_FOR_TEMPLATE);
}
