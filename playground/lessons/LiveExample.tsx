import { maskPasswords } from "@core/report";
import { useMemo } from "react";
import { OPENING } from "../app/address.ts";
import { EmbedButton } from "../app/EmbedButton.tsx";
import { inInspector } from "../app/in-inspector.ts";
import { DetourLink } from "../app/WayBack.tsx";
import { Button } from "../inspector/parts/Button.tsx";
import { ImpactLabel, washOf, withoutLabel } from "../inspector/parts/Severity.tsx";
import { Anatomy } from "../inspector/picture/Anatomy.tsx";
import { useMask } from "../inspector/state.ts";
import { UrlField } from "../inspector/UrlField.tsx";
import { SecretLeftOut } from "../saved/SavedNotices.tsx";
import { useEdits } from "../saved/use-edits.ts";
import { reportsOf } from "./evaluate.ts";
import type { Example } from "./lesson.ts";
import { Readout } from "./Readout.tsx";

export const FIELDS = [
  ["url", "URL"],
  ["other", "URL 2"],
  ["base", "Base"],
] as const;

/** Pointing is shared by the whole page, so an example that the pointer is not on must not light up. */
const OWN_LIGHT = "not-hover:**:data-[lit=true]:bg-[transparent]";

export function LiveExample({ name, example }: { name: string; example: Example }) {
  const { key: id, fields, lostSecret, edit, reset } = useEdits(example.url, example.base, example.other);
  const inputs = useMemo(() => {
    const edited = FIELDS.flatMap(([key]) => (key in example ? [[key, fields?.[key] ?? example[key]]] : []));
    return { ...example, ...Object.fromEntries(edited) } as Example;
  }, [example, fields]);
  const mask = useMask(maskPasswords);
  const reports = useMemo(() => {
    const { report, other } = reportsOf(inputs);
    return { report: mask(report), other: other && mask(other) };
  }, [inputs, mask]);
  const { severity, verdict } = reports.report;
  return (
    <fieldset aria-label={`Example: ${name}`} className={`@container min-w-0 rounded border border-line ${OWN_LIGHT}`}>
      <div className="flex flex-col gap-1.5 rounded-t border-b border-line bg-bar p-2">
        {FIELDS.map(([key, label]) => {
          const value = inputs[key];
          const onChange = (text: string) => edit({ [key]: text });
          return value !== undefined && <UrlField key={key} label={label} value={value} onChange={onChange} />;
        })}
        {lostSecret && <SecretLeftOut />}
      </div>
      <div className="flex flex-col gap-2 p-2 [--picture-size:1.6em]">
        <Anatomy report={reports.report} />
        {example.judged && (
          <p className={`border-l-4 px-2.5 py-1 wrap-anywhere ${washOf(severity)}`}>
            {reports.report.findings[0] && <ImpactLabel {...reports.report.findings[0]} />} {withoutLabel(verdict)}
          </p>
        )}
      </div>
      <Readout rows={example.rows} reports={reports} />
      <div className="flex items-center gap-1 border-t border-line px-2 py-1 text-sm print:hidden">
        <DetourLink id={id} to={inInspector(inputs)} className="link mr-auto">
          Open in the inspector
        </DetourLink>
        <EmbedButton place={{ ...OPENING, ...inInspector({ ...inputs, view: inputs.other ? "compare" : "errors" }) }} />
        <Button onClick={reset}>Reset</Button>
      </div>
    </fieldset>
  );
}
