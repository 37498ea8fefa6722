import { maskUrl } from "@core/report";
import { excerpt } from "@core/text";
import { lazy, useState } from "react";
import { Boundary } from "../../playground/inspector/parts/Boundary.tsx";
import { Notice } from "../../playground/inspector/parts/Notice.tsx";
import { Text } from "../../playground/inspector/parts/Text.tsx";
import { SettingsProblem } from "../../playground/inspector/settings/SettingsProblem.tsx";
import { LinkBrowser } from "../../playground/table/LinkBrowser.tsx";
import { hasElement } from "../../playground/table/model/has-element.ts";
import type { Selection } from "../../playground/table/model/protocol.ts";
import { AccessNotices, useCoverage } from "./AccessNotices.tsx";
import { askSelectors, connect, outline, reveal, show, useConnection } from "./connection.ts";
import { Gaps } from "./Gaps.tsx";
import { useRevealProblem } from "./reveal.ts";

const SettingsView = lazy(() => import("../../playground/inspector/settings/SettingsView.tsx"));

/** Each click goes to the next of the elements that were folded into the row. */
function RevealButton({ selection: { occurrences, count, link } }: { selection: Selection }) {
  const [clicks, setClicks] = useState(0);
  const index = clicks % occurrences.length;
  const occurrence = occurrences[index];
  if (occurrence === undefined || !hasElement(link)) return null;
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

/** The frame that a link stands in, unless that is the top one. */
function FrameName({ selection: { occurrences } }: { selection: Selection }) {
  const frame = useConnection((state) => state.frames.get(occurrences[0]?.document ?? -1));
  if (frame === undefined || frame.top) return null;
  const address = maskUrl(frame.address);
  return (
    <span className="max-w-2/5 truncate text-muted" title={excerpt(address, 300)}>
      in the frame <Text limit={80}>{address.replace(/^https?:\/\/|\?.*/g, "")}</Text>
    </span>
  );
}

function RevealProblem() {
  const { problem, hidden } = useRevealProblem();
  const dismiss = () => useRevealProblem.setState({ problem: null, hidden: false });
  if (problem === null && !hidden) return null;
  return (
    <Notice onDismiss={dismiss}>{problem ?? "That element is hidden, so the page could not be scrolled to it."}</Notice>
  );
}

const LINK_ACTIONS = [
  { label: "Reveal element", run: reveal },
  { label: "Scroll the page to it", run: show },
];

export function Panel() {
  const { scanning, blocked, unread, omitted, failure } = useCoverage();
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
          partial={unread > 0 || omitted > 0 || failure !== undefined}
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
          gaps={<Gaps />}
          notices={
            <>
              <AccessNotices />
              <RevealProblem />
            </>
          }
          selectionActions={(selection) => (
            <>
              <FrameName selection={selection} />
              <RevealButton key={selection.key} selection={selection} />
            </>
          )}
          onPoint={outline}
          linkActions={LINK_ACTIONS}
          askSelectors={askSelectors}
        />
      </div>
    </>
  );
}
