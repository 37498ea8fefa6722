import type { Label } from "../inspect/label.ts";
import type { LinkSource } from "../links/link.ts";

export const SORT_KEYS = [
  "severity",
  "url",
  "status",
  "cause",
  "host",
  "element",
  "text",
  "page",
  "written",
  "count",
] as const;
export const SCOPES = ["problems", "all", "domains"] as const;

export type SortKey = (typeof SORT_KEYS)[number];
export type Scope = (typeof SCOPES)[number];

/** What the user chose in the toolbar. */
export interface TableView {
  readonly search: string;
  readonly regex: boolean;
  /** Empty for all. */
  readonly impacts: readonly Label[];
  /** Only the links with a finding that the rules ignore. */
  readonly ignored: boolean;
  /** Only the links that work, or that were not checked. */
  readonly outcome: "" | "works" | "unchecked";
  readonly finding: string;
  readonly element: string;
  readonly source: "" | LinkSource;
  readonly party: "" | "first" | "third";
  readonly sort: SortKey;
  readonly reversed: boolean;
  /** Null leaves it to the page: its problems if it has any, or else all its links. */
  readonly scope: Scope | null;
  /** Also fold links that have one canonical form. */
  readonly foldSimilar: boolean;
  readonly revealPasswords: boolean;
}

export const DEFAULT_VIEW: TableView = {
  search: "",
  regex: false,
  impacts: [],
  ignored: false,
  outcome: "",
  finding: "",
  element: "",
  source: "",
  party: "",
  sort: "severity",
  reversed: false,
  scope: null,
  foldSimilar: false,
  revealPasswords: false,
};
