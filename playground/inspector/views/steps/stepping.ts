import type { Trace } from "@core/steps";
import { type RefObject, useEffect, useEffectEvent, useLayoutEffect, useState } from "react";

export type Move = "first" | "previousState" | "previous" | "next" | "nextState" | "last" | "nextError";

export interface Player {
  readonly playing: boolean;
  toggle(): void;
  /** Goes to a step, and pauses. */
  go(index: number): void;
}

/** Milliseconds on a step that only adds a character, and on one that takes longer to read. */
const BRIEF = 300;
const LONG = 1200;

function dwellAt({ steps }: Trace, index: number): number {
  const step = steps[index];
  const routine = step?.host === null && step.errors.length === 0 && step.state === steps[index + 1]?.state;
  return routine && step.changes.length === 1 ? BRIEF : LONG;
}

export function usePlayer(trace: Trace, index: number, show: (index: number) => void): Player {
  // Playing belongs to one trace, so an edit of the URL ends it.
  const [played, setPlayed] = useState<Trace | null>(null);
  const last = trace.steps.length - 1;
  const playing = played === trace && index < last;
  const advance = useEffectEvent(() => {
    if (index + 1 === last) setPlayed(null);
    show(index + 1);
  });
  useEffect(() => {
    if (!playing) return;
    const timer = setTimeout(advance, dwellAt(trace, index));
    return () => clearTimeout(timer);
  }, [playing, trace, index]);
  return {
    playing,
    toggle() {
      setPlayed(playing ? null : trace);
      if (index === last) show(0);
    },
    go(target) {
      setPlayed(null);
      if (target !== index) show(target);
    },
  };
}

const KEYS: Partial<Record<string, Move>> = {
  ArrowLeft: "previous",
  ArrowRight: "next",
  "Shift+ArrowLeft": "previousState",
  "Shift+ArrowRight": "nextState",
  Home: "first",
  End: "last",
};

export function shortcutOf(move: Move): string | undefined {
  return Object.keys(KEYS).find((key) => KEYS[key] === move);
}

/** The keys work with the focus inside `root`. The arrows also work with it nowhere, as in a link just opened. */
export function useStepKeys(root: RefObject<HTMLElement | null>, onMove: (move: Move) => void): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const { key, target } = event;
    const move = KEYS[event.shiftKey ? `Shift+${key}` : key];
    if (move === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    const inside = target instanceof Node && root.current?.contains(target);
    if (!inside && !(target === document.body && key.startsWith("Arrow"))) return;
    event.preventDefault();
    onMove(move);
  });
  // Before the first paint, or a key pressed as the view appears is lost.
  useLayoutEffect(() => {
    const listener = (event: KeyboardEvent) => onKeyDown(event);
    document.addEventListener("keydown", listener);
    return () => document.removeEventListener("keydown", listener);
  }, []);
}
