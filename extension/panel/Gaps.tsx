import { maskUrl } from "@core/report";
import { countOf, describeLimit, excerpt, listOf } from "@core/text";
import { Info } from "lucide-react";
import { IconButton } from "../../playground/inspector/parts/IconButton.tsx";
import { Text } from "../../playground/inspector/parts/Text.tsx";
import { useLinkTable } from "../../playground/table/client.ts";
import { IS_FIREFOX } from "../names.ts";
import { useConnection } from "./connection.ts";

const EARLY = `The log lacks the start of this page, as when it loaded before ${IS_FIREFOX ? "this panel was shown" : "DevTools was opened"}. Of its requests until then, the browser keeps the first 250, without redirects, headers, sockets or another origin's status. Reload the page to see all.`;
const CUT = `These exceed the ${describeLimit("requestsPerPage")}, or have a URL or headers too long to keep whole. The first and the latest requests are kept.`;

export const listUrls = (urls: readonly string[], most: number) =>
  listOf(
    urls.map((url) => excerpt(maskUrl(url), 80)),
    most,
  );

/** What is missing on many pages, and so gets a few words and not a notice. */
export function useGaps(): { name: string; why: string }[] {
  const frames = [...useConnection((state) => state.frames).values()];
  const isLate = useLinkTable((state) => state.snapshot?.isLogLate);
  const dropped = useLinkTable((state) => state.snapshot?.droppedRequests ?? 0);
  const sheets = [...new Set(frames.flatMap(({ totals }) => totals?.sheets ?? []))];
  const files = [...new Set(frames.flatMap(({ totals }) => totals?.files ?? []))];
  return [
    isLate && { name: "early requests", why: EARLY },
    dropped > 0 && { name: countOf(dropped, "request"), why: CUT },
    sheets.length > 0 && {
      name: countOf(sheets.length, "style sheet"),
      why: `The browser does not let a page read one that comes from another origin or a local file: ${listUrls(sheets, 5)}. The URLs inside are listed only if they were requested.`,
    },
    files.length > 0 && {
      name: `the text of ${countOf(files.length, "file")}`,
      why: `The panel reads web pages, and not text, XML, JSON or PDF: ${listUrls(files, 5)}. Paste the text into the playground to list its links.`,
    },
  ].filter((gap) => typeof gap === "object");
}

export function Gaps() {
  const gaps = useGaps();
  const isScanned = useConnection(({ frames }) => [...frames.values()].some(({ top, totals }) => top && totals));
  const hasEarlierPages = useLinkTable((state) => state.snapshot?.columns.includes("page"));
  if (!isScanned) return null;
  return (
    <div className="ml-auto flex max-w-full items-center gap-1">
      <IconButton
        icon={Info}
        label={gaps.length === 0 ? "Coverage" : `Missing: ${gaps.map(({ name }) => name).join(", ")}`}
        title="Coverage: what Hrefscope has read of this page, and what it has not"
        labelled
        className={gaps.length === 0 ? "@max-4xl:*:last:sr-only" : "min-w-0 shrink! *:last:truncate"}
        popoverTarget="gaps"
      />
      {gaps[0]?.why === EARLY && (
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
        {gaps.map(({ name, why }) => (
          <p key={name} className="first-letter:uppercase">
            <b>{name}.</b> <Text limit={1000}>{why}</Text>
          </p>
        ))}
        {hasEarlierPages && (
          <p>Each earlier page is kept as far as it had been read. What it lacked is not named here.</p>
        )}
        <p>
          Hrefscope lists the URLs in markup, styles and metadata, and those that the browser requested. A link that
          nobody followed has no status until you press Check links. A URL in a script, a template or another file is
          not seen until it is used.
          {IS_FIREFOX &&
            " Firefox does not tell why a request got no answer or which script made it, so a failed fetch stays listed after a hot reload until you press Clear. It tells of an event stream only when it ends, and holds a check to the page's Content Security Policy."}
        </p>
      </div>
    </div>
  );
}
