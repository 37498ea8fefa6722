import type { Hop } from "../report.ts";
import type { InnerLink, Subject } from "./check.ts";

/** The inner link that the visitor ends up with, if there is one. */
export function nextLink({ inner: [first] }: Subject): InnerLink | null {
  return first === undefined || first.relation === "mention" ? null : first;
}

/** The inner links that the visitor passes, in order. */
export function linksOnward(subject: Subject): InnerLink[] {
  const next = nextLink(subject);
  return next === null ? [] : [next, ...linksOnward(next.subject)];
}

/** What the outer link does with the inner one, as the start of a sentence that goes on with its host. */
export function describeHop({ relation, wrapper }: Pick<Hop, "relation" | "wrapper">): string {
  if (relation === "redirect") return wrapper === null ? "Seems to send you on to" : "Sends you on to";
  return { copy: "Shows content from", mention: "Mentions", defanged: "Stands for" }[relation];
}
