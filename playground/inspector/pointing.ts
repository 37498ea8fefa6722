import { overlaps, type Span } from "@core/text";
import { create } from "zustand";

/** The characters of the input that the pointer or the focus is on, in whichever view. */
interface Pointing {
  readonly spans: readonly Span[];
  /** Rows light up for the input, and the input for rows; rows do not light each other. */
  readonly source: "input" | "row";
}

export const usePointing = create<Pointing>(() => ({ spans: [], source: "row" }));

export function touches(a: Span, b: Span): boolean {
  return overlaps(a, b) || (a.start === b.start && a.end === b.end);
}

export function pointAt(spans: readonly Span[], source: Pointing["source"]): void {
  usePointing.setState({ spans, source });
}

/** Props for a row that stands for some characters of the input. */
export function usePointable(...candidates: (Span | null)[]) {
  const spans = candidates.filter((span) => span !== null);
  const lit = usePointing(
    (state) => state.source === "input" && spans.some((own) => state.spans.some((span) => touches(own, span))),
  );
  const enter = () => pointAt(spans, "row");
  const leave = () => pointAt([], "row");
  return { "data-lit": lit, onPointerEnter: enter, onPointerLeave: leave, onFocus: enter, onBlur: leave };
}
