// What the views and the worker say to each other. The worker owns every link; the views get one window of rows.

import type { Call, DocumentContext, Link } from "@core/links";
import type { Occurrence, Outcome, Summary, TableView, TabSession, Written } from "@core/page";
import type { Layout } from "./layout.ts";
import type { groupLine, linkLine } from "./lines.ts";

export type LinkLine = Readonly<ReturnType<typeof linkLine>>;
export type GroupLine = Readonly<ReturnType<typeof groupLine>>;
export type Line = LinkLine | GroupLine;

/** Whether a link works, and whether a check could tell. */
export interface Standing {
  readonly outcome: Outcome | null;
  /** Why it was not checked; "" if it was. */
  readonly reason: string;
  readonly isCheckable: boolean;
}

/** Enough to find out where a link was written. */
export interface Traceable {
  readonly key: number;
  /** Finds its row again. */
  readonly identity: string;
  readonly link: Link;
  readonly context: DocumentContext;
  /** Its first element, unless it has none or its page has left the tab. */
  readonly element: Occurrence | undefined;
  readonly stack: readonly Call[] | undefined;
  readonly isEarlier: boolean;
}

/** Enough to work out the selected link's Report again. */
export interface Selection extends Traceable, Standing {
  readonly written: Written | undefined;
  readonly page: string;
  /** The domain on the page that this link imitates, if any. */
  readonly peer: string | undefined;
  /** The other links that are listed in its row, and the pages that they stand in: the first few of each. */
  readonly similar: readonly string[];
  readonly pages: readonly string[];
  /** The first few that are in the tab. */
  readonly occurrences: readonly Occurrence[];
}

export interface Snapshot extends Pick<Layout, "scope" | "matching" | "elsewhere" | "columns"> {
  /** The number of commands that this snapshot reflects. */
  readonly serial: number;
  readonly summary: Summary;
  readonly lineCount: number;
  readonly start: number;
  readonly lines: readonly Line[];
  /** The line with the keyboard cursor, or -1. */
  readonly cursor: number;
  /** The other end of the selected lines. */
  readonly anchor: number;
  readonly selection: Selection | null;
  /** The links of the elements that were last picked. */
  readonly picked: readonly Selection[];
  /** The problems on screen whose source has not been looked for since the page last changed. */
  readonly untraced: readonly Traceable[];
  /** The log does not reach back to the start of the page. */
  readonly isLogLate: boolean;
  /** Requests past the requestsPerPage limit. */
  readonly droppedRequests: number;
  /** Earlier pages past the limits of a preserved log. */
  readonly droppedPages: number;
  readonly searchError: string | null;
}

/** By document, then by the id of an element. */
export type PageSelectors = ReadonlyMap<number, ReadonlyMap<number, string>>;

/** Which links a check is for. */
export type Reach = "own" | "other" | "failed" | "selected";

/** Of the links, or of what is known of them. */
export type Change = Parameters<TabSession["apply"]>[0];

export type Command =
  | Change
  | {
      readonly type: "traced";
      readonly found: readonly (readonly [identity: string, Written])[];
      readonly isChosen: boolean;
    }
  | { readonly type: "pick"; readonly elements: readonly Occurrence[] }
  | { readonly type: "view"; readonly view: TableView }
  | { readonly type: "window"; readonly start: number; readonly end: number }
  | { readonly type: "select"; readonly key: Line["key"] | null; readonly extend?: boolean }
  | { readonly type: "move"; readonly by: number; readonly extend?: boolean }
  | { readonly type: "select-all" }
  | { readonly type: "collapse"; readonly collapsed?: boolean };

/** A call of one of the table's methods. */
export interface Question {
  readonly call: number;
  readonly method: "snapshot" | "copy" | "plan" | "traceable" | "file" | "isModule";
  readonly parameters: readonly unknown[];
}

export type Reply = { readonly snapshot: Snapshot } | { readonly call: number; readonly answer: unknown };

/** True for a command that tells of a change in the page, and not of one by the user. */
export function isFromPage({ type }: Command): boolean {
  return /^(?:links|document|drop|requests|checked|module)$/.test(type);
}
