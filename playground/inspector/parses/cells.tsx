// What the table of both parses shows of one value.

import type { Component } from "@core/report";
import type { ReactNode } from "react";
import { Value, Word } from "../parts/Text.tsx";
import { Changed } from "./Changed.tsx";

export const CELL = "border-l border-line";
export const Arrow = () => <span className="text-muted">→ </span>;

/** Any other change to a host leaves nothing to line up. */
const isRecased = (raw: string, normalized: string) => raw.toLowerCase() === normalized;

interface CellProps {
  readonly value: Component;
  readonly isHost: boolean;
  readonly limit: number | undefined;
}

export function Result({ value: { raw, normalized }, ...look }: CellProps) {
  if (normalized === null) return <Word>none</Word>;
  if (raw === normalized) return <Word>unchanged</Word>;
  if (raw !== null && (!look.isHost || isRecased(raw, normalized)))
    return <Changed text={normalized} other={raw} limit={look.isHost ? undefined : look.limit} />;
  return <Value {...look}>{normalized}</Value>;
}

function Written({ value: { raw, normalized }, ...look }: CellProps) {
  if (raw === null && normalized !== null) return <Word>not written</Word>;
  if (raw !== null && normalized !== null && raw !== normalized && !look.isHost)
    return <Changed text={raw} other={normalized} limit={look.limit} />;
  return <Value {...look}>{raw}</Value>;
}

/** Raw beside normalized, or the one value if nothing changed. */
export function Pair(props: CellProps) {
  return (
    <div className="flex flex-wrap items-baseline gap-x-2">
      <span className="max-w-full">
        <Written {...props} />
      </span>
      {props.value.raw !== props.value.normalized && (
        <span className="max-w-full">
          <Arrow />
          <Result {...props} />
        </span>
      )}
    </div>
  );
}

/** A value that both standards give. It is printed once, and may run on into WHATWG's column. */
export function Shared({ children }: { children: ReactNode }) {
  return (
    <td colSpan={2} className={`${CELL} pr-0!`}>
      <div className="flex">
        <div className="min-w-[calc(50%-0.25rem-1px)] pr-2">{children}</div>
        <span className="-my-0.5 shrink-0 border-l border-line px-2 py-0.5 text-muted">
          <span aria-hidden className="font-mono">
            =
          </span>{" "}
          <span className="text-sm">the same</span>
        </span>
      </div>
    </td>
  );
}
