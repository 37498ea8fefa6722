import type { EditOutcome } from "@core/explain";
import { errorEntry, errorLink } from "@core/standards";
import { changedStretch, countOf } from "@core/text";
import { BeforeAfter } from "../../parts/BeforeAfter.tsx";
import { Button } from "../../parts/Button.tsx";
import { MarkedUrl } from "../../parts/MarkedUrl.tsx";
import { washOf } from "../../parts/Severity.tsx";
import { SpecLink } from "../../parts/SpecLink.tsx";
import { Value } from "../../parts/Text.tsx";

const MOST_ERRORS = 5;

const STATUSES: Record<EditOutcome["status"], { label: string; wash: string }> = {
  accepted: { label: "accepted", wash: washOf(null) },
  cut: { label: "silently cut short", wash: washOf("warning") },
  ignored: { label: "silently ignored", wash: washOf("warning") },
  rejected: { label: "rejected", wash: washOf("danger") },
  unavailable: { label: "no URL to edit", wash: washOf(null) },
};

/** What a rejection means to a program. */
const ON_REJECTION = {
  "RFC 3986": "A strict library never repairs or encodes a value for you.",
  WHATWG: "In a browser, the URL stays as it was, and no error is thrown.",
};

function Errors({ errors, value }: { errors: EditOutcome["errors"]; value: string }) {
  const shown = errors.filter(({ fatal }, index) => fatal || index < MOST_ERRORS);
  return (
    <ul aria-label="Validation errors" className="flex flex-col gap-1.5">
      {shown.map((error, index) => (
        <li key={index}>
          <b>{error.fatal ? "Failure" : "Soft error"}</b> <SpecLink href={errorLink(error.type)}>{error.type}</SpecLink>{" "}
          <MarkedUrl text={value} spans={[error]} />
          {shown[index - 1]?.type !== error.type && <p className="text-muted">{errorEntry(error.type).explanation}</p>}
        </li>
      ))}
      {shown.length < errors.length && (
        <li className="text-muted">{countOf(errors.length - shown.length, "more error")} not shown.</li>
      )}
    </ul>
  );
}

interface Props {
  readonly standard: keyof typeof ON_REJECTION;
  readonly outcome: EditOutcome;
  /** The value, as it may be shown. */
  readonly value: string;
  readonly mask: (url: string) => string;
  readonly onUse: (url: string) => void;
}

/** How one standard reacts to the value. */
export function OutcomeCard({ standard, outcome, value, mask, onUse }: Props) {
  const { status, before, after, reason, span, errors } = outcome;
  const { label, wash } = STATUSES[status];
  return (
    <section aria-label={`${standard} edit`} className="flex min-w-0 flex-col border border-line">
      <p role="status" className={`border-l-4 px-2.5 py-1.5 ${wash}`}>
        <b>{standard}</b>: {label}
      </p>
      <div className="flex flex-1 flex-col gap-2 px-2.5 py-2">
        {reason && <p className="wrap-anywhere">{reason}</p>}
        {span && (
          <p>
            <span className="text-sm text-muted">{status === "cut" ? "dropped" : "the problem"}</span>{" "}
            <MarkedUrl text={value} spans={[span]} />
          </p>
        )}
        {errors.length > 0 && <Errors errors={errors} value={value} />}
        {status === "rejected" && <p className="text-muted">{ON_REJECTION[standard]}</p>}
        {before !== null &&
          (after === null || after === before ? (
            <p>
              <span className="text-sm text-muted">unchanged</span> <Value>{mask(before)}</Value>
            </p>
          ) : (
            <BeforeAfter before={mask(before)} after={mask(after)} changes={changedStretch(before, after)} />
          ))}
        {after !== null && (
          <Button className="mt-auto self-start" onClick={() => onUse(after)}>
            Use the {standard} result
          </Button>
        )}
      </div>
    </section>
  );
}
