import type { Report } from "@core/report";
import { countOf, describeLimit, LIMITS } from "@core/text";
import { lazy, type ReactNode } from "react";
import { Boundary } from "../inspector/parts/Boundary.tsx";
import { Notice } from "../inspector/parts/Notice.tsx";
import { SettingsProblem } from "../inspector/settings/SettingsProblem.tsx";
import { changeView, useLinkTable } from "./client.ts";
import { type GridActions, LinkGrid } from "./LinkGrid.tsx";
import type { Selection, Snapshot } from "./model/protocol.ts";
import { Split } from "./Split.tsx";
import { StatusBar } from "./StatusBar.tsx";
import { Toolbar, type ToolbarProps } from "./Toolbar.tsx";

// The parsers and their tables load with the first selection, so that the table does not wait for them.
const Detail = lazy(() => import("./Detail.tsx"));

interface Props extends GridActions, ToolbarProps {
  /** What the source of the links could not do. */
  readonly notices?: ReactNode;
  /** How far a check has come, beside the counts. */
  readonly progress?: ReactNode;
  /** What it cannot see, at the end of the counts. */
  readonly gaps?: ReactNode;
  /** True while the source is still looking for links. */
  readonly scanning?: boolean;
  /** True when the source could see nothing, so that a count of zero would mislead. */
  readonly blocked?: boolean;
  /** True when a part of the source could not be read, so that "no problems" would mislead. */
  readonly partial?: boolean;
  readonly selectionActions?: (selection: Selection) => ReactNode;
  /** Stands at the top of the details. */
  readonly lead?: (report: Report) => ReactNode;
  readonly requestActions?: (selection: Selection) => ReactNode;
}

function Empty({ snapshot: { summary, matching, elsewhere } }: { snapshot: Snapshot }) {
  if (matching > 0 || summary.links === 0) return null;
  return (
    <p className="flex-[9] p-2 text-muted">
      {elsewhere === 0
        ? "No link matches the filters."
        : elsewhere === summary.links
          ? `No problem was found${summary.outcomes.unchecked > 0 ? ", but not every link has been requested" : ""}. `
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
export function LinkBrowser({
  controls,
  actions,
  progress,
  onCheck,
  notices,
  gaps,
  scanning = false,
  blocked = false,
  partial = false,
  selectionActions,
  requestActions,
  lead,
  beforeCopy,
  onPoint,
  linkActions = [],
  askSelectors,
}: Props) {
  const snapshot = useLinkTable((state) => state.snapshot);
  const failed = useLinkTable((state) => state.failed);
  const selection = snapshot?.selection;
  return (
    <div className="@container flex h-full flex-col">
      <Toolbar controls={controls} actions={actions} askSelectors={askSelectors} />
      <StatusBar
        isTab={onCheck !== undefined}
        scanning={scanning}
        blocked={blocked}
        partial={partial || failed || Boolean(snapshot?.summary.omitted)}
      >
        {progress}
        {gaps}
      </StatusBar>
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
            {snapshot && (
              <LinkGrid
                snapshot={snapshot}
                onPoint={onPoint}
                onCheck={onCheck}
                beforeCopy={beforeCopy}
                linkActions={linkActions}
              />
            )}
            {snapshot && <Empty snapshot={snapshot} />}
          </Boundary>
        }
        detail={
          selection && (
            <Boundary name="detail view" resetKey={selection.key}>
              <Detail selection={selection} lead={lead} requestActions={requestActions?.(selection)}>
                {selectionActions?.(selection)}
              </Detail>
            </Boundary>
          )
        }
      />
    </div>
  );
}
