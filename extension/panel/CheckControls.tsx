import { countOf, describeLimit, listOf } from "@core/text";
import { Ban, CircleStop, Globe, Play, RotateCw } from "lucide-react";
import { useState } from "react";
import { IconButton } from "../../playground/inspector/parts/IconButton.tsx";
import { Notice } from "../../playground/inspector/parts/Notice.tsx";
import { Text } from "../../playground/inspector/parts/Text.tsx";
import { useLinkTable } from "../../playground/table/client.ts";
import { prefer, usePreferences } from "../../playground/table/preferences.ts";
import { Divider } from "../../playground/table/Toolbar.tsx";
import { abandonCheck, check, startCheck, stopCheck, useCheck } from "./check.ts";
import { useConnection } from "./connection.ts";
import { clearLog } from "./network.ts";

const useIsOnWeb = () =>
  useConnection(({ frames }) => [...frames.values()].some(({ top, address }) => top && /^https?:/.test(address)));

/** The start of the toolbar. */
export function CheckControls() {
  const isRunning = useCheck((state) => state.progress !== null);
  const preserveLog = usePreferences((state) => state.preserveLog);
  const isOnWeb = useIsOnWeb();
  const clear = () => {
    abandonCheck();
    clearLog();
  };
  return (
    <>
      <IconButton
        icon={Ban}
        label="Clear"
        title="Clear the requests, the results of checks and the earlier pages"
        onClick={clear}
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
  const progress = useCheck((state) => state.progress);
  const failed = useLinkTable((state) => state.snapshot?.summary.failed ?? 0);
  const isOnWeb = useIsOnWeb();
  if (progress === null)
    return (
      failed > 0 &&
      isOnWeb && <IconButton icon={RotateCw} label="Check failed links again" onClick={() => check("failed")} />
    );
  return (
    <span className="flex shrink-0 items-center gap-1.5 whitespace-nowrap text-muted tabular-nums">
      <progress aria-label="Checking links" value={progress.done} max={progress.total} className="h-1.5 w-20" />
      {progress.done.toLocaleString("en-US")} of {progress.total.toLocaleString("en-US")}
      <IconButton icon={CircleStop} label="Stop" labelled onClick={stopCheck} />
    </span>
  );
}

const REMARKS = {
  nothing:
    "There is nothing to request: these links are already known, or are of a kind that is skipped. Select one to see why.",
  left: "The check ended early, because the page left the tab.",
  more: `The check stopped at the ${describeLimit("linksPerCheck")} addresses. Press the button again for the rest.`,
};

const takeFocus = (button: HTMLButtonElement | null) => button?.focus();

export function CheckNotices() {
  const { proposal, remark } = useCheck();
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
      {remark && <Notice onDismiss={() => useCheck.setState({ remark: null })}>{REMARKS[remark]}</Notice>}
      {catchAll && !isTold && (
        <Notice onDismiss={() => setTold(true)}>
          This server sends the same page for addresses that do not exist, so links that got that page could not be
          checked. Try a production build.
        </Notice>
      )}
    </>
  );
}
