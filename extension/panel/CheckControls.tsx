import { countOf, listOf } from "@core/text";
import { Ban, CircleStop, Globe, Play, RotateCw } from "lucide-react";
import { useState } from "react";
import { IconButton } from "../../playground/inspector/parts/IconButton.tsx";
import { Notice } from "../../playground/inspector/parts/Notice.tsx";
import { Text } from "../../playground/inspector/parts/Text.tsx";
import { useLinkTable } from "../../playground/table/client.ts";
import { prefer, usePreferences } from "../../playground/table/preferences.ts";
import { PROGRESS } from "../../playground/table/StatusBar.tsx";
import { Divider } from "../../playground/table/Toolbar.tsx";
import { check, clearLog, startCheck, stopCheck, useCheck } from "./check.ts";
import { useConnection } from "./connection.ts";

const useIsOnWeb = () =>
  useConnection(({ frames }) => [...frames.values()].some(({ top, address }) => top && /^https?:/.test(address)));

/** The start of the toolbar. */
export function CheckControls() {
  const isRunning = useCheck((state) => state.running !== null);
  const preserveLog = usePreferences((state) => state.preserveLog);
  const isOnWeb = useIsOnWeb();
  return (
    <>
      <IconButton
        icon={Ban}
        label="Clear"
        title="Clear the requests, the results of checks and the earlier pages"
        onClick={clearLog}
      />
      <label
        className="flex h-[24px] shrink-0 items-center gap-1 px-1 whitespace-nowrap"
        title="Keep the links of earlier pages and routes"
      >
        <input
          type="checkbox"
          checked={preserveLog}
          onChange={({ target }) => prefer({ preserveLog: target.checked })}
        />
        Preserve log
      </label>
      <Divider />
      <IconButton
        icon={Play}
        label="Check links"
        title="Request the links to this page's own origin, without cookies"
        labelled
        disabled={isRunning || !isOnWeb}
        onClick={() => check("own")}
      />
      <IconButton
        icon={Globe}
        label="Check other sites"
        title="Request the links to other sites. You are first told how many."
        labelled
        disabled={isRunning || !isOnWeb}
        onClick={() => check("other")}
      />
      <Divider />
    </>
  );
}

/** Beside the counts: how far a check has come, or a way to repeat it. */
export function CheckProgress() {
  const running = useCheck((state) => state.running);
  const failed = useLinkTable((state) => state.snapshot?.summary.failed ?? 0);
  const isOnWeb = useIsOnWeb();
  if (running === null)
    return (
      failed > 0 &&
      isOnWeb && <IconButton icon={RotateCw} label="Check failed links again" onClick={() => check("failed")} />
    );
  return (
    <span className="flex shrink-0 items-center gap-1.5 text-muted tabular-nums">
      <progress
        aria-label="Checking links"
        value={running.done}
        max={running.plan.targets.length}
        className={PROGRESS}
      />
      {running.done.toLocaleString("en-US")} of {running.plan.targets.length.toLocaleString("en-US")}
      <IconButton icon={CircleStop} label="Stop" labelled onClick={stopCheck} />
    </span>
  );
}

const takeFocus = (button: HTMLButtonElement | null) => button?.focus();

export function CheckNotices() {
  const proposal = useCheck((state) => state.proposal);
  const catchAll = useLinkTable((state) => state.snapshot?.summary.catchAll);
  const [isTold, setTold] = useState(false);
  return (
    <>
      {proposal && (
        <div
          role="alertdialog"
          aria-label="Check other sites"
          className="flex flex-wrap items-center gap-x-2 gap-y-1 border-b border-line bg-info-wash px-2 py-1"
        >
          <p className="min-w-0 flex-1 basis-80 wrap-anywhere">
            <b className="font-semibold">This will contact {countOf(proposal.sites.length, "other site")}</b>:{" "}
            <Text>{listOf(proposal.sites, 4)}</Text>. They see your IP address, but get no cookies and no referrer.
          </p>
          <button type="button" className="button" ref={takeFocus} onClick={() => startCheck(proposal)}>
            Request {countOf(proposal.targets.length, "link")}
          </button>
          <button type="button" className="button" onClick={() => useCheck.setState({ proposal: null })}>
            Cancel
          </button>
        </div>
      )}
      {catchAll && !isTold && (
        <Notice onDismiss={() => setTold(true)}>
          This server sends the same page for addresses that do not exist, so links that got that page could not be
          checked. Try a production build.
        </Notice>
      )}
    </>
  );
}
