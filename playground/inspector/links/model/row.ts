import type { Severity } from "../../../../core/findings/catalog.ts";
import type { FindingCode } from "../../../../core/findings/finding.ts";
import type { HostAnalysis } from "../../../../core/host/analysis.ts";
import type { Report } from "../../../../core/inspect/report.ts";
import type { DocumentContext, Link } from "../../../../core/links/link.ts";
import type { Occurrence } from "./protocol.ts";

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
  /** Worked out when links are folded by it. */
  fingerprint?: string;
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
