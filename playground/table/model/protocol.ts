// What the views and the worker say to each other. The worker owns every link; the views get one window of rows.
import type { Severity } from "../../../core/findings/catalog.ts";
import type { FindingCode } from "../../../core/findings/finding.ts";
import type { DocumentContext, Link } from "../../../core/links/link.ts";

/** A link with the id by which its document knows the element. One element can hold several. */
export interface FoundLink extends Link {
  readonly id: number;
}

export interface Occurrence {
  readonly document: number;
  readonly id: number;
}

export type SortKey = "severity" | "url" | "host" | "element" | "text" | "count";

/** What the user chose in the toolbar. */
export interface TableView {
  readonly search: string;
  readonly regex: boolean;
  /** Empty for all. */
  readonly severities: readonly Severity[];
  readonly finding: string;
  readonly element: string;
  readonly party: "" | "first" | "third";
  readonly sort: SortKey;
  readonly reversed: boolean;
  readonly grouped: boolean;
  /** Also fold links that have one canonical form. */
  readonly foldSimilar: boolean;
  readonly revealPasswords: boolean;
}

export const DEFAULT_VIEW: TableView = {
  search: "",
  regex: false,
  severities: [],
  finding: "",
  element: "",
  party: "",
  sort: "severity",
  reversed: false,
  grouped: false,
  foldSimilar: false,
  revealPasswords: false,
};

export interface LinkLine {
  readonly kind: "link";
  readonly key: number;
  readonly severity: Severity | null;
  readonly verdict: string | null;
  readonly url: string;
  /** The destination, in Unicode unless the name is risky, cut before its registrable domain. */
  readonly subdomain: string;
  readonly site: string;
  readonly element: string;
  readonly text: string;
  readonly count: number;
  readonly first: Occurrence;
}

export interface GroupLine {
  readonly kind: "group";
  readonly key: string;
  readonly severity: Severity | null;
  readonly site: string;
  readonly count: number;
  readonly collapsed: boolean;
}

export type Line = LinkLine | GroupLine;

/** Enough to work out the selected link's Report again. */
export interface Selection {
  readonly key: number;
  readonly link: Link;
  readonly context: DocumentContext;
  readonly page: string;
  /** The domain on the page that this link imitates, if any. */
  readonly peers: readonly string[];
  /** The first few. */
  readonly occurrences: readonly Occurrence[];
  readonly count: number;
}

export interface Summary {
  readonly links: number;
  readonly severities: Record<Severity, number>;
  readonly findings: readonly (readonly [FindingCode, number])[];
  readonly elements: readonly (readonly [string, number])[];
  /** Links past the linksPerPage limit. */
  readonly omitted: number;
  readonly shortfall: string | null;
}

export interface Snapshot {
  /** The number of commands that this snapshot reflects. */
  readonly serial: number;
  readonly summary: Summary;
  /** Links that pass the filters, and the lines they make. */
  readonly matching: number;
  readonly lineCount: number;
  readonly start: number;
  readonly lines: readonly Line[];
  /** The line with the keyboard cursor, or -1. */
  readonly cursor: number;
  readonly selection: Selection | null;
  readonly searchError: string | null;
}

export type ExportFormat = "json" | "csv";

export type Command =
  | { readonly type: "document"; readonly document: number; readonly context: DocumentContext; readonly top: boolean }
  | {
      readonly type: "links";
      readonly document: number;
      readonly added: readonly FoundLink[];
      readonly removed: readonly number[];
    }
  | { readonly type: "drop"; readonly document: number }
  | { readonly type: "protect"; readonly domains: readonly string[] }
  | { readonly type: "view"; readonly view: TableView }
  | { readonly type: "window"; readonly start: number; readonly end: number }
  | { readonly type: "select"; readonly key: Line["key"] | null }
  | { readonly type: "move"; readonly by: number }
  | { readonly type: "collapse"; readonly collapsed?: boolean }
  | { readonly type: "export"; readonly format: ExportFormat };

export type Reply =
  | { readonly type: "snapshot"; readonly snapshot: Snapshot }
  | { readonly type: "export"; readonly format: ExportFormat; readonly file: Blob };
