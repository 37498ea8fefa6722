import { maskUrl } from "@core/report";
import { excerpt } from "@core/text";
import { MousePointerClick, RotateCw, ScanSearch, Settings } from "lucide-react";
import { lazy, useState } from "react";
import { Boundary } from "../../playground/inspector/parts/Boundary.tsx";
import { IconButton } from "../../playground/inspector/parts/IconButton.tsx";
import { Notice } from "../../playground/inspector/parts/Notice.tsx";
import { Text } from "../../playground/inspector/parts/Text.tsx";
import { SettingsProblem } from "../../playground/inspector/settings/SettingsProblem.tsx";
import { LinkBrowser } from "../../playground/table/LinkBrowser.tsx";
import type { Selection } from "../../playground/table/model/protocol.ts";
import { PlaceAction } from "../../playground/table/PlaceLink.tsx";
import { IS_FIREFOX } from "../names.ts";
import { AccessNotices, useCoverage } from "./AccessNotices.tsx";
import { CheckControls, CheckNotices, CheckProgress } from "./CheckControls.tsx";
import { check } from "./check.ts";
import { connect, outline, reveal, show, useConnection } from "./connection.ts";
import { Gaps } from "./Gaps.tsx";
import { RequestActions } from "./RequestActions.tsx";
import { useRevealProblem } from "./reveal.ts";
import { askSelectors } from "./selectors.ts";
import { openPlace, traceListed, useCopiedPlace } from "./tracing.ts";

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

function RevealProblem() {
  const { problem, hidden } = useRevealProblem();
  const dismiss = () => useRevealProblem.setState({ problem: null, hidden: false });
  if (problem === null && !hidden) return null;
  return (
    <Notice onDismiss={dismiss}>{problem ?? "That element is hidden, so the page could not be scrolled to it."}</Notice>
  );
}

function CopiedPlace() {
  const copied = useCopiedPlace((state) => state.copied);
  return (
    copied && (
      <Notice onDismiss={() => useCopiedPlace.setState({ copied: null })}>
        Copied <Text limit={200}>{copied}</Text>, because{" "}
        {IS_FIREFOX ? "Firefox does not let an extension open a source" : "the Sources panel does not have this file"}.
      </Notice>
    )
  );
}

const PLACE_ACTION = { verb: IS_FIREFOX ? "Copy" : "Open", run: openPlace };

const LINK_ACTIONS = [
  { label: "Reveal element", run: reveal },
  { label: "Scroll the page to it", run: show },
];

export function Panel() {
  const { scanning, blocked, unread, omitted, failure } = useCoverage();
  const [inSettings, setInSettings] = useState(false);
  return (
    <PlaceAction value={PLACE_ACTION}>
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
          controls={<CheckControls />}
          progress={<CheckProgress />}
          actions={(labelled) => (
            <>
              <IconButton
                icon={ScanSearch}
                label="Rescan"
                title="Read the page's links again"
                labelled={labelled}
                onClick={connect}
              />
              <IconButton icon={Settings} label="Settings" labelled={labelled} onClick={() => setInSettings(true)} />
            </>
          )}
          gaps={<Gaps />}
          notices={
            <>
              <CheckNotices />
              <AccessNotices />
              <RevealProblem />
              <CopiedPlace />
            </>
          }
          selectionActions={(selection) => (
            <>
              <FrameName selection={selection} />
              {selection.isCheckable && (
                <IconButton icon={RotateCw} label="Check this link" onClick={() => check("selected")} />
              )}
              <RevealButton key={selection.key} selection={selection} />
            </>
          )}
          requestActions={(selection) => <RequestActions selection={selection} />}
          beforeCopy={() => traceListed(true)}
          onPoint={outline}
          onCheck={() => check("selected")}
          linkActions={LINK_ACTIONS}
          askSelectors={() => traceListed(false).then(askSelectors)}
        />
      </div>
    </PlaceAction>
  );
}
