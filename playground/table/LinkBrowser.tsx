import { countOf, describeLimit } from "@core/text";
import { lazy, type ReactNode } from "react";
import { Boundary } from "../inspector/parts/Boundary.tsx";
import { Notice } from "../inspector/parts/Notice.tsx";
import { SettingsProblem } from "../inspector/settings/SettingsProblem.tsx";
import { useLinkTable } from "./client.ts";
import { type GridActions, LinkGrid } from "./LinkGrid.tsx";
import type { Selection, Snapshot } from "./model/protocol.ts";
import { describeSummary, Toolbar } from "./Toolbar.tsx";

// The parsers and their tables load with the first selection, so that the table does not wait for them.
const Detail = lazy(() => import("./Detail.tsx"));

interface Props extends GridActions {
  /** Buttons for the toolbar. */
  readonly actions?: ReactNode;
  /** What the source of the links could not do. */
  readonly notices?: ReactNode;
  /** True while the source is still looking for links. */
  readonly scanning?: boolean;
  /** True when the source could see nothing, so that a count of zero would mislead. */
  readonly blocked?: boolean;
  readonly selectionActions?: (selection: Selection) => ReactNode;
}

function Status({ snapshot, scanning, blocked }: { snapshot: Snapshot | null; scanning: boolean; blocked: boolean }) {
  const busy = useLinkTable((state) => state.busy) || scanning || snapshot === null;
  const filtered = snapshot !== null && snapshot.matching !== snapshot.summary.links;
  return (
    <div className="flex shrink-0 items-center gap-2 border-b border-line px-2 py-0.5">
      <p role="status" aria-busy={busy && !blocked} className="truncate">
        <b className="font-semibold">
          {blocked
            ? "Not scanned"
            : snapshot?.summary.links || !busy
              ? snapshot && describeSummary(snapshot.summary)
              : "Scanning…"}
        </b>
        {filtered && <span className="text-muted"> · {snapshot.matching.toLocaleString("en-US")} shown</span>}
      </p>
      {busy && !blocked && <progress aria-label="Scanning" className="h-1.5 w-20 shrink-0" />}
    </div>
  );
}

/** The toolbar, the table of links and the detail view. It fills its parent. */
export function LinkBrowser({
  actions,
  notices,
  scanning = false,
  blocked = false,
  selectionActions,
  onPoint,
  onActivate,
}: Props) {
  const snapshot = useLinkTable((state) => state.snapshot);
  const failed = useLinkTable((state) => state.failed);
  const selection = snapshot?.selection;
  return (
    <div className="@container flex h-full flex-col">
      <Toolbar actions={actions} />
      <Status snapshot={snapshot} scanning={scanning} blocked={blocked} />
      <div className="max-h-[40%] shrink-0 overflow-y-auto">
        {notices}
        <SettingsProblem />
        {failed && <Notice>The analysis hit an error, so this list may be incomplete.</Notice>}
        {snapshot?.summary.shortfall && <Notice>{snapshot.summary.shortfall}</Notice>}
        {snapshot?.searchError && <Notice>{snapshot.searchError}</Notice>}
        {Boolean(snapshot?.summary.omitted) && (
          <Notice>
            {countOf(snapshot?.summary.omitted ?? 0, "link")} past the {describeLimit("linksPerPage")} could not be
            listed.
          </Notice>
        )}
      </div>
      <div className="flex min-h-0 flex-1 flex-col @4xl:flex-row">
        {/* With room for only one of the two, the detail view gets it. */}
        <div className={`flex min-h-0 min-w-0 flex-1 flex-col ${selection ? "short:@max-4xl:max-h-px" : ""}`}>
          <Boundary name="table" resetKey={snapshot}>
            {snapshot && <LinkGrid snapshot={snapshot} onPoint={onPoint} onActivate={onActivate} />}
          </Boundary>
          {snapshot?.lineCount === 0 && snapshot.summary.links > 0 && (
            <p className="flex-[9] p-2 text-muted">No link matches the filters.</p>
          )}
        </div>
        {selection && (
          <div className="flex min-h-0 min-w-0 flex-[1.3] flex-col border-line @max-4xl:border-t @4xl:flex-1 @4xl:border-l">
            <Boundary name="detail view" resetKey={selection.key}>
              <Detail selection={selection}>{selectionActions?.(selection)}</Detail>
            </Boundary>
          </div>
        )}
      </div>
    </div>
  );
}
