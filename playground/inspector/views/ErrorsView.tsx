import { mechanicalFix } from "@core/explain";
import { inspectSyntax, type Report } from "@core/report";
import { errorEntry, errorLink, GRAMMAR_RULES, rfc3986Link, type ValidationError } from "@core/standards";
import { codePointSpan, countOf, type Span } from "@core/text";
import { Term } from "../glossary/Term.tsx";
import { Button } from "../parts/Button.tsx";
import { SpecLink } from "../parts/SpecLink.tsx";
import { Value } from "../parts/Text.tsx";
import { usePointable } from "../pointing.ts";
import type { ViewProps } from "./props.ts";

const MOST_SHOWN = 50;
const ITEM = "border-b border-line px-2 py-1.5 hover:bg-bar";

function Place({ input, span: { start, end } }: { input: string; span: Span }) {
  const text = input.slice(start, end).replaceAll(" ", "␣");
  return (
    <span className="text-muted">
      at index {start}{" "}
      {text && (
        <Value limit={60} className="rounded-sm border border-line px-1 text-ink">
          {text}
        </Value>
      )}
    </span>
  );
}

function ErrorItem({ input, error, explained }: { input: string; error: ValidationError; explained: boolean }) {
  const { explanation, recovery } = errorEntry(error.type);
  return (
    <li {...usePointable(error)} className={ITEM}>
      <b>{error.fatal ? "Failure" : <Term name="soft error">Soft error</Term>}</b>{" "}
      <SpecLink href={errorLink(error.type)}>{error.type}</SpecLink> <Place input={input} span={error} />
      {!explained && (
        <p>
          {explanation} <span className="text-muted">{recovery}</span>
        </p>
      )}
    </li>
  );
}

function Rejection({ input, error }: { input: string; error: NonNullable<Report["rfc3986"]["error"]> }) {
  const span = codePointSpan(input, error.index);
  const { section, accepts } = GRAMMAR_RULES[error.rule];
  return (
    <li {...usePointable(span)} className={ITEM}>
      <b>Invalid under RFC 3986</b> <SpecLink href={rfc3986Link(section)}>{error.rule}</SpecLink>{" "}
      <Place input={input} span={span} />
      <p>This rule accepts {accepts}.</p>
    </li>
  );
}

export default function ErrorsView({ report, state, encoding, onChange }: ViewProps) {
  const { input, whatwg, rfc3986 } = report;
  const { errors } = whatwg;
  const shown = errors.length > MOST_SHOWN ? [...errors.slice(0, MOST_SHOWN - 1), ...errors.slice(-1)] : errors;
  const fix = report.findings.some(({ impact }) => impact === "deceptive") ? null : mechanicalFix(report);
  const applyFix = () => {
    const url = mechanicalFix(inspectSyntax(state.url, { base: state.base, encoding }));
    if (url !== null) onChange({ url, step: 0 }, "choice");
  };
  return (
    <div className="flex flex-col gap-2">
      {errors.length === 0 && <p className="text-muted">Browsers find no error in how this URL is written.</p>}
      <ul aria-label="Errors">
        {shown.map((error, index) => (
          <ErrorItem
            key={`${error.type} ${error.start} ${error.end}`}
            input={input}
            error={error}
            explained={shown[index - 1]?.type === error.type}
          />
        ))}
        {rfc3986.error && <Rejection input={input} error={rfc3986.error} />}
      </ul>
      {shown.length < errors.length && (
        <p className="text-muted">{countOf(errors.length - shown.length, "more error")} not shown.</p>
      )}
      {fix !== null && (
        <p className="flex flex-wrap items-baseline gap-2 px-2">
          <Button onClick={applyFix}>Use the valid URL</Button>
          <Value limit={56}>{fix}</Value>
        </p>
      )}
    </div>
  );
}
