import { maskPasswords, type Report } from "@core/report";
import { Pencil } from "lucide-react";
import { lazy, type ReactNode, Suspense, useMemo, useRef, useState } from "react";
import { BrowserNote } from "./BrowserNote.tsx";
import { Chain } from "./Chain.tsx";
import { InputBar, Reveal } from "./InputBar.tsx";
import { SideBySide } from "./parses/SideBySide.tsx";
import { Boundary } from "./parts/Boundary.tsx";
import { Button } from "./parts/Button.tsx";
import { IconButton } from "./parts/IconButton.tsx";
import { Tabs } from "./parts/Tabs.tsx";
import { useIsWide } from "./parts/use-width.ts";
import { Anatomy } from "./picture/Anatomy.tsx";
import { SaveButton } from "./picture/SaveButton.tsx";
import { type InspectorState, type OnChange, useMask } from "./state.ts";
import { explainingView, isTelling, markOf, restsOnRequest, TAB_NAMES, type Tab, tabOf, viewOf } from "./tabs.ts";
import { Verdict } from "./Verdict.tsx";
import { ViewSwitch, Views } from "./Views.tsx";

const JoinNote = lazy(() => import("./JoinNote.tsx"));

/** In rem: room for the parses and a view side by side. */
const TWO_COLUMNS = 68;
/** An input up to so long is shown whole. In a longer one, a value is cut to `value` characters until asked. */
const ROOM = { wide: { input: 110, value: 28 }, narrow: { input: 64, value: 24 } };

interface Props {
  /** The Report of `state.url`. */
  readonly report: Report;
  /** Stands in for the verdict while the Report lacks the host's. */
  readonly waiting?: string | undefined;
  /** Stands above the picture. */
  readonly lead?: ReactNode;
  /** The input comes from a page, so its fields show only once someone edits. */
  readonly given?: boolean;
  /** For a link of a tab: what happened when it was requested, or why it is not known whether it works. */
  readonly request?: ReactNode;
  readonly unchecked?: string | undefined;
  readonly state: InspectorState;
  readonly encoding?: string | undefined;
  readonly onChange: OnChange;
}

/** Every view of one URL. The playground, the panel and the Elements sidebar all embed it. */
export function Inspector(props: Props) {
  const { report: full, waiting, lead, given = false, request, unchecked, state, encoding, onChange } = props;
  const root = useRef<HTMLDivElement>(null);
  const wide = useIsWide(root, TWO_COLUMNS);
  const [editing, setEditing] = useState(false);
  const [whole, setWhole] = useState(false);
  const mask = useMask(maskPasswords);
  const report = useMemo(() => mask(full), [full, mask]);

  const chosen = (state.pinned || state.view !== "errors") && !(wide && state.view === "parses");
  const view = chosen ? state.view : explainingView(report, wide);
  const [wantsRequest, setWantsRequest] = useState<boolean | null>(null);
  const isAboutRequest = Boolean(request) && restsOnRequest(report);
  const tab = request && (wantsRequest ?? isAboutRequest) ? "Request" : tabOf(view);
  const names = TAB_NAMES.slice(wide ? 1 : 0).filter((id) => !isAboutRequest || id === tab || isTelling(id, report));
  const room = wide ? ROOM.wide : ROOM.narrow;
  const long = report.input.length > room.input;
  const limit = long && !whole ? room.value : undefined;
  // From the whole Report, since the one that is shown has its secrets masked.
  const show = (url = state.url, base = state.base) => onChange({ url, base, step: 0 }, "choice");

  const parses = (
    <Boundary name="comparison" resetKey={full}>
      <SideBySide report={report} limit={limit} />
      <BrowserNote report={full} encoding={encoding} />
    </Boundary>
  );
  const viewSwitch = tab === "Steps" && (view === "steps" || view === "grammar") && (
    <ViewSwitch view={view} wide={wide} onChange={onChange} />
  );
  const layout = !wide
    ? "contents"
    : `grid items-start gap-x-5 ${tab === "Steps" ? "grid-cols-[minmax(0,3fr)_minmax(0,7fr)]" : "grid-cols-[minmax(0,6fr)_minmax(0,5fr)]"}`;
  return (
    <div ref={root} className="flex flex-col gap-2.5 short:gap-1.5">
      {(editing || !given) && <InputBar state={state} focused={given} onChange={onChange} />}
      {state.url === "" && state.base === "" ? (
        <p className="text-muted">Type a URL to see how RFC 3986 and the WHATWG URL Standard each read it.</p>
      ) : (
        <>
          {lead}
          <div className={`flex items-start gap-2 ${given ? "" : "pt-1 [@media(min-height:850px)]:py-3"}`}>
            <Boundary name="picture" resetKey={full}>
              <Anatomy report={report} room={limit && room.input} captioned={!given && !(wide && long)} />
            </Boundary>
            <span className="flex max-w-1/3 flex-wrap justify-end gap-1 text-sm empty:hidden">
              {given && (
                <IconButton
                  icon={Pencil}
                  label="Edit"
                  title="Try a change. The page stays as it is."
                  aria-pressed={editing}
                  onClick={() => setEditing(!editing)}
                />
              )}
              {long && (
                <Button aria-pressed={whole} onClick={() => setWhole(!whole)}>
                  Show all
                </Button>
              )}
              {!given && <SaveButton around={root} />}
              {given && !editing && <Reveal state={state} short />}
            </span>
          </div>
          <Boundary name="verdict" resetKey={full}>
            {waiting ? (
              <section aria-label="Verdict" aria-busy className="py-1.5 text-muted">
                {waiting}
              </section>
            ) : (
              <Verdict report={report} unchecked={unchecked} onFix={(index) => show(full.findings[index]?.fix)} />
            )}
            {report.chain.length > 0 && (
              <Chain report={report} onOpen={(index) => show(full.chain[index]?.url, full.chain[index]?.base)} />
            )}
            {!given && report.base !== null && (
              <Suspense>
                <JoinNote report={report} full={full} onUse={show} />
              </Suspense>
            )}
          </Boundary>
          <div className={layout}>
            {wide && <div className="min-w-0">{parses}</div>}
            <Tabs<Tab | "Request">
              tabs={[
                ...(request ? [{ id: "Request" as const }] : []),
                ...names.map((id) => ({ id, mark: markOf(id, report) })),
              ]}
              current={tab}
              inFlow={!wide}
              beside={wide && viewSwitch}
              onSelect={(next) => {
                setWantsRequest(next === "Request");
                if (next !== "Request") onChange({ view: viewOf(next, report), pinned: true }, "choice");
              }}
            >
              {!wide && viewSwitch}
              {tab === "Request" ? (
                request
              ) : view === "parses" ? (
                parses
              ) : waiting && view === "host" ? (
                <p className="text-muted">{waiting}</p>
              ) : (
                <Views view={view} report={report} state={state} encoding={encoding} onChange={onChange} />
              )}
            </Tabs>
          </div>
        </>
      )}
    </div>
  );
}
