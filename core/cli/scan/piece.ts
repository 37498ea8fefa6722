// What reading a file gives. It is all plain data, since it may come from another thread.
import type { NotCheckedReason } from "../../inspect/absence.ts";
import type { DocumentContext } from "../../links/link.ts";
import type { KnownFinding } from "./baseline.ts";
import type { Cause } from "./causes.ts";
import type { Edit } from "./edit.ts";
import type { Job } from "./jobs.ts";
import type { ScanFinding, ScanNotChecked, ScanProblem } from "./results.ts";

/** With what only the command's output needs. */
export interface Recorded extends ScanFinding {
  /** A rule or the baseline sets it aside. */
  readonly ignored?: true;
  readonly cause?: Cause | undefined;
  readonly edit?: Edit | undefined;
}

/** A link counts under its worst finding. `ignored` and `accepted` count findings. */
export const noCounts = () => ({
  files: 0,
  links: 0,
  danger: 0,
  warning: 0,
  info: 0,
  broken: 0,
  ignored: 0,
  accepted: 0,
  notChecked: 0,
  empty: 0,
  passedOver: 0,
});

export type Counts = ReturnType<typeof noCounts>;

/** What a stretch of one file gave. */
export interface Piece {
  readonly job: Job;
  readonly counts: Counts;
  readonly reasons: Partial<Record<NotCheckedReason, number>>;
  readonly notChecked: ScanNotChecked[];
  readonly findings: Recorded[];
  /** The findings that the baseline accepts. */
  readonly accepted: KnownFinding[];
  readonly json: string[];
  readonly problems: ScanProblem[];
  /** What was left out, though nothing is wrong with the file. */
  readonly notices: ScanProblem[];
  /** Advice that holds for the whole folder. */
  readonly hints: string[];
  readonly passedOver: [reason: string, example: string][];
  /** The file's anchors, and its links to those of each other file, both as JSON. anchors.ts settles them. */
  anchors?: string;
  waiting?: { readonly context: DocumentContext; readonly byFile: readonly [file: string, waiters: string][] };
}

export const newPiece = (job: Job): Piece => ({
  job,
  counts: noCounts(),
  reasons: {},
  notChecked: [],
  findings: [],
  accepted: [],
  json: [],
  problems: [],
  notices: [],
  hints: [],
  passedOver: [],
});
