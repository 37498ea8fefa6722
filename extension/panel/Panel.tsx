import { maskUrl } from "@core/report";
import { excerpt } from "@core/text";
import { MousePointerClick, RotateCw, ScanSearch, Settings } from "lucide-react";
import { lazy, useState } from "react";
import { create } from "zustand";
import { Boundary } from "../../playground/inspector/parts/Boundary.tsx";
import { IconButton } from "../../playground/inspector/parts/IconButton.tsx";
import { Text } from "../../playground/inspector/parts/Text.tsx";
import { SettingsProblem } from "../../playground/inspector/settings/SettingsProblem.tsx";
import { LinkBrowser } from "../../playground/table/LinkBrowser.tsx";
import type { Selection } from "../../playground/table/model/protocol.ts";
import { type Tab, TabContext } from "../../playground/table/tab.ts";
import { IS_FIREFOX } from "../names.ts";
import { AccessNotices, useCoverage } from "./AccessNotices.tsx";
import { CheckControls, CheckNotices, CheckProgress } from "./CheckControls.tsx";
import { check } from "./check.ts";
import { connect, useConnection } from "./connection.ts";
import { Gaps, useGaps } from "./Gaps.tsx";
import { Remark } from "./Remark.tsx";
import { RequestActions } from "./RequestActions.tsx";
import { outline, reveal, show } from "./reveal.ts";
import { askSelectors } from "./selectors.ts";
import { openPlace, traceListed } from "./tracing.ts";

const SettingsView = lazy(() => import("../../playground/inspector/settings/SettingsView.tsx"));

/** Each click goes to the next of the elements that were folded into the row. */
function RevealButton({ selection: { occurrences } }: { selection: Selection }) {
  const [clicks, setClicks] = useState(0);
  const index = clicks % occurrences.length;
  const occurrence = occurrences[index];
  if (occurrence === undefined) return null;
  const onClick = () => {
    reveal(occurrence);
    setClicks(clicks + 1);
  };
  return (
    <IconButton
      icon={MousePointerClick}
      label={`Reveal element${occurrences.length > 1 ? ` ${index + 1} of ${occurrences.length}` : ""}`}
      onClick={onClick}
      onFocus={() => outline(occurrence)}
      onBlur={() => outline(null)}
    />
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

const useInSettings = create(() => false);

const TAB: Tab = {
  Controls: CheckControls,
  Actions: ({ labelled }) => (
    <>
      <IconButton
        icon={ScanSearch}
        label="Rescan"
        title="Read the page's links again"
        labelled={labelled}
        onClick={connect}
      />
      <IconButton icon={Settings} label="Settings" labelled={labelled} onClick={() => useInSettings.setState(true)} />
    </>
  ),
  Status: () => (
    <>
      <CheckProgress />
      <Gaps />
    </>
  ),
  RequestActions,
  elementActions: [
    { label: "Reveal element", run: reveal },
    { label: "Scroll the page to it", run: show },
  ],
  placeAction: { verb: IS_FIREFOX ? "Copy" : "Open", run: openPlace },
  point: outline,
  checkSelected: () => check("selected"),
  findSources: traceListed,
  askSelectors,
};

export function Panel() {
  const { scanning, blocked, unread, omitted, failure } = useCoverage();
  const hasGaps = useGaps().length > 0;
  const inSettings = useInSettings();
  return (
    <TabContext value={TAB}>
      <h1 className="sr-only">Hrefscope</h1>
      {inSettings && (
        <div className="flex h-full flex-col items-start gap-2 overflow-y-auto p-2 *:last:w-full">
          <button type="button" className="button" onClick={() => useInSettings.setState(false)}>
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
          hasGaps={hasGaps}
          notices={
            <>
              <CheckNotices />
              <AccessNotices />
              <Remark />
            </>
          }
          selectionActions={(selection) => (
            <>
              <FrameName selection={selection} />
              {selection.isCheckable && (
                <IconButton icon={RotateCw} label="Check this link" onClick={TAB.checkSelected} />
              )}
              <RevealButton key={selection.key} selection={selection} />
            </>
          )}
        />
      </div>
    </TabContext>
  );
}
