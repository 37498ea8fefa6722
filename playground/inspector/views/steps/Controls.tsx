import type { ReactNode } from "react";
import { SeverityIcon } from "../../parts/Severity.tsx";
import { type Move, type Player, shortcutOf } from "./stepping.ts";

const BUTTON =
  "button inline-flex items-center justify-center gap-1 aria-disabled:cursor-default aria-disabled:text-edge pointer-coarse:min-h-9";

function Icon({ shape }: { shape: string }) {
  return (
    <svg viewBox="0 0 16 16" aria-hidden="true" className="size-[1.1em] fill-none stroke-current">
      <path d={shape} strokeWidth="1.8" strokeLinecap="round" strokeLinejoin="round" />
    </svg>
  );
}

interface Props {
  readonly index: number;
  readonly targets: Record<Move, number>;
  readonly player: Player;
}

export function Controls({ index, targets, player }: Props) {
  // A button that leads nowhere is not `disabled`, which would drop the keyboard's focus.
  const button = (move: Move, label: string, face: ReactNode) => {
    const keys = shortcutOf(move);
    return (
      <button
        type="button"
        className={BUTTON}
        aria-label={label}
        aria-keyshortcuts={keys}
        aria-disabled={targets[move] === index}
        title={keys ? `${label} (${keys.replace("ArrowLeft", "←").replace("ArrowRight", "→")})` : label}
        onClick={() => player.go(targets[move])}
      >
        {face}
      </button>
    );
  };
  return (
    <div className="flex flex-wrap items-center gap-x-3 gap-y-1.5">
      <div className="flex gap-1">
        {button("first", "First step", <Icon shape="M4 3v10M12 3 7 8l5 5" />)}
        {button("previousState", "Previous state", <Icon shape="M8 3 3 8l5 5M13 3 8 8l5 5" />)}
        {button(
          "previous",
          "Back",
          <>
            <Icon shape="M10 3 5 8l5 5" /> Back
          </>,
        )}
        {button(
          "next",
          "Next",
          <>
            Next <Icon shape="m6 3 5 5-5 5" />
          </>,
        )}
        {button("nextState", "Next state", <Icon shape="m3 3 5 5-5 5M8 3l5 5-5 5" />)}
        {button("last", "Last step", <Icon shape="M12 3v10M4 3l5 5-5 5" />)}
      </div>
      <div className="flex gap-1">
        <button type="button" className={`${BUTTON} w-[5.4em]`} onClick={player.toggle}>
          <Icon shape={player.playing ? "M5 3v10M11 3v10" : "M4 3v10l9-5z"} /> {player.playing ? "Pause" : "Play"}
        </button>
        {button(
          "nextError",
          "Next error",
          <>
            <SeverityIcon severity="warning" labelled={false} /> Next error
          </>,
        )}
      </div>
      <div className="flex flex-1 basis-56 items-center gap-2">
        <input
          type="range"
          aria-label="Step"
          aria-valuetext={`Step ${index} of ${targets.last}`}
          className="h-6 min-w-0 flex-1"
          max={targets.last}
          value={index}
          onChange={(event) => player.go(event.target.valueAsNumber)}
        />
        <span className="min-w-[7.5em] text-right whitespace-nowrap text-muted tabular-nums">
          Step {index} of {targets.last}
        </span>
      </div>
    </div>
  );
}
