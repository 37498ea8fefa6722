// What the views and the worker say to each other. The worker owns every link; the views get one window of rows.

import type { DocumentContext, Link } from "@core/links";
import type { Choices, ExportFormat, FoundLink, Occurrence, Summary, TableView } from "@core/page";
import type { Severity } from "@core/report";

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

export type Command =
  | { readonly type: "document"; readonly document: number; readonly context: DocumentContext; readonly top: boolean }
  | {
      readonly type: "links";
      readonly document: number;
      readonly added: readonly FoundLink[];
      readonly removed: readonly number[];
    }
  | { readonly type: "drop"; readonly document: number }
  | { readonly type: "choices"; readonly choices: Choices }
  | { readonly type: "view"; readonly view: TableView }
  | { readonly type: "window"; readonly start: number; readonly end: number }
  | { readonly type: "select"; readonly key: Line["key"] | null }
  | { readonly type: "move"; readonly by: number }
  | { readonly type: "collapse"; readonly collapsed?: boolean }
  | { readonly type: "export"; readonly format: ExportFormat };

export type Reply =
  | { readonly type: "snapshot"; readonly snapshot: Snapshot }
  | { readonly type: "export"; readonly format: ExportFormat; readonly file: Blob };
