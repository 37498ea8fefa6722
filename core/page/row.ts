import type { Impact, Severity } from "../findings/entry.ts";
import type { HostAnalysis } from "../host/analysis.ts";
import type { FindingCode } from "../inspect/catalog.ts";
import { type Label, labelFor } from "../inspect/label.ts";
import type { Report } from "../inspect/report.ts";
import type { DocumentContext, Link } from "../links/link.ts";
import type { Call } from "../links/network/exchange.ts";
import { canonicalizer, orNull } from "../toolkit/canonical/canonicalize.ts";
import { SURE_TRACKERS } from "../toolkit/trackers.ts";
import type { Page } from "./page.ts";
import type { Written } from "./written.ts";

/** A link with the id by which its document knows the element. One element can hold several. */
export interface FoundLink extends Link {
  readonly id: number;
}

export interface Occurrence {
  readonly document: number;
  readonly id: number;
}

/** What the table keeps of a Report. Whole Reports of a large page would not fit in memory. */
export interface Judgement {
  readonly severity: Severity | null;
  readonly impact: Impact | null;
  readonly label: Label | null;
  readonly verdict: string | null;
  readonly codes: readonly FindingCode[];
  /** Where its worst finding starts, and that one's fix. */
  readonly faultAt: number | null;
  readonly fix: string | undefined;
  readonly href: string | null;
  readonly host: HostAnalysis | null;
  /** The hosts of the links inside it. */
  readonly innerHosts: readonly string[];
  /** How many of its findings the rules ignore. */
  readonly ignored: number;
  /** Whether any of its findings has this impact, and whether one that is ignored is broken. */
  readonly broken: boolean;
  readonly deceptive: boolean;
  readonly ignoredBroken: boolean;
}

/** One link in one element. */
export interface Entry extends Occurrence {
  readonly link: Link;
  readonly row: Row;
}

/** Identical links, folded. */
export interface Row {
  readonly key: number;
  /** By document, then by element, so that a link stays in its place when the page changes it. */
  readonly order: number;
  readonly identity: string;
  link: Link;
  readonly context: DocumentContext;
  readonly entries: Set<Entry>;
  judgement: Judgement;
  /** For a link of an earlier page: what judges that page's links. */
  judge?: Page | undefined;
  /** The calls that requested it. */
  stack?: readonly Call[] | undefined;
  /** Known only once someone has looked. `edition` counts the page's changes until then. */
  written?: Written & { readonly edition: number };
  /** Worked out when similar links are first folded. */
  foldKey?: string | undefined;
}

const NONE: readonly never[] = [];

export function judgementOf({ severity, verdict, findings, ignored, chain, whatwg, host }: Report): Judgement {
  const quiet = severity === null;
  return {
    severity,
    impact: findings[0]?.impact ?? null,
    label: findings[0] ? labelFor(findings[0]) : null,
    verdict: quiet ? null : verdict,
    codes: quiet ? NONE : findings.map(({ code }) => code),
    faultAt: quiet || severity === "info" ? null : (findings[0]?.start ?? null),
    fix: findings[0]?.fix,
    href: whatwg.href,
    host,
    innerHosts: chain.length === 0 ? NONE : chain.flatMap((hop) => hop.host ?? []),
    ignored: ignored.length,
    broken: findings.some(({ impact }) => impact === "broken"),
    deceptive: findings.some(({ impact }) => impact === "deceptive"),
    ignoredBroken: ignored.some(({ impact }) => impact === "broken"),
  };
}

/** Not the dedupe preset: /a and /a/, or ?ref=1 and ?ref=2, can be different resources. */
const spelling = canonicalizer({ dropTrackers: SURE_TRACKERS, dropEmptyFragment: true, sortQuery: true });

/** A link that browsers refuse folds with no other: its identity holds a newline, which no canonical form does. */
export function foldKeyOf(row: Row): string {
  const { href } = row.judgement;
  row.foldKey ??= (href && orNull(() => spelling(href))) ?? row.identity;
  return row.foldKey;
}

export function siteOfRow({ judgement: { host } }: Row): string {
  return host?.registrableDomain ?? host?.ascii ?? "";
}

/** "" for a link to no site on the web. What follows the "//" of an app's scheme is no domain. */
export function webSiteOf(row: Row): string {
  return /^(?:https?|wss?|ftp):/.test(row.judgement.href ?? "") ? siteOfRow(row) : "";
}

export function isProblem({ severity }: Judgement): boolean {
  return severity !== null && severity !== "info";
}

/** The first text that any of the folded links has. */
export function textOfRow({ link, entries }: Row): string {
  if (link.text !== "") return link.text;
  for (const entry of entries) if (entry.link.text !== "") return entry.link.text;
  return "";
}

export function elementLabel({ element, attribute }: Link): string {
  return attribute === "" || element === "style" || element === "meta" || attribute === "href" || attribute === "src"
    ? element
    : `${element} ${attribute}`;
}
