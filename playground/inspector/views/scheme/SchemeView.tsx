import { linkFacts } from "@core/explain";
import { useMemo } from "react";
import { washOf } from "../../parts/Severity.tsx";
import type { ViewProps } from "../props.ts";
import { Data } from "./Data.tsx";
import { Reading } from "./Reading.tsx";
import { Rules } from "./Rules.tsx";

const REFERENCE_KINDS = {
  absolute: "Absolute reference: it names its own scheme.",
  "network-path": "Network-path reference: it takes only the scheme from its base.",
  "absolute-path": "Absolute-path reference: it takes the scheme and the authority from its base.",
  "relative-path": "Relative-path reference: it goes on from the path of its base.",
  "same-document": "Same-document reference: it leads to the document it stands in.",
};

export default function SchemeView({ report, state }: ViewProps) {
  const { verdict, reference, scheme, readings, data } = useMemo(() => linkFacts(report), [report]);
  const broken = scheme?.rules.some(({ met }) => !met);
  return (
    <div className="flex flex-col gap-3">
      <p className={`border-l-4 px-2.5 py-1.5 ${washOf(broken ? "warning" : null)}`}>
        <b>{verdict}</b>
        {reference !== null && ` ${REFERENCE_KINDS[reference]}`}
      </p>
      <div className="grid gap-x-8 gap-y-3 @3xl:auto-cols-fr @3xl:grid-flow-col">
        {data ? <Data state={state} /> : readings.map((reading) => <Reading key={reading.label} reading={reading} />)}
        {scheme !== null && <Rules scheme={scheme} />}
      </div>
    </div>
  );
}
