// The rows of a page, gathered by what is wrong with them or by where they lead.
import { weightOf } from "../findings/finding.ts";
import { findingEntry } from "../inspect/catalog.ts";
import type { Listed } from "./arrange.ts";
import { type Judgement, webSiteOf } from "./row.ts";

export interface Group {
  /** Names it among the groups of both kinds. */
  readonly key: string;
  /** Null for a group of one domain. */
  readonly cause: string | null;
  readonly members: Listed[];
  /** That of its worst link. */
  worst: Judgement;
  count: number;
}

/** What is wrong with a link, in a few words; "" if nothing was found. */
export function causeOf({ codes: [code], host }: Judgement): string {
  if (code === undefined) return "";
  if (host?.risk === "lookalike" && host.findings[0]?.code === code) return `Imitates ${host.imitates}`;
  const { title, explanation } = findingEntry(code);
  // A validation error has only the standard's name for a title.
  return title === code ? explanation.replace(/(?:[.,:;] |\.$).*/, "") : title;
}

function gather(rows: readonly Listed[], nameOf: (listed: Listed) => Pick<Group, "key" | "cause">): Group[] {
  const groups = new Map<string, Group>();
  for (const listed of rows) {
    const name = nameOf(listed);
    const { judgement } = listed.row;
    const group = groups.get(name.key) ?? { ...name, members: [], worst: judgement, count: 0 };
    if (weightOf(judgement) < weightOf(group.worst)) group.worst = judgement;
    group.members.push(listed);
    group.count += listed.count;
    groups.set(name.key, group);
  }
  return [...groups.values()];
}

/** Worst first. A link stands under its worst finding only. */
export function byCause(rows: readonly Listed[]): Group[] {
  return gather(rows, ({ row: { judgement } }) => {
    const cause = causeOf(judgement);
    return { key: `${judgement.impact} ${cause}`, cause };
  }).sort((a, b) => weightOf(a.worst) - weightOf(b.worst));
}

/** The key is the registrable domain. The page's own comes first, then the most used; links to no site come last. */
export function byDomain(rows: readonly Listed[], ownSite: string): Group[] {
  const place = ({ key }: Group) => (key === "" ? 2 : key === ownSite ? 0 : 1);
  return gather(rows, ({ row }) => ({ key: webSiteOf(row), cause: null })).sort(
    (a, b) => place(a) - place(b) || b.count - a.count,
  );
}
