import type { Report } from "@core/report";
import { maskPasswords } from "@core/report";
import { type ComponentType, lazy, useMemo } from "react";
import { Anatomy } from "./Anatomy.tsx";
import { BrowserNote } from "./BrowserNote.tsx";
import { Chain } from "./Chain.tsx";
import { InputBar } from "./InputBar.tsx";
import { Boundary } from "./parts/Boundary.tsx";
import { Tabs } from "./parts/Tabs.tsx";
import { SideBySide } from "./SideBySide.tsx";
import { type InspectorState, type OnChange, usePasswords, VIEWS, type View } from "./state.ts";
import { Verdict } from "./Verdict.tsx";
import { ErrorsView } from "./views/ErrorsView.tsx";
import { FormsView } from "./views/FormsView.tsx";
import type { ViewProps } from "./views/props.ts";

const VIEW_ENTRIES: Record<View, { label: string; Content: ComponentType<ViewProps> }> = {
  errors: { label: "Soft errors", Content: ErrorsView },
  host: { label: "Host", Content: lazy(() => import("./views/host/HostView.tsx")) },
  scheme: { label: "Path & scheme", Content: lazy(() => import("./views/scheme/SchemeView.tsx")) },
  query: { label: "Query", Content: lazy(() => import("./views/query/QueryView.tsx")) },
  steps: { label: "Steps", Content: lazy(() => import("./views/steps/StepsView.tsx")) },
  grammar: { label: "RFC steps", Content: lazy(() => import("./views/grammar/GrammarView.tsx")) },
  edit: { label: "Edit", Content: lazy(() => import("./views/edit/EditView.tsx")) },
  compare: { label: "Compare", Content: lazy(() => import("./views/compare/CompareView.tsx")) },
  forms: { label: "Copy", Content: FormsView },
};

const TABS = VIEWS.map((id) => ({ id, label: VIEW_ENTRIES[id].label }));

interface Props {
  /** The Report of `state.url`. */
  readonly report: Report;
  /** Stands in for the verdict while the Report lacks the host's. */
  readonly waiting?: string | undefined;
  readonly state: InspectorState;
  readonly encoding?: string | undefined;
  readonly onChange: OnChange;
}

/** Every view of one URL. The playground, the panel and the Elements sidebar all embed it. */
export function Inspector({ report: full, waiting, state, encoding, onChange }: Props) {
  const revealed = usePasswords((passwords) => passwords.revealed);
  const report = useMemo(() => (revealed ? full : maskPasswords(full)), [full, revealed]);
  const { label, Content } = VIEW_ENTRIES[state.view];
  const empty = state.url === "" && state.base === "";
  // From the whole Report, since the one that is shown has its secrets masked.
  const show = (url = state.url) => onChange({ url, step: 0 }, "choice");
  return (
    <div className="@container flex flex-col gap-3">
      <InputBar state={state} onChange={onChange} />
      {empty ? (
        <p className="text-muted">Type a URL to see how RFC 3986 and the WHATWG URL Standard each read it.</p>
      ) : (
        <>
          <Boundary name="comparison" resetKey={full}>
            <Anatomy report={report} />
            {waiting ? (
              <section aria-label="Verdict" aria-busy className="py-2 text-muted">
                {waiting}
              </section>
            ) : (
              <Verdict report={report} onFix={(index) => show(full.findings[index]?.fix)} />
            )}
            {report.chain.length > 0 && <Chain chain={report.chain} onOpen={(index) => show(full.chain[index]?.url)} />}
            <SideBySide report={report} />
            <BrowserNote report={full} encoding={encoding} />
          </Boundary>
          <Tabs label="Details" tabs={TABS} current={state.view} onSelect={(view) => onChange({ view }, "choice")}>
            <Boundary key={state.view} name={`${label} view`} resetKey={full}>
              {waiting && state.view === "host" ? (
                <p className="text-muted">{waiting}</p>
              ) : (
                <Content report={report} state={state} encoding={encoding} onChange={onChange} />
              )}
            </Boundary>
          </Tabs>
        </>
      )}
    </div>
  );
}
