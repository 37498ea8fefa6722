import { nextError, runsOf, snapshotAt, stepReading, traceUrl } from "@core/steps";
import { useEffect, useMemo, useRef } from "react";
import { Notice } from "../../parts/Notice.tsx";
import type { ViewProps } from "../props.ts";
import { Account } from "./Account.tsx";
import { Controls } from "./Controls.tsx";
import { Diagram } from "./Diagram.tsx";
import { Runs } from "./Runs.tsx";
import { usePlayer, useStepKeys } from "./stepping.ts";
import { Tape } from "./Tape.tsx";
import { VariableList } from "./VariableList.tsx";

export default function StepsView({ report: { input, base }, state, encoding, onChange }: ViewProps) {
  const trace = useMemo(() => traceUrl(input, { base, encoding }), [input, base, encoding]);
  const runs = useMemo(() => runsOf(trace), [trace]);
  const last = trace.steps.length - 1;
  const index = Math.min(Math.max(state.step, 0), last);
  const player = usePlayer(trace, index, (step) => onChange({ step }, "stepping"));
  const targets = {
    first: 0,
    previousState: runs.findLast(({ first }) => first < index)?.first ?? 0,
    previous: Math.max(index - 1, 0),
    next: Math.min(index + 1, last),
    nextState: runs.find(({ first }) => first > index)?.first ?? last,
    last,
    nextError: nextError(trace, index) ?? index,
  };
  const root = useRef<HTMLElement>(null);
  // On most screens the debugger opens below the fold.
  useEffect(() => void root.current?.closest("[role=tabpanel]")?.scrollIntoView({ block: "nearest" }), []);
  useStepKeys(root, (move) => player.go(targets[move]));

  const step = trace.steps[index];
  if (step === undefined) return null;
  return (
    <section ref={root} tabIndex={-1} aria-label="WHATWG parser steps" className="flex flex-col gap-3 outline-none">
      {trace.cut !== null && <Notice>{trace.cut}</Notice>}
      <Controls index={index} targets={targets} player={player} />
      <Tape trace={trace} step={step} onPick={(offset) => player.go(stepReading(trace, offset, index))} />
      {(input !== state.url || (base ?? "") !== state.base) && (
        <p className="text-sm text-muted">The parser reads asterisks in place of the password until you reveal it.</p>
      )}
      <div className="grid grid-cols-1 items-start gap-x-6 gap-y-3 @2xl:grid-cols-[minmax(0,1fr)_min(27rem,46%)] @2xl:grid-rows-[auto_1fr]">
        <div className="flex flex-col gap-3">
          <Account step={step} result={index === last ? trace.href : null} announce={!player.playing} />
          <VariableList variables={snapshotAt(trace, index)} changes={step.changes} />
        </div>
        <Diagram runs={runs} index={index} />
        <Runs trace={trace} runs={runs} index={index} onPick={player.go} />
      </div>
    </section>
  );
}
