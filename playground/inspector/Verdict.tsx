import type { Finding, Report } from "@core/report";
import { findingEntry } from "@core/report";
import { SeverityLabel, washOf } from "./parts/Severity.tsx";
import { SpecLink } from "./parts/SpecLink.tsx";
import { usePointable } from "./pointing.ts";

function FindingLine({ finding, first }: { finding: Finding; first: boolean }) {
  const { explanation, link } = findingEntry(finding.code);
  const look = first ? `py-1.5 ${washOf(finding.severity)}` : "border-line py-0.5";
  return (
    <li
      {...usePointable(finding)}
      className={`flex flex-wrap items-baseline gap-x-2 border-l-4 px-2.5 data-[lit=true]:bg-lit ${look}`}
    >
      <SeverityLabel severity={finding.severity} />
      <span dir="ltr" className={`min-w-0 flex-1 basis-56 wrap-anywhere ${first ? "font-medium" : ""}`}>
        {finding.message}{" "}
        <span className="text-sm font-normal whitespace-nowrap" title={explanation}>
          <SpecLink href={link}>{finding.code}</SpecLink>
        </span>
      </span>
    </li>
  );
}

/** The verdict in a sentence, then any lesser findings. */
export function Verdict({ report }: { report: Report }) {
  return (
    <section aria-label="Verdict" aria-live="polite" className="short:order-first">
      {report.findings.length === 0 ? (
        <p className={`border-l-4 px-2.5 py-1.5 ${washOf(null)}`}>{report.verdict}</p>
      ) : (
        <ul>
          {report.findings.map((finding, index) => (
            <FindingLine
              key={`${finding.code} ${finding.start} ${finding.message}`}
              finding={finding}
              first={index === 0}
            />
          ))}
        </ul>
      )}
    </section>
  );
}
