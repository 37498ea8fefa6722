import { errorEntry, errorLink, type ValidationError } from "@core/standards";
import { type Step, sectionOf } from "@core/steps";
import { SeverityIcon, washOf } from "../../parts/Severity.tsx";
import { SpecLink } from "../../parts/SpecLink.tsx";
import { Value } from "../../parts/Text.tsx";
import { usePointable } from "../../pointing.ts";

function ErrorLine({ error }: { error: ValidationError }) {
  return (
    <p {...usePointable(error)}>
      <SeverityIcon severity={error.fatal ? "danger" : "warning"} labelled={false} />{" "}
      <b>{error.fatal ? "Failure" : "Soft error"}</b> <SpecLink href={errorLink(error.type)}>{error.type}</SpecLink>{" "}
      <span className="text-muted">{errorEntry(error.type).explanation}</span>
    </p>
  );
}

interface Props {
  readonly step: Step;
  /** The URL, on the step that finishes it. */
  readonly result: string | null;
  /** Off while playing, which a screen reader could not keep up with. */
  readonly announce: boolean;
}

/** What the current step did, in words. */
export function Account({ step, result, announce }: Props) {
  const { title, href } = sectionOf(step);
  const { errors, host, pointer, state, sentence } = step;
  const severity = errors.length === 0 ? null : errors.some(({ fatal }) => fatal) ? "danger" : "warning";
  return (
    <section
      aria-label="This step"
      aria-live={announce ? "polite" : "off"}
      aria-atomic="true"
      dir="ltr"
      className={`flex min-h-[7.4em] flex-col gap-1 border-l-4 px-2.5 py-1.5 wrap-anywhere ${washOf(severity)}`}
    >
      <p className="flex justify-between gap-3">
        <b>
          <SpecLink href={href}>{title}</SpecLink>
        </b>
        {state !== null && <span className="whitespace-nowrap text-muted tabular-nums">at {pointer.start}</span>}
      </p>
      <p className="text-[1.1em]">{sentence}</p>
      {host !== null && host.before !== host.after && (
        <p>
          <Value>{host.before}</Value> <span className="px-1 text-muted">→</span>{" "}
          <Value className="inline-block font-semibold text-host">{host.after}</Value>
        </p>
      )}
      {errors.map((error) => (
        <ErrorLine key={`${error.type} ${error.start} ${error.end}`} error={error} />
      ))}
      {result !== null && (
        <p>
          <b>Result</b> <Value>{result}</Value>
        </p>
      )}
    </section>
  );
}
