import type { Step, Trace } from "@core/steps";
import { countOf, LIMITS, overlaps, type Span } from "@core/text";
import { type MouseEvent, memo, useMemo } from "react";
import { Text } from "../../parts/Text.tsx";

/** A long input is shown a page at a time. */
const PAGE = 256;

const CELL =
  "cursor-pointer border-b-2 border-[transparent] hover:bg-lit data-[place=ahead]:text-muted " +
  "data-[place=pointer]:border-ink data-[place=pointer]:bg-accent data-[place=pointer]:text-page";

/** A box keeps a combining mark or a right-to-left letter in its own place. ASCII lays out faster without one. */
const BOXED = "inline-block min-w-[1ch]";

type Place = "behind" | "pointer" | "ahead";

const Cell = memo(
  ({ offset, text, place, fault }: { offset: number; text: string; place: Place; fault?: string | undefined }) => (
    <span
      data-offset={offset}
      data-place={place}
      data-fault={fault}
      className={text < "\x80" ? CELL : `${CELL} ${BOXED}`}
    >
      {text === "" ? <span className="chip">EOF</span> : <Text>{text === " " ? "␣" : text}</Text>}
    </span>
  ),
);

/** The code points that a trace can reach, and then the end of the input. */
function cellsOf({ input, steps }: Trace) {
  const faults = new Map<number, string>();
  for (const { start, end, fatal } of steps.flatMap(({ errors }) => errors)) {
    for (let offset = start; offset < Math.min(end, LIMITS.traceLength); offset++)
      faults.set(offset, fatal ? "danger" : "warning");
  }
  const cells = [];
  let start = 0;
  for (const text of input) {
    if (start >= LIMITS.traceLength) return cells;
    cells.push({ text, start, end: start + text.length, fault: faults.get(start) });
    start += text.length;
  }
  return [...cells, { text: "", start, end: start, fault: undefined }];
}

function placeOf(cell: Span, { state, pointer }: Step): Place {
  if (state === null) return "ahead";
  if (pointer.start === pointer.end) return cell.start === cell.end ? "pointer" : "behind";
  if (overlaps(cell, pointer)) return "pointer";
  return cell.start < pointer.start ? "behind" : "ahead";
}

/** The input, with the parser's pointer on it. */
export function Tape({ trace, step, onPick }: { trace: Trace; step: Step; onPick: (offset: number) => void }) {
  const cells = useMemo(() => cellsOf(trace), [trace]);
  const at = Math.max(
    cells.findIndex((cell) => placeOf(cell, step) === "pointer"),
    0,
  );
  const from = at - (at % PAGE);
  const shown = cells.slice(from, from + PAGE);
  const before = cells[from - 1];
  const end = shown.at(-1)?.end ?? 0;
  const pick = ({ target }: MouseEvent) => {
    const offset = target instanceof Element ? target.closest("[data-offset]")?.getAttribute("data-offset") : null;
    if (offset) onPick(Number(offset));
  };
  const more = (offset: number, count: number) => (
    <span data-offset={offset} className="chip cursor-pointer">
      {countOf(count, "more character")}
    </span>
  );
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the arrow keys and the slider reach the same steps
    <figure
      aria-label="Input and pointer"
      dir="ltr"
      onClick={pick}
      className="url rounded border border-line px-2 py-1.5 text-[1.25em] leading-snug"
    >
      {before && more(before.start, before.end)}
      {shown.map((cell) => (
        <Cell key={cell.start} offset={cell.start} text={cell.text} place={placeOf(cell, step)} fault={cell.fault} />
      ))}
      {end < trace.input.length && more(end, trace.input.length - end)}
    </figure>
  );
}
