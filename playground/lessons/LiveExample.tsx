import { maskPasswords } from "@core/report";
import { useMemo, useState } from "react";
import { inInspector } from "../app/in-inspector.ts";
import { PlaceLink } from "../app/PlaceLink.tsx";
import { ImpactLabel, washOf, withoutLabel } from "../inspector/parts/Severity.tsx";
import { Anatomy } from "../inspector/picture/Anatomy.tsx";
import { usePasswords } from "../inspector/state.ts";
import { UrlField } from "../inspector/UrlField.tsx";
import { reportsOf } from "./evaluate.ts";
import type { Example } from "./lesson.ts";
import { Readout } from "./Readout.tsx";

export const FIELDS = [
  ["url", "URL"],
  ["other", "And"],
  ["base", "Base"],
] as const;

/** Pointing is shared by the whole page, so an example that the pointer is not on must not light up. */
const OWN_LIGHT = "not-hover:**:data-[lit=true]:bg-[transparent]";

export function LiveExample({ name, example }: { name: string; example: Example }) {
  const [inputs, setInputs] = useState(example);
  const revealed = usePasswords((state) => state.revealed);
  const reports = useMemo(() => {
    const { report, other } = reportsOf(inputs);
    return revealed ? { report, other } : { report: maskPasswords(report), other: other && maskPasswords(other) };
  }, [inputs, revealed]);
  const { severity, verdict } = reports.report;
  return (
    <fieldset aria-label={`Example: ${name}`} className={`@container min-w-0 rounded border border-line ${OWN_LIGHT}`}>
      <div className="flex flex-col gap-1.5 rounded-t border-b border-line bg-bar p-2">
        {FIELDS.map(([key, label]) => {
          const value = inputs[key];
          const edit = (text: string) => setInputs({ ...inputs, [key]: text });
          return value !== undefined && <UrlField key={key} label={label} value={value} onChange={edit} />;
        })}
      </div>
      <div className="flex flex-col gap-2 p-2">
        <Anatomy report={reports.report} />
        {example.judged && (
          <p className={`border-l-4 px-2.5 py-1 wrap-anywhere ${washOf(severity)}`}>
            {reports.report.findings[0] && <ImpactLabel {...reports.report.findings[0]} />} {withoutLabel(verdict)}
          </p>
        )}
      </div>
      <Readout rows={example.rows} reports={reports} />
      <div className="flex items-center justify-between gap-2 border-t border-line px-2 py-1 text-sm">
        <PlaceLink to={inInspector(inputs)} className="link">
          Open in the inspector
        </PlaceLink>
        <button type="button" className="button" onClick={() => setInputs(example)}>
          Reset
        </button>
      </div>
    </fieldset>
  );
}
