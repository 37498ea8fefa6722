import { type Finding, findingEntry, type Report, waysToIgnore } from "@core/report";
import { countOf } from "@core/text";
import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import { Changed } from "./parses/Changed.tsx";
import { Button } from "./parts/Button.tsx";
import { CopyButton } from "./parts/CopyButton.tsx";
import { Menu } from "./parts/Menu.tsx";
import { ImpactLabel, washOf, withoutLabel } from "./parts/Severity.tsx";
import { SpecLink } from "./parts/SpecLink.tsx";
import { usePointable } from "./pointing.ts";
import { addRule } from "./settings/store.ts";

function FindingLine({ finding, first, children }: { finding: Finding; first: boolean; children?: ReactNode }) {
  const { explanation, link } = findingEntry(finding.code);
  const look = first
    ? `py-1.5 short:py-0.5 ${washOf(finding.impact === "untidy" ? null : finding.severity)}`
    : "border-line py-0.5";
  return (
    <li
      {...usePointable(finding)}
      className={`flex flex-wrap items-baseline gap-x-2 gap-y-1 border-l-4 px-2.5 data-[lit=true]:bg-lit ${look}`}
    >
      <ImpactLabel {...finding} />
      <span dir="ltr" className={`min-w-0 flex-1 basis-56 wrap-anywhere ${first ? "font-medium" : ""}`}>
        {withoutLabel(finding.message)}{" "}
        <span className="text-sm font-normal whitespace-nowrap" title={explanation}>
          <SpecLink href={link}>{finding.code}</SpecLink>
        </span>
      </span>
      {children}
    </li>
  );
}

function Fix({ input, fix, onUse }: { input: string; fix: string; onUse: () => void }) {
  return (
    <p className="flex min-w-0 basis-full items-baseline gap-1.5">
      <Button className="shrink-0 text-sm" onClick={onUse}>
        Use the fix
      </Button>
      <span className="shrink-0 text-sm">
        <CopyButton text={fix} name="the fix" />
      </span>
      <span className="min-w-0">
        <Changed text={fix} other={input} limit={90} />
      </span>
    </p>
  );
}

/** The button ignores the finding for this link alone. The wider rules are in the list beside it. */
function Ignore({ code, report: { input, whatwg, host } }: { code: string; report: Report }) {
  const [narrowest, ...wider] = waysToIgnore(code, whatwg.href ?? input, host?.ascii);
  if (narrowest === undefined) return null;
  const actions = Object.fromEntries(wider.map(({ where, rule }) => [`Ignore ${code} ${where}`, () => addRule(rule)]));
  const what = ` ${code} ${narrowest.where}`;
  return (
    <span className="flex items-center self-center text-sm text-muted">
      <button
        type="button"
        className="min-h-[24px] hover:underline"
        title={`Ignore${what}`}
        onClick={() => addRule(narrowest.rule)}
      >
        Ignore<span className="sr-only">{what}</span>
      </button>
      <Menu icon={ChevronDown} label="More ways to ignore this finding" actions={actions} />
    </span>
  );
}

const keyOf = ({ code, start, message }: Finding) => `${code} ${start} ${message}`;

interface Props {
  readonly report: Report;
  /** Why it is not known whether the link works. */
  readonly unchecked?: string | undefined;
  /** Gets the index of the finding whose fix to use. */
  readonly onFix: (index: number) => void;
}

/** The verdict in a sentence, then any lesser findings. */
export function Verdict({ report, unchecked, onFix }: Props) {
  const { input, findings, ignored } = report;
  return (
    <section aria-label="Verdict" aria-live="polite">
      {findings.length === 0 ? (
        <p className={`border-l-4 px-2.5 py-1.5 ${washOf(null)}`}>
          {report.verdict} {unchecked}
        </p>
      ) : (
        <ul>
          {findings.map((finding, index) => (
            <FindingLine key={keyOf(finding)} finding={finding} first={index === 0}>
              {finding.impact !== "note" && <Ignore code={finding.code} report={report} />}
              {finding.fix !== undefined && <Fix input={input} fix={finding.fix} onUse={() => onFix(index)} />}
            </FindingLine>
          ))}
        </ul>
      )}
      {ignored.length > 0 && (
        <details className="pt-1">
          <summary className="text-sm text-muted">
            {countOf(ignored.length, "finding")} ignored. Settings has the rules.
          </summary>
          <ul>
            {ignored.map((finding) => (
              <FindingLine key={keyOf(finding)} finding={finding} first={false} />
            ))}
          </ul>
        </details>
      )}
    </section>
  );
}
