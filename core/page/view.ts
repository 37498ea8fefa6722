import type { Severity } from "../findings/entry.ts";

export type SortKey = "severity" | "url" | "host" | "element" | "text" | "count";

/** What the user chose in the toolbar. */
export interface TableView {
  readonly search: string;
  readonly regex: boolean;
  /** Empty for all. */
  readonly severities: readonly Severity[];
  /** Only the links with a finding that the rules ignore. */
  readonly ignored: boolean;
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
  ignored: false,
  finding: "",
  element: "",
  party: "",
  sort: "severity",
  reversed: false,
  grouped: false,
  foldSimilar: false,
  revealPasswords: false,
};
