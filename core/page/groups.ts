// The rows of a page, gathered by what is wrong with them or by where they lead.
import type { Impact, Severity } from "../findings/entry.ts";
import { weightOf } from "../findings/finding.ts";
import { findingEntry } from "../inspect/catalog.ts";
import type { Label } from "../inspect/label.ts";
import type { Listed } from "./arrange.ts";
import { type Judgement, webSiteOf } from "./row.ts";

export interface Group {
  /** Names it among the groups of both kinds. */
  readonly key: string;
  /** Null for a group of one domain. */
  readonly cause: string | null;
  readonly members: Listed[];
  /** Of its worst link. */
  severity: Severity | null;
  impact: Impact | null;
  label: Label | null;
  /** What is wrong with that link. */
  worst: string;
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
    const group = groups.get(name.key) ?? {
      ...name,
      members: [],
      severity: null,
      impact: null,
      label: null,
      worst: "",
      count: 0,
    };
    const { severity, impact, label } = listed.row.judgement;
    if (weightOf({ severity, impact }) < weightOf(group))
      Object.assign(group, { severity, impact, label, worst: causeOf(listed.row.judgement) });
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
  }).sort((a, b) => weightOf(a) - weightOf(b));
}

/** The key is the registrable domain. The page's own comes first, then the most used; links to no site come last. */
export function byDomain(rows: readonly Listed[], ownSite: string): Group[] {
  const place = ({ key }: Group) => (key === "" ? 2 : key === ownSite ? 0 : 1);
  return gather(rows, ({ row }) => ({ key: webSiteOf(row), cause: null })).sort(
    (a, b) => place(a) - place(b) || b.count - a.count,
  );
}
