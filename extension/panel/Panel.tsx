import { lazy, useState } from "react";
import { Boundary } from "../../playground/inspector/parts/Boundary.tsx";
import { Notice } from "../../playground/inspector/parts/Notice.tsx";
import { SettingsProblem } from "../../playground/inspector/settings/SettingsProblem.tsx";
import { LinkBrowser } from "../../playground/table/LinkBrowser.tsx";
import type { Selection } from "../../playground/table/model/protocol.ts";
import { AccessNotices, useCoverage } from "./AccessNotices.tsx";
import { connect, outline, reveal } from "./connection.ts";
import { useRevealProblem } from "./reveal.ts";

const SettingsView = lazy(() => import("../../playground/inspector/settings/SettingsView.tsx"));

/** Each click goes to the next of the elements that were folded into the row. */
function RevealButton({ selection: { occurrences, count, link } }: { selection: Selection }) {
  const [clicks, setClicks] = useState(0);
  const index = clicks % occurrences.length;
  const occurrence = occurrences[index];
  if (occurrence === undefined || link.element === "page") return null;
  const onClick = () => {
    reveal(occurrence);
    setClicks(clicks + 1);
  };
  return (
    <button
      type="button"
      className="button"
      onClick={onClick}
      onFocus={() => outline(occurrence)}
      onBlur={() => outline(null)}
    >
      Reveal element{count > 1 && ` ${index + 1} of ${count}`}
    </button>
  );
}

function RevealProblem() {
  const problem = useRevealProblem((state) => state.problem);
  const dismiss = () => useRevealProblem.setState({ problem: null });
  return (
    problem && (
      <Notice>
        {problem}{" "}
        <button type="button" className="link" onClick={dismiss}>
          Dismiss
        </button>
      </Notice>
    )
  );
}

export function Panel() {
  const { scanning, blocked } = useCoverage();
  const [inSettings, setInSettings] = useState(false);
  return (
    <>
      <h1 className="sr-only">Hrefscope</h1>
      {inSettings && (
        <div className="flex h-full flex-col items-start gap-2 overflow-y-auto p-2 *:last:w-full">
          <button type="button" className="button" onClick={() => setInSettings(false)}>
            ← Links
          </button>
          <SettingsProblem />
          <Boundary name="settings">
            <SettingsView />
          </Boundary>
        </div>
      )}
      <div className="h-full" hidden={inSettings}>
        <LinkBrowser
          scanning={scanning}
          blocked={blocked}
          actions={
            <>
              <button type="button" className="button" onClick={connect}>
                Rescan
              </button>
              <button type="button" className="button" onClick={() => setInSettings(true)}>
                Settings
              </button>
            </>
          }
          notices={
            <>
              <AccessNotices />
              <RevealProblem />
            </>
          }
          selectionActions={(selection) => <RevealButton key={selection.key} selection={selection} />}
          onPoint={outline}
          onActivate={reveal}
        />
      </div>
    </>
  );
}
