import type { Severity } from "../findings/entry.ts";
import type { HostAnalysis } from "../host/analysis.ts";
import type { FindingCode } from "../inspect/catalog.ts";
import type { Report } from "../inspect/report.ts";
import type { DocumentContext, Link } from "../links/link.ts";
import { canonicalizer, orNull } from "../toolkit/canonical/canonicalize.ts";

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
  readonly verdict: string | null;
  readonly codes: readonly FindingCode[];
  readonly href: string | null;
  readonly host: HostAnalysis | null;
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
  readonly link: Link;
  readonly context: DocumentContext;
  readonly entries: Set<Entry>;
  judgement: Judgement;
  /** Worked out when similar links are first folded. */
  foldKey?: string;
}

const NO_CODES: readonly FindingCode[] = [];

export function judgementOf({ severity, verdict, findings, whatwg, host }: Report): Judgement {
  const quiet = severity === null;
  return {
    severity,
    verdict: quiet ? null : verdict,
    codes: quiet ? NO_CODES : findings.map(({ code }) => code),
    href: whatwg.href,
    host,
  };
}

const dedupe = canonicalizer({ preset: "dedupe" });

/**
 * The text that a fingerprint is the hash of, which folds the same links without the hashing. A link that
 * browsers refuse folds with no other: its identity holds a newline, which no canonical form does.
 */
export function foldKeyOf(row: Row): string {
  const { href } = row.judgement;
  row.foldKey ??= (href && orNull(() => dedupe(href))) ?? row.identity;
  return row.foldKey;
}

export function siteOfRow({ judgement: { host } }: Row): string {
  return host?.registrableDomain ?? host?.ascii ?? "";
}

/** The first text that any of the folded links has. */
export function textOfRow({ link, entries }: Row): string {
  if (link.text !== "") return link.text;
  for (const entry of entries) if (entry.link.text !== "") return entry.link.text;
  return "";
}

export function elementLabel({ element, attribute }: Link): string {
  return attribute === "" || attribute === "href" || attribute === "src" ? element : `${element} ${attribute}`;
}
