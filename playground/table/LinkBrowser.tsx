import type { Report } from "@core/report";
import { countOf, describeLimit, LIMITS } from "@core/text";
import { lazy, type ReactNode } from "react";
import { Boundary } from "../inspector/parts/Boundary.tsx";
import { Notice } from "../inspector/parts/Notice.tsx";
import { SettingsProblem } from "../inspector/settings/SettingsProblem.tsx";
import { changeView, useLinkTable } from "./client.ts";
import { LinkGrid } from "./LinkGrid.tsx";
import type { Selection, Snapshot } from "./model/protocol.ts";
import { Split } from "./Split.tsx";
import { StatusBar } from "./StatusBar.tsx";
import { Toolbar } from "./Toolbar.tsx";

// The parsers and their tables load with the first selection, so that the table does not wait for them.
const Detail = lazy(() => import("./Detail.tsx"));

interface Props {
  /** What the source of the links could not do. */
  readonly notices?: ReactNode;
  /** True while the source is still looking for links. */
  readonly scanning?: boolean;
  /** True when the source could see nothing, so that a count of zero would mislead. */
  readonly blocked?: boolean;
  /** True when a part of the source could not be read, so that "no problems" would mislead. */
  readonly partial?: boolean;
  /** True when it lacks what most pages lack, and says so itself. */
  readonly hasGaps?: boolean;
  readonly selectionActions?: (selection: Selection) => ReactNode;
  /** Stands at the top of the details. */
  readonly lead?: (report: Report) => ReactNode;
}

function Empty({ snapshot: { summary, matching, elsewhere }, isWhole }: { snapshot: Snapshot; isWhole: boolean }) {
  if (matching > 0 || summary.links === 0) return null;
  return (
    <p className="flex-[9] p-2 text-muted">
      {elsewhere === 0
        ? "No link matches the filters."
        : elsewhere === summary.links
          ? `No problem was found${isWhole ? "" : " in what was read"}${summary.outcomes.unchecked > 0 ? ", but not every link has been requested" : ""}. `
          : "No problem matches the filters. "}
      {elsewhere > 0 && (
        <button type="button" className="link" onClick={() => changeView({ scope: "all" })}>
          Show {countOf(elsewhere, "other link")}
        </button>
      )}
    </p>
  );
}

/** The toolbar, the table of links and the detail view. It fills its parent. */
export function LinkBrowser({ notices, scanning, blocked, partial, hasGaps, selectionActions, lead }: Props) {
  const snapshot = useLinkTable((state) => state.snapshot);
  const failed = useLinkTable((state) => state.failed);
  const selection = snapshot?.selection;
  const isPartial = partial || failed || Boolean(snapshot?.summary.omitted);
  // What an earlier page lacked is no longer known.
  const mayLack = scanning || blocked || hasGaps || snapshot?.summary.shortfall || snapshot?.columns.includes("page");
  const isWhole = !isPartial && !mayLack;
  return (
    <div className="@container flex h-full flex-col">
      <Toolbar />
      <StatusBar scanning={scanning} blocked={blocked} isPartial={isPartial} isWhole={isWhole} />
      <div className="max-h-[40%] shrink-0 overflow-y-auto">
        {notices}
        <SettingsProblem />
        {failed && <Notice>The analysis hit an error, so this list may be incomplete.</Notice>}
        {snapshot?.summary.shortfall && <Notice>{snapshot.summary.shortfall}</Notice>}
        {Boolean(snapshot?.droppedPages) && (
          <Notice>
            The log has let go of its oldest {countOf(snapshot?.droppedPages ?? 0, "page")}. It keeps up to{" "}
            {countOf(LIMITS.preservedPages, "page")} with {countOf(LIMITS.preservedLinks, "link")}.
          </Notice>
        )}
        {snapshot?.searchError && <Notice>{snapshot.searchError}</Notice>}
        {Boolean(snapshot?.summary.omitted) && (
          <Notice>
            {countOf(snapshot?.summary.omitted ?? 0, "link")} past the {describeLimit("linksPerPage")} could not be
            listed.
          </Notice>
        )}
      </div>
      <Split
        table={
          <Boundary name="table" resetKey={snapshot}>
            {snapshot && <LinkGrid snapshot={snapshot} />}
            {snapshot && <Empty snapshot={snapshot} isWhole={isWhole} />}
          </Boundary>
        }
        detail={
          selection && (
            <Boundary name="detail view" resetKey={selection.key}>
              <Detail selection={selection} lead={lead}>
                {selectionActions?.(selection)}
              </Detail>
            </Boundary>
          )
        }
      />
    </div>
  );
}
