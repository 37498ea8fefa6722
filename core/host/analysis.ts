import type { Finding } from "../findings/finding.ts";
import type { Span } from "../span.ts";
import type { SiteParts } from "./names/site.ts";

/** A stretch of `unicode` that the verdict rests on. */
export interface HostMark extends Span {
  /** What stands at this place in the imitated domain; null when none is imitated. */
  readonly resembles: string | null;
  /** False for characters that only line up with the imitated domain. */
  readonly offending: boolean;
}

/** What `analyzeHost` finds. The parts of the site are in ASCII. */
export interface HostAnalysis extends SiteParts {
  readonly ascii: string;
  readonly unicode: string;
  readonly kind: "domain" | "ipv4" | "ipv6";
  readonly risk: "none" | "suspicious" | "lookalike";
  /** The imitated domain, when the risk is "lookalike". */
  readonly imitates: string | null;
  /** The verdict in one sentence. */
  readonly summary: string;
  readonly marks: readonly HostMark[];
  readonly findings: readonly Finding[];
}
