import { maskUrl } from "@core/report";
import { countOf, describeLimit, excerpt, listOf } from "@core/text";
import { Info } from "lucide-react";
import { IconButton } from "../../playground/inspector/parts/IconButton.tsx";
import { Text } from "../../playground/inspector/parts/Text.tsx";
import { useLinkTable } from "../../playground/table/client.ts";
import { IS_FIREFOX } from "../names.ts";
import { useConnection } from "./connection.ts";
import { useNetwork } from "./network.ts";

/** What is missing on most pages, and so gets a few words and not a notice. */
export function Gaps() {
  const frames = [...useConnection((state) => state.frames).values()];
  const top = frames.find((frame) => frame.top);
  const late = !useNetwork((state) => state.whole) && /^https?:/.test(top?.address ?? "");
  const dropped = useLinkTable((state) => state.snapshot?.droppedRequests ?? 0);
  const sheets = [...new Set(frames.flatMap(({ totals }) => totals?.sheets ?? []))];
  const missing = [
    late && "early requests",
    sheets.length > 0 && countOf(sheets.length, "style sheet"),
    dropped > 0 && "some requests",
  ].filter(Boolean);
  if (!top?.totals) return null;
  return (
    <div className="ml-auto flex shrink-0 items-center gap-1 whitespace-nowrap">
      <IconButton
        icon={Info}
        label={missing.length === 0 ? "Coverage" : `Missing: ${missing.join(", ")}`}
        title="Coverage: what Hrefscope has read of this page, and what it has not"
        labelled
        className={missing.length === 0 ? "@max-4xl:*:last:sr-only" : ""}
        popoverTarget="gaps"
      />
      {late && (
        <button
          type="button"
          className="link min-h-[24px] px-1"
          onClick={() => chrome.devtools.inspectedWindow.reload({})}
        >
          Reload page
        </button>
      )}
      <div
        id="gaps"
        popover="auto"
        className="m-auto max-h-[90%] w-[min(36rem,92%)] space-y-1.5 overflow-y-auto rounded border border-edge bg-bar p-3 whitespace-normal text-ink shadow-lg"
      >
        {late && (
          <p>
            <b>Early requests.</b> This page loaded before {IS_FIREFOX ? "this panel was shown" : "DevTools was opened"}
            . Of its requests until then, the browser keeps the first 250, without redirects, headers, sockets or
            another origin's status. Reload the page to see all.
          </p>
        )}
        {sheets.length > 0 && (
          <p>
            <b>Style sheets.</b> The browser does not let a page read one from another origin:{" "}
            <Text>
              {listOf(
                sheets.map((url) => excerpt(maskUrl(url), 80)),
                5,
              )}
            </Text>
            . The URLs inside are listed only if they were requested.
          </p>
        )}
        {dropped > 0 && (
          <p>
            <b>Some requests.</b> {countOf(dropped, "request")} had to go, past the {describeLimit("requestsPerPage")},
            or had a URL or headers too long to keep whole. The first and the latest requests are kept.
          </p>
        )}
        <p>
          Hrefscope lists the URLs in markup, styles and metadata, and those that the browser requested. A link that
          nobody followed has no status until you press Check links, and a URL that a script never used is not seen.
          {IS_FIREFOX &&
            " Firefox does not tell why a request got no answer or which script made it, so a failed fetch stays listed after a hot reload until you press Clear. It tells of an event stream only when it ends, and holds a check to the page's Content Security Policy."}
        </p>
      </div>
    </div>
  );
}
