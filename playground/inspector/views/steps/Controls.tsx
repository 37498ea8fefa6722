import {
  ChevronFirst,
  ChevronLast,
  ChevronLeft,
  ChevronRight,
  ChevronsLeft,
  ChevronsRight,
  Pause,
  Play,
} from "lucide-react";
import type { ReactNode } from "react";
import { SeverityIcon } from "../../parts/Severity.tsx";
import { type Move, type Player, shortcutOf } from "./stepping.ts";

const BUTTON =
  "button inline-flex items-center justify-center gap-1 aria-disabled:cursor-default aria-disabled:text-edge pointer-coarse:min-h-9";

const ICON = { size: "1.1em", viewBox: "3 3 18 18" };

interface Props {
  readonly index: number;
  readonly targets: Record<Move, number>;
  readonly player: Player;
}

export function Controls({ index, targets, player }: Props) {
  // A button that leads nowhere is not `disabled`, which would drop the keyboard's focus.
  const button = (move: Move, label: string, left: ReactNode, right?: ReactNode) => {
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
        {left} {right}
      </button>
    );
  };
  return (
    <div className="flex flex-wrap items-center gap-x-3 gap-y-1.5">
      <div className="flex gap-1">
        {button("first", "First step", <ChevronFirst {...ICON} />)}
        {button("previousState", "Previous state", <ChevronsLeft {...ICON} />)}
        {button("previous", "Back", <ChevronLeft {...ICON} />, "Back")}
        {button("next", "Next", "Next", <ChevronRight {...ICON} />)}
        {button("nextState", "Next state", <ChevronsRight {...ICON} />)}
        {button("last", "Last step", <ChevronLast {...ICON} />)}
      </div>
      <div className="flex gap-1">
        <button type="button" className={`${BUTTON} w-[5.4em]`} onClick={player.toggle}>
          {player.playing ? <Pause size="1em" /> : <Play size="1em" />} {player.playing ? "Pause" : "Play"}
        </button>
        {button("nextError", "Next error", <SeverityIcon severity="warning" labelled={false} />, "Next error")}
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
