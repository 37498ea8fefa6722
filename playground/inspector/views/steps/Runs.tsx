import type { Run, Step, Trace } from "@core/steps";
import { countOf } from "@core/text";
import { Play } from "lucide-react";
import { useState } from "react";
import { SeverityIcon } from "../../parts/Severity.tsx";
import { UrlText } from "../../parts/Text.tsx";

/** An open run lists this many steps at a time. */
const PAGE = 12;
const ROW = "flex min-h-[24px] w-full items-baseline gap-2 px-2 py-0.5 text-left hover:bg-bar";

const severityOf = (step: Step | undefined) => (step?.errors.at(-1)?.fatal ? "danger" : "warning");

interface Props {
  readonly trace: Trace;
  readonly index: number;
  readonly onPick: (index: number) => void;
}

function RunSteps({ trace, run, index, onPick }: Props & { run: Run }) {
  const from = index - ((index - run.first) % PAGE);
  const to = Math.min(from + PAGE, run.last + 1);
  const steps = trace.steps.slice(from, to).map((step, offset) => ({ ...step, number: from + offset }));
  const more = (target: number, label: string) => (
    <li>
      <button type="button" className={`${ROW} pl-11 text-accent`} onClick={() => onPick(target)}>
        {label}
      </button>
    </li>
  );
  return (
    <ol className="mb-1 ml-3 border-l border-line text-sm">
      {from > run.first && more(from - 1, countOf(from - run.first, "earlier step"))}
      {steps.map(({ number, sentence, errors }) => (
        <li key={number}>
          <button
            type="button"
            aria-current={number === index ? "step" : undefined}
            className={`${ROW} aria-[current]:bg-chosen aria-[current]:font-semibold`}
            onClick={() => onPick(number)}
          >
            <span className="min-w-7 shrink-0 text-right text-muted tabular-nums">{number}</span>
            <span className="min-w-0 flex-1 wrap-anywhere">{sentence}</span>
            {errors.length > 0 && <SeverityIcon severity={severityOf(trace.steps[number])} />}
          </button>
        </li>
      ))}
      {to <= run.last && more(to, countOf(run.last + 1 - to, "later step"))}
    </ol>
  );
}

/** The whole trace, a line for each run of steps in one state. Only the current run can be open. */
export function Runs({ runs, ...props }: Props & { runs: readonly Run[] }) {
  const { trace, index, onPick } = props;
  const [unfolded, setUnfolded] = useState(false);
  return (
    <ol aria-label="Runs of steps" dir="ltr">
      {runs.map((run) => {
        const { name, first, last, read, errorCount } = run;
        const current = first <= index && index <= last;
        const open = current && unfolded;
        const toggle = () => {
          setUnfolded(!open);
          if (!current) onPick(first);
        };
        return (
          <li key={first} className={`border-b border-line ${name === "host parser" ? "pl-4" : ""}`}>
            <button
              type="button"
              aria-expanded={open}
              className={`${ROW} ${current ? "bg-bar font-semibold" : ""}`}
              onClick={toggle}
            >
              <Play
                className={`size-[0.7em] shrink-0 stroke-0 ${current ? "fill-accent" : "fill-edge"} ${open ? "rotate-90" : ""}`}
              />
              <span className="@4xl:w-[19em]">{name}</span>
              <span className="url min-w-0 flex-1 truncate font-normal whitespace-pre text-muted">
                <UrlText limit={60}>{trace.input.slice(read.start, read.end)}</UrlText>
              </span>
              {errorCount > 0 && (
                <span className="text-sm whitespace-nowrap">
                  <SeverityIcon severity={severityOf(trace.steps[last])} labelled={false} />{" "}
                  {countOf(errorCount, "error")}
                </span>
              )}
              <span className="min-w-[4.2em] text-right text-sm whitespace-nowrap text-muted tabular-nums">
                {countOf(last - first + 1, "step")}
              </span>
            </button>
            {open && <RunSteps {...props} run={run} />}
          </li>
        );
      })}
    </ol>
  );
}
