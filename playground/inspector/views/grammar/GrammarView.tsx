import { GRAMMAR_RULES, type Rejection, rfc3986Link } from "@core/standards";
import { explain } from "@core/steps";
import { codePointSpan } from "@core/text";
import { useMemo } from "react";
import { LitInput } from "../../parts/LitInput.tsx";
import { MarkedUrl } from "../../parts/MarkedUrl.tsx";
import { Notice } from "../../parts/Notice.tsx";
import { washOf } from "../../parts/Severity.tsx";
import { SpecLink } from "../../parts/SpecLink.tsx";
import { Value } from "../../parts/Text.tsx";
import { usePointable } from "../../pointing.ts";
import type { ViewProps } from "../props.ts";
import { ResolutionSteps } from "./ResolutionSteps.tsx";
import { RuleTree } from "./RuleTree.tsx";
import { Section } from "./Section.tsx";
import { Stage } from "./Stage.tsx";

function Rejected({ input, error: { index, rule } }: { input: string; error: Rejection }) {
  const span = codePointSpan(input, index);
  const { section, accepts } = GRAMMAR_RULES[rule];
  return (
    <div {...usePointable(span)} className={`border-l-4 px-2.5 py-1.5 ${washOf("warning")}`}>
      <p>
        <b>Rejected at index {index}.</b> The rule <SpecLink href={rfc3986Link(section)}>{rule}</SpecLink> accepts{" "}
        {accepts}.
      </p>
      <MarkedUrl text={input} spans={[span]} />
    </div>
  );
}

export default function GrammarView({ report, state }: ViewProps) {
  const { tree, resolution, normalization, note } = useMemo(() => explain(report), [report]);
  const { input, rfc3986 } = report;
  if (tree === null) return <Notice>{note}</Notice>;
  const masked = input !== state.url || (report.base ?? "") !== state.base;
  return (
    <div className="flex flex-col gap-4">
      {rfc3986.error ? (
        <Rejected input={input} error={rfc3986.error} />
      ) : (
        <p className={`border-l-4 px-2.5 py-1.5 ${washOf(null)}`}>
          <b>The grammar accepts this.</b> The result is <Value>{rfc3986.href}</Value>
        </p>
      )}
      <Section title="Grammar" section="3">
        <LitInput input={input} />
        <RuleTree input={input} tree={tree} />
      </Section>
      {note && <p className="text-muted">{note}</p>}
      {resolution && <ResolutionSteps {...resolution} />}
      {normalization && (
        <Section title="Normalization" section="6.2.2">
          <ol>
            {normalization.map((step) => (
              <Stage key={step.section} step={step} components={rfc3986.components} />
            ))}
          </ol>
        </Section>
      )}
      {masked && <p className="text-muted">These steps read a password as its asterisks until it is revealed.</p>}
    </div>
  );
}
