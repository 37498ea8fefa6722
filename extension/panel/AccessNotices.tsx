import { maskUrl } from "@core/report";
import { countOf, describeLimit, excerpt } from "@core/text";
import { useState } from "react";
import { Notice } from "../../playground/inspector/parts/Notice.tsx";
import { Text } from "../../playground/inspector/parts/Text.tsx";
import { IS_FIREFOX } from "../names.ts";
import { useConnection } from "./connection.ts";
import { listUrls } from "./Gaps.tsx";

const GRANT_ACCESS = IS_FIREFOX
  ? "To allow it, open about:addons, choose Hrefscope, and under Permissions turn on access to all websites."
  : "To allow it, open chrome://extensions, choose Hrefscope's Details, and set Site access to “On all sites”.";

const RESTRICTED = `Browsers keep extensions out of their own pages, error pages, ${IS_FIREFOX ? "PDF and JSON viewers" : "blank tabs, data: pages"} and add-on stores, and no setting changes that. For a local file, allow access to file URLs in ${IS_FIREFOX ? "about:addons" : "chrome://extensions"}. Any page's HTML can be pasted into the playground.`;

/** What the collectors have and have not been able to see. */
export function useCoverage() {
  const { frames, access, injecting } = useConnection();
  const states = [...frames.values()];
  const hasTop = states.some(({ top }) => top);
  const blocked = !hasTop && !injecting && access?.error != null;
  const sources = states.flatMap(({ totals }) => totals?.frames ?? []);
  const expected = 1 + sources.length;
  const read = new Set(states.map(({ address }) => address.replace(/[?#].*/s, "")));
  const unfinished = !hasTop || access === null || states.some(({ totals, failure }) => totals === null && !failure);
  // Collectors that were injected but have not reported yet are not missing.
  const unread = unfinished || injecting ? 0 : expected - Math.max(states.length, access.collectors);
  const scanning = unfinished || states.length < Math.min(expected, access.collectors);
  return {
    access,
    blocked,
    scanning,
    unread,
    failure: states.find(({ failure }) => failure)?.failure,
    // A frame that was redirected is among these too.
    unanswered: [...new Set(sources.filter((source) => !/^(?:about:|$)/.test(source) && !read.has(source)))],
    omitted: states.reduce((sum, { totals }) => sum + (totals?.omitted ?? 0), 0),
  };
}

export function AccessNotices() {
  const { access, blocked, unread, unanswered, omitted, failure } = useCoverage();
  const [dismissed, setDismissed] = useState("");
  const names = listUrls(unanswered, 3);
  const which = names && (unanswered.length > unread ? `, among ${names}` : `: ${names}`);
  return (
    <>
      {blocked && (
        <Notice>
          <b>Hrefscope cannot read this page.</b> {access?.hostAccess ? RESTRICTED : GRANT_ACCESS}{" "}
          <span className="text-muted">
            Reason: <Text>{access?.error ?? ""}</Text>
          </span>
        </Notice>
      )}
      {unread > 0 && dismissed !== `${unread} ${names}` && (
        <Notice onDismiss={() => setDismissed(`${unread} ${names}`)}>
          {countOf(unread, "frame")} could not be read{which}. Any links inside are missing.{" "}
          {access?.hostAccess
            ? "A lazy frame is read once you scroll to it. One that failed to load, or shows a PDF or a browser page, is closed to extensions."
            : GRANT_ACCESS}
        </Notice>
      )}
      {failure && (
        <Notice>
          A part of this page could not be read, so links may be missing. Reason:{" "}
          <Text>{excerpt(maskUrl(failure), 200)}</Text>
        </Notice>
      )}
      {omitted > 0 && (
        <Notice>
          {countOf(omitted, "link")} past the {describeLimit("linksPerPage")} could not be read.
        </Notice>
      )}
    </>
  );
}
