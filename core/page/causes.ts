// One cause is one row: an image and its preload, a footer's link on every page, or the tiles of one bad template.
import { restsOnAnswer } from "../inspect/answer.ts";
import type { Listed } from "./arrange.ts";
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

function fold(listed: readonly Listed[], keyOf: (row: Row) => string | null, least: number): Listed[] {
  const groups = new Map<string | Listed, Listed[]>();
  for (const each of listed) {
    const key = keyOf(each.row) ?? each;
    if (!groups.get(key)?.push(each)) groups.set(key, [each]);
  }
  return [...groups.values()].flatMap((members) => {
    const [row, ...similar] =
      members.length < least ? [] : members.flatMap((each) => [each.row, ...(each.similar ?? [])]);
    return row ? { row, similar, count: members.reduce((sum, { count }) => sum + count, 0) } : members;
  });
}

/** Takes links with a problem, and keeps their order. */
export function foldCauses(listed: readonly Listed[]): Listed[] {
  return fold(fold(listed, sameAddress, 2), templateOf, LEAST_FOR_TEMPLATE);
}
