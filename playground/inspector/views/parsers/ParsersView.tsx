import { type ParserId, programGroups } from "@core/explain";
import { useMemo, useState } from "react";
import type { ViewProps } from "../props.ts";
import { Groups } from "./Groups.tsx";
import { Program } from "./Program.tsx";

/** How the servers read it. */
export default function ParsersView({ report, state }: ViewProps) {
  const groups = useMemo(() => programGroups(state.url, report), [state.url, report]);
  const [chosen, setChosen] = useState<ParserId | null>(null);
  const toggle = (parser: ParserId) => setChosen(parser === chosen ? null : parser);
  return (
    <>
      <Groups input={report.input} groups={groups} chosen={chosen} onChoose={toggle}>
        {chosen && <Program parser={chosen} input={report.input} />}
      </Groups>
      <p className="text-sm text-muted">
        Hrefscope imitates the parser of each program, and gives it your text without a base URL. Choose a program to
        see the parts that it finds, and a line of code that runs the real one.
      </p>
    </>
  );
}
