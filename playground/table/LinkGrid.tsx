import type { Occurrence } from "@core/page";
import { useVirtualizer } from "@tanstack/react-virtual";
import { type KeyboardEvent, useEffect, useId, useRef, useState } from "react";
import { changeView, send, useLinkTable } from "./client.ts";
import { COLUMNS, GroupCells, LinkCells } from "./LineCells.tsx";
import type { Line, Snapshot } from "./model/protocol.ts";

/** The worker sends this many lines beyond the visible ones on each side, so that scrolling shows no gaps. */
const MARGIN = 30;

function Header({ height }: { height: number }) {
  const { sort, reversed } = useLinkTable((state) => state.view);
  return (
    <thead className="sticky top-0 z-10 block bg-bar shadow-[0_1px_var(--color-line)]">
      <tr aria-rowindex={1} className="flex" style={{ height }}>
        {COLUMNS.map(({ key, label, className }) => (
          <th
            key={key}
            scope="col"
            aria-sort={sort !== key ? undefined : reversed ? "descending" : "ascending"}
            className={className}
          >
            <button
              type="button"
              title={`Sort by ${label.toLowerCase()}`}
              className="size-full truncate px-1.5 text-muted [text-align:inherit] hover:bg-chosen"
              onClick={() => changeView({ sort: key, reversed: sort === key && !reversed })}
            >
              <span className={key === "severity" ? "sr-only" : ""}>{label}</span>
              <span aria-hidden>{sort === key ? (reversed ? " ▴" : " ▾") : key === "severity" && "!"}</span>
            </button>
          </th>
        ))}
      </tr>
    </thead>
  );
}

export interface GridActions {
  /** The pointer or the keyboard is on a link, or has left it. */
  readonly onPoint?: (occurrence: Occurrence | null) => void;
  /** Enter or a double click. */
  readonly onActivate?: (occurrence: Occurrence) => void;
}

export function LinkGrid({ snapshot, onPoint, onActivate }: GridActions & { snapshot: Snapshot }) {
  const { lineCount, lines, start, cursor } = snapshot;
  const id = useId();
  const scroller = useRef<HTMLTableElement>(null);
  const [height] = useState(() =>
    Math.max(24, Math.round(Number.parseFloat(getComputedStyle(document.body).fontSize) * 1.8)),
  );
  const virtualizer = useVirtualizer({
    count: lineCount,
    getScrollElement: () => scroller.current,
    estimateSize: () => height,
    overscan: 4,
    scrollMargin: height,
    scrollPaddingStart: height,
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
  const detailed = snapshot.selection !== null;
  useEffect(() => {
    if (detailed) scroller.current?.querySelector('[aria-selected="true"]')?.scrollIntoView({ block: "nearest" });
  }, [detailed]);

  const activate = (line: Line | undefined) => {
    if (line?.kind === "link") onActivate?.(line.first);
    else send({ type: "collapse" });
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.target !== event.currentTarget) return;
    const page = Math.max(1, Math.floor(event.currentTarget.clientHeight / height) - 2);
    const by = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page, Home: -lineCount, End: lineCount }[
      event.key
    ];
    if (by !== undefined) send({ type: "move", by });
    else if (event.key === "ArrowLeft" || event.key === "ArrowRight")
      send({ type: "collapse", collapsed: event.key === "ArrowLeft" });
    else if (event.key === "Enter") activate(lines[cursor - start]);
    else if (event.key === "Escape" && cursor >= 0) send({ type: "select", key: null });
    else return;
    following.current = true;
    event.preventDefault();
    // DevTools would open its console drawer on Escape.
    event.stopPropagation();
  };

  return (
    <table
      ref={scroller}
      // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: ARIA's grid pattern is built on a table
      role="grid"
      tabIndex={0}
      aria-label="Links"
      aria-rowcount={lineCount + 1}
      aria-activedescendant={
        items.some(({ index }) => index === cursor) && lines[cursor - start] ? `${id}-${cursor}` : undefined
      }
      onKeyDown={onKeyDown}
      onWheel={() => {
        following.current = false;
      }}
      onPointerLeave={() => onPoint?.(null)}
      className="@container block min-h-0 min-w-0 flex-1 overflow-y-auto"
    >
      <Header height={height} />
      <tbody className="relative block" style={{ height: lineCount * height }}>
        {items.map(({ index }) => {
          const line = lines[index - start];
          return (
            line && (
              <tr
                key={line.key}
                id={`${id}-${index}`}
                aria-rowindex={index + 2}
                aria-selected={index === cursor}
                title={line.kind === "link" ? (line.verdict ?? undefined) : undefined}
                style={{ height, transform: `translateY(${index * height}px)` }}
                className={`absolute inset-x-0 flex cursor-default items-center border-b border-line/50 hover:bg-bar aria-selected:bg-chosen aria-selected:shadow-[inset_3px_0_var(--color-accent)] ${line.kind === "group" ? "bg-bar" : ""}`}
                onPointerEnter={() => onPoint?.(line.kind === "link" ? line.first : null)}
                onClick={() => {
                  following.current = false;
                  send({ type: "select", key: line.key });
                  if (line.kind === "group") activate(line);
                }}
                onDoubleClick={() => line.kind === "link" && activate(line)}
              >
                {line.kind === "link" ? <LinkCells line={line} /> : <GroupCells line={line} />}
              </tr>
            )
          );
        })}
      </tbody>
    </table>
  );
}
