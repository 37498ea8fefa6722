import type { KeyboardEvent, PointerEvent } from "react";
import { changeView, useLinkTable } from "./client.ts";
import type { Column } from "./columns.ts";
import { prefer, usePreferences } from "./preferences.ts";

const NARROWEST = 32;
const STEP = 16;

/** The left edge of a column. The link's column gives or takes the difference. */
function Edge({ column: { key, label } }: { column: Column }) {
  const widths = usePreferences((state) => state.widths);
  const boxOf = (edge: Element) => (edge.parentElement ?? edge).getBoundingClientRect();
  const resize = (width: number) => prefer({ widths: { ...widths, [key]: Math.max(NARROWEST, Math.round(width)) } });
  const onPointerMove = ({ currentTarget, pointerId, clientX }: PointerEvent) => {
    if (currentTarget.hasPointerCapture(pointerId)) resize(boxOf(currentTarget).right - clientX);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const by = { ArrowLeft: STEP, ArrowRight: -STEP }[event.key];
    if (by !== undefined) resize(boxOf(event.currentTarget).width + by);
  };
  const { [key]: width, ...others } = widths;
  return (
    <hr
      tabIndex={0}
      aria-label={`Width of ${label}`}
      aria-orientation="vertical"
      aria-valuenow={width ?? 0}
      aria-valuetext={width === undefined ? "automatic" : `${width} pixels`}
      className="absolute inset-y-0 left-0 h-full w-1.5 cursor-col-resize touch-none border-0 border-l border-line hover:border-accent"
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={onPointerMove}
      onKeyDown={onKeyDown}
      onDoubleClick={() => prefer({ widths: others })}
    />
  );
}

export function Header({ columns, height }: { columns: readonly Column[]; height: number }) {
  const { sort, reversed } = useLinkTable((state) => state.view);
  return (
    <thead className="sticky top-0 z-10 block bg-bar shadow-[0_1px_var(--color-line)]">
      <tr aria-rowindex={1} className="flex" style={{ height }}>
        {columns.map((column) => {
          const { key, label, className, style } = column;
          return (
            <th
              key={key}
              scope="col"
              aria-sort={sort !== key ? undefined : reversed ? "descending" : "ascending"}
              className={`relative ${className}`}
              style={style}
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
              {key !== "severity" && key !== "url" && <Edge column={column} />}
            </th>
          );
        })}
      </tr>
    </thead>
  );
}
