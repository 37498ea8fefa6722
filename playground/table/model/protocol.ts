// What the views and the worker say to each other. The worker owns every link; the views get one window of rows.

import type { Checked } from "@core/checking";
import type { Call, DocumentContext, Exchange, Link } from "@core/links";
import type {
  Choices,
  CopyKind,
  ExportFormat,
  FoundLink,
  Occurrence,
  Outcome,
  Plan,
  Scope,
  SortKey,
  Summary,
  TableView,
  Written,
} from "@core/page";
import type { Impact, Label, Rule, Severity } from "@core/report";

export interface LinkLine {
  readonly kind: "link";
  readonly key: number;
  readonly severity: Severity | null;
  readonly impact: Impact | null;
  readonly verdict: string | null;
  /** Its worst finding's, and that in a few words. */
  readonly code: string | null;
  readonly cause: string;
  readonly hasFix: boolean;
  /** The link as `cutForRow` cuts it. */
  readonly parts: readonly [origin: string, middle: string, telling: string];
  /** The rules that would ignore its worst finding, and the host that this one doubts. */
  readonly ignoring: readonly { readonly where: string; readonly rule: Rule }[];
  readonly doubted: string | null;
  /** The destination, in Unicode unless the name is risky, cut before its registrable domain. */
  readonly subdomain: string;
  readonly site: string;
  /** What came back, if the browser requested it. */
  readonly status: string;
  readonly outcome: Outcome | null;
  /** Why it was not checked; "" if it was. */
  readonly reason: string;
  readonly isCheckable: boolean;
  /** The page that it stands in, without the origin of the one in the tab, and how many more it stands in. */
  readonly page: string;
  readonly morePages: number;
  readonly written: Written | undefined;
  readonly element: string;
  readonly hasElement: boolean;
  readonly text: string;
  readonly count: number;
  readonly first: Occurrence;
}

export interface GroupLine {
  readonly kind: "group";
  readonly key: string;
  readonly severity: Severity | null;
  readonly impact: Impact | null;
  /** Null in a group of one domain, which has `site` instead. */
  readonly cause: string | null;
  readonly site: string;
  readonly label: Label | null;
  readonly own: boolean;
  readonly worst: string;
  /** Such as "2 broken" or "5 not checked", for a domain. */
  readonly status: string;
  readonly count: number;
  readonly collapsed: boolean;
}

export type Line = LinkLine | GroupLine;

/** Enough to find out where a link was written. */
export interface Traceable {
  readonly key: number;
  readonly link: Link;
  readonly context: DocumentContext;
  /** Its first element, unless it has none or its page has left the tab. */
  readonly element: Occurrence | undefined;
  readonly stack: readonly Call[] | undefined;
  readonly isEarlier: boolean;
}

/** Enough to work out the selected link's Report again. */
export interface Selection extends Traceable {
  readonly written: Written | undefined;
  readonly page: string;
  /** The domain on the page that this link imitates, if any. */
  readonly peers: readonly string[];
  readonly outcome: Outcome | null;
  readonly reason: string;
  readonly isCheckable: boolean;
  /** The other links that are listed in its row, and the pages that they stand in: the first few of each. */
  readonly similar: readonly string[];
  readonly pages: readonly string[];
  /** The first few that are in the tab. */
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
  /** Links that pass the filters, but are outside the scope. */
  readonly elsewhere: number;
  readonly scope: Scope;
  /** The columns in which the listed links differ, or have something to say. */
  readonly columns: readonly SortKey[];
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

export type Command =
  | { readonly type: "document"; readonly document: number; readonly context: DocumentContext; readonly top: boolean }
  | {
      readonly type: "links";
      readonly document: number;
      readonly added: readonly FoundLink[];
      readonly removed: readonly number[];
    }
  /** `left` if the frame has left the tab, and is not just being read again. */
  | { readonly type: "drop"; readonly document: number; readonly left?: boolean }
  /** The page is about to go; or its route, which ended at `time`. */
  | { readonly type: "leave"; readonly time?: number }
  | { readonly type: "reloaded" | "clear" }
  /** A dev server has run this code in place of an edited module. */
  | { readonly type: "module"; readonly url: string; readonly code: string; readonly time: number }
  /** Only a tab says this. */
  | { readonly type: "preserve"; readonly isOn: boolean }
  /** Requests of any of the tab's pages, for what they tell of their URLs. */
  | { readonly type: "answers"; readonly exchanges: readonly Exchange[] }
  | { readonly type: "checked"; readonly results: readonly Checked[]; readonly time: number }
  | {
      readonly type: "traced";
      readonly found: readonly (readonly [key: number, Written])[];
      readonly isChosen: boolean;
    }
  /** Asks for the problems that an export would hold, or for the selected links. */
  | { readonly type: "traceable"; readonly selected: boolean }
  | { readonly type: "plan"; readonly reach: Reach }
  | { readonly type: "requests"; readonly exchanges: readonly Exchange[]; readonly fresh: boolean }
  | { readonly type: "pick"; readonly elements: readonly Occurrence[] }
  | { readonly type: "choices"; readonly choices: Choices }
  | { readonly type: "view"; readonly view: TableView }
  | { readonly type: "window"; readonly start: number; readonly end: number }
  | { readonly type: "select"; readonly key: Line["key"] | null; readonly extend?: boolean }
  | { readonly type: "move"; readonly by: number; readonly extend?: boolean }
  | { readonly type: "select-all" }
  | { readonly type: "copy"; readonly kind: CopyKind }
  | { readonly type: "collapse"; readonly collapsed?: boolean }
  | { readonly type: "export"; readonly format: ExportFormat; readonly selectors: PageSelectors };

export type Reply =
  | { readonly type: "snapshot"; readonly snapshot: Snapshot }
  | { readonly type: "export"; readonly name: string; readonly file: Blob }
  | { readonly type: "plan"; readonly plan: Plan }
  | { readonly type: "traceable"; readonly links: readonly Traceable[] }
  | { readonly type: "copy"; readonly text: string };

/** True for a command that tells of a change in the page, and not of one by the user. */
export function isFromPage({ type }: Command): boolean {
  return /^(?:links|document|drop|leave|reloaded|requests|answers|checked|module)$/.test(type);
}
