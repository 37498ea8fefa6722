import { formsOf } from "@core/explain";
import type { ViewProps } from "../props.ts";
import { CanonicalForms, FormRow } from "./CanonicalForms.tsx";

export default function FormsView({ report, state }: ViewProps) {
  const masked = report.input !== state.url || (report.base ?? "") !== state.base;
  return (
    <div className="flex flex-col gap-4">
      <table aria-label="Forms of the URL" className="sheet">
        <tbody className="*:first:border-t-0">
          {formsOf(report).map((form) => (
            <FormRow key={form.label} {...form} />
          ))}
        </tbody>
      </table>
      <CanonicalForms report={report} masked={masked} />
    </div>
  );
}
