import type { FindingEntry } from "../findings/entry.ts";
import { finding } from "../findings/finding.ts";
import type { Span } from "../span.ts";
import type { HostMark } from "./analysis.ts";
import type { HostFinding, HostFindingCode } from "./catalog.ts";
import type { SiteParts } from "./names/site.ts";

/** One finding about a host, and the characters it rests on. Spans are in the host's Unicode form. */
export interface Evidence {
  readonly finding: HostFinding;
  readonly marks: readonly HostMark[];
  /** The part of the host that the finding accounts for. */
  readonly covers: Span;
}

/** The finding runs from the first offending mark to the last, or over `covers` if there is none. */
export function evidence(
  entry: FindingEntry<HostFindingCode>,
  message: string,
  covers: Span,
  marks: readonly HostMark[] = [],
): Evidence {
  const offending = marks.filter((mark) => mark.offending);
  const span = { start: offending[0]?.start ?? covers.start, end: offending.at(-1)?.end ?? covers.end };
  return { finding: finding(entry, message, span), marks, covers };
}

const TAMPERING = new Set<HostFindingCode>([
  "mixed-scripts",
  "mixed-numbers",
  "restricted-character",
  "punctuation-lookalike",
]);

/** True for a fault that a word does not have by chance, as it can look Latin by chance. */
export function isTampering({ finding }: Evidence): boolean {
  return TAMPERING.has(finding.code);
}

/** A host that is being held against the targets. Both forms are without a trailing dot. */
export interface Suspect {
  readonly ascii: string;
  readonly unicode: string;
  readonly site: SiteParts;
  /** What makes its labels deceptive in themselves. */
  readonly faults: readonly Evidence[];
}

/** Where the label that the owner registered stands in the Unicode form: "example" of www.example.co.uk. */
export function registeredSpan({ ascii, unicode, site }: Suspect): Span {
  const { subdomain } = site;
  const before =
    subdomain !== null && ascii !== unicode ? unicode.split(".", subdomain.split(".").length).join(".") : subdomain;
  const start = before === null ? 0 : before.length + 1;
  const dot = unicode.indexOf(".", start);
  return { start, end: dot < 0 ? unicode.length : dot };
}
