import { finalAnswer } from "../inspect/answer.ts";
import type { FindingCode } from "../inspect/catalog.ts";
import type { Label } from "../inspect/label.ts";
import { type LinkSource, SOURCES } from "../links/link.ts";
import { type Outcome, outcomeOf } from "./checking/outcome.ts";
import { hasFailed } from "./checking/plan.ts";
import type { LinkSet } from "./link-set.ts";
import { webSiteOf } from "./row.ts";

export interface Summary {
  readonly links: number;
  /** Each link counts under its worst finding. */
  readonly impacts: Record<Label, number>;
  /** The impacts that some link counts under with a danger. */
  readonly dangerous: readonly Label[];
  readonly outcomes: Record<Outcome, number>;
  /** Links that are worth checking again. */
  readonly failed: number;
  /** A link is unchecked because its server answers every address with one page. */
  readonly catchAll: boolean;
  readonly thirdParties: number;
  readonly findings: readonly (readonly [FindingCode, number])[];
  readonly elements: readonly (readonly [string, number])[];
  readonly sources: readonly (readonly [LinkSource, number])[];
  /** Findings that the rules ignore. */
  readonly ignored: number;
  /** Links past the linksPerPage limit. */
  readonly omitted: number;
  readonly shortfall: string | null;
}

function tally<Key>(counts: Map<Key, number>, key: Key, count: number): void {
  counts.set(key, (counts.get(key) ?? 0) + count);
}

export function summarize(links: LinkSet): Summary {
  const impacts = { deceptive: 0, "similar name": 0, broken: 0, insecure: 0, untidy: 0, note: 0 };
  const dangerous = new Set<Label>();
  const sites = new Set(["", links.page.site]);
  const notThird = sites.size;
  const findings = new Map<FindingCode, number>();
  const elements = new Map<string, number>();
  const sources = new Map<LinkSource, number>(SOURCES.map((source) => [source, 0]));
  const outcomes = { broken: 0, works: 0, unchecked: 0 };
  let count = 0;
  let ignored = 0;
  let failed = 0;
  let catchAll = false;
  for (const row of links.rows.values()) {
    const { judgement, link, entries } = row;
    if (judgement.label !== null) impacts[judgement.label] += entries.size;
    if (judgement.label !== null && judgement.severity === "danger") dangerous.add(judgement.label);
    const outcome = outcomeOf(row);
    if (outcome !== null) outcomes[outcome] += entries.size;
    if (link.answer !== undefined && hasFailed(row)) failed += entries.size;
    catchAll ||=
      outcome === "unchecked" && link.answer !== undefined && finalAnswer(link.answer)?.doubt === "catch-all";
    count += entries.size;
    sites.add(webSiteOf(row));
    for (const code of judgement.codes) tally(findings, code, entries.size);
    ignored += judgement.ignored * entries.size;
    tally(elements, link.element, entries.size);
    tally(sources, link.source ?? "markup", entries.size);
  }
  const byName = <Key extends string>(counts: Map<Key, number>) => [...counts].sort(([a], [b]) => a.localeCompare(b));
  return {
    links: count,
    impacts,
    dangerous: [...dangerous],
    thirdParties: sites.size - notThird,
    findings: byName(findings),
    elements: byName(elements),
    sources: [...sources].filter(([, count]) => count > 0),
    ignored,
    omitted: links.omitted,
    outcomes,
    failed,
    catchAll,
    shortfall: links.page.shortfall,
  };
}
