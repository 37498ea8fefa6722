import { useVirtualizer } from "@tanstack/react-virtual";
import { type KeyboardEvent, use, useEffect, useId, useRef, useState } from "react";
import { copySelected, send, upToDate, useLinkTable } from "./client.ts";
import { useColumns } from "./columns.ts";
import { GroupCells } from "./GroupCells.tsx";
import { Header } from "./Header.tsx";
import { LinkCells } from "./LineCells.tsx";
import type { Line, Snapshot } from "./model/protocol.ts";
import { RowMenu } from "./RowMenu.tsx";
import { TabContext } from "./tab.ts";

/** The worker sends this many lines beyond the visible ones on each side, so that scrolling shows no gaps. */
const MARGIN = 30;
/** In pixels. */
const HEADER = 24;

export function LinkGrid({ snapshot }: { snapshot: Snapshot }) {
  const tab = use(TabContext);
  const { lineCount, lines, start, cursor, anchor } = snapshot;
  const columns = useColumns(snapshot.columns, snapshot.scope);
  const isSelected = (index: number) => index >= Math.min(cursor, anchor) && index <= Math.max(cursor, anchor);
  // The worker may take a while to select a right-clicked line, and its menu must not be that of the line before.
  const [clicked, setClicked] = useState<Line | null>(null);
  const id = useId();
  const scroller = useRef<HTMLTableElement>(null);
  const [height] = useState(() => Math.round(Number.parseFloat(getComputedStyle(document.body).fontSize) * 1.75));
  const virtualizer = useVirtualizer({
    count: lineCount,
    getScrollElement: () => scroller.current,
    estimateSize: () => height,
    overscan: 4,
    scrollMargin: HEADER,
    scrollPaddingStart: HEADER,
  });
  const items = virtualizer.getVirtualItems();
  const first = Math.floor((items[0]?.index ?? 0) / 10) * 10;
  const last = Math.ceil((items.at(-1)?.index ?? 0) / 10) * 10;
  useEffect(() => send({ type: "window", start: Math.max(0, first - MARGIN), end: last + MARGIN }), [first, last]);

  // Only a key press scrolls. Links that arrive above the cursor move it too, and must not.
  const following = useRef(false);
  useEffect(() => {
    if (following.current && cursor >= 0) virtualizer.scrollToIndex(cursor);
  }, [cursor, virtualizer]);

  // A new search, filter or order is read from its top, where the worst links are.
  useEffect(
    () =>
      useLinkTable.subscribe(({ view }, { view: before }) => {
        if (view === before || view.revealPasswords !== before.revealPasswords) return;
        following.current = false;
        scroller.current?.scrollTo(0, 0);
      }),
    [],
  );

  // The detail view can open over the row that was clicked.
  const room = virtualizer.scrollRect?.height;
  useEffect(() => {
    const at = useLinkTable.getState().snapshot?.cursor ?? -1;
    if (room !== undefined && at >= 0) virtualizer.scrollToIndex(at);
  }, [room, virtualizer]);

  const activate = (line: Line | undefined) => {
    if (line?.kind !== "link") send({ type: "collapse" });
    else if (line.hasElement) tab?.elementActions[0]?.run(line.first);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.target !== event.currentTarget) return;
    const page = Math.max(1, Math.floor(event.currentTarget.clientHeight / height) - 2);
    const by = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page, Home: -lineCount, End: lineCount }[
      event.key
    ];
    const shortcut = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : null;
    if (by !== undefined) send({ type: "move", by, extend: event.shiftKey });
    else if (shortcut === "c" && cursor >= 0) void copySelected("link");
    else if (shortcut === "a") send({ type: "select-all" });
    else if (event.key === "ArrowLeft" || event.key === "ArrowRight")
      send({ type: "collapse", collapsed: event.key === "ArrowLeft" });
    else if (event.key === "Enter") upToDate().then((now) => activate(now.lines[now.cursor - now.start]));
    else if (event.key === "Escape" && cursor >= 0) send({ type: "select", key: null });
    else return;
    following.current = true;
    event.preventDefault();
    // DevTools would open its console drawer on Escape.
    event.stopPropagation();
  };

  return (
    <RowMenu line={clicked ?? lines[cursor - start]} selected={clicked ? 1 : Math.abs(cursor - anchor) + 1}>
      <table
        ref={scroller}
        // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: ARIA's grid pattern is built on a table
        role="grid"
        tabIndex={0}
        aria-label="Links"
        aria-multiselectable
        aria-rowcount={lineCount + 1}
        aria-activedescendant={
          items.some(({ index }) => index === cursor) && lines[cursor - start] ? `${id}-${cursor}` : undefined
        }
        onKeyDown={onKeyDown}
        onContextMenuCapture={() => setClicked(null)}
        onWheel={() => {
          following.current = false;
        }}
        onPointerLeave={() => tab?.point(null)}
        className="@container block min-h-0 min-w-0 flex-1 overflow-x-hidden overflow-y-auto select-none"
      >
        <Header columns={columns} height={HEADER} />
        <tbody className="relative block" style={{ height: lineCount * height }}>
          {items.map(({ index }) => {
            const line = lines[index - start];
            return (
              line && (
                <tr
                  key={line.key}
                  id={`${id}-${index}`}
                  aria-rowindex={index + 2}
                  aria-selected={isSelected(index)}
                  title={line.kind === "link" ? (line.verdict ?? (line.reason || undefined)) : undefined}
                  style={{ height, transform: `translateY(${index * height}px)` }}
                  className={`absolute inset-x-0 flex cursor-default items-center border-b border-line/50 hover:bg-bar aria-selected:bg-chosen aria-selected:shadow-[inset_3px_0_var(--color-accent)] ${line.kind === "group" ? "bg-bar" : ""}`}
                  onPointerEnter={() => tab?.point(line.kind === "link" ? line.first : null)}
                  onClick={({ shiftKey }) => {
                    following.current = false;
                    send({ type: "select", key: line.key, extend: shiftKey });
                    if (line.kind === "group" && !shiftKey) activate(line);
                  }}
                  onContextMenu={() => {
                    if (cursor !== anchor && isSelected(index)) return;
                    setClicked(line);
                    send({ type: "select", key: line.key });
                  }}
                  onDoubleClick={() => line.kind === "link" && activate(line)}
                >
                  {line.kind === "link" ? (
                    <LinkCells line={line} columns={columns} />
                  ) : (
                    <GroupCells line={line} columns={columns} />
                  )}
                </tr>
              )
            );
          })}
        </tbody>
      </table>
    </RowMenu>
  );
}
