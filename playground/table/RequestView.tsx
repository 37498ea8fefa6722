import { answersIn, finalAnswer, maskUrl } from "@core/report";
import { countOf } from "@core/text";
import { type ReactNode, use } from "react";
import { Text, UrlText } from "../inspector/parts/Text.tsx";
import type { Selection } from "./model/protocol.ts";
import { PlaceLink } from "./PlaceLink.tsx";
import { TabContext } from "./tab.ts";

const MOST_LISTED = 8;
const FAILURES = { cancelled: "Cancelled", blocked: "Blocked", failed: "No answer", cors: "Blocked by CORS" };

function Line({ label, children }: { label: string; children: ReactNode }) {
  return (
    children && (
      <>
        <dt className="text-muted">{label}</dt>
        <dd className="min-w-0">{children}</dd>
      </>
    )
  );
}

function Urls({ urls }: { urls: readonly string[] }) {
  return (
    <>
      {urls.slice(0, MOST_LISTED).map((url, index) => (
        <p key={index} className="url">
          <UrlText limit={120}>{url}</UrlText>
        </p>
      ))}
      {urls.length > MOST_LISTED && <p className="text-muted">and {countOf(urls.length - MOST_LISTED, "other")}</p>}
    </>
  );
}

/** Where a link was written, with the callers of that place. */
function Places({ written }: Pick<Selection, "written">) {
  if (written === undefined) return <p className="text-muted">Looking…</p>;
  return (
    <>
      <ol className="flex flex-wrap items-baseline gap-x-1.5 empty:hidden">
        {written.places.map((place, index) => (
          <li key={index} className="flex max-w-full items-baseline gap-1.5">
            {index > 0 && <span className="text-muted">{written.isList ? "and" : "from"}</span>}
            <PlaceLink place={place} />
          </li>
        ))}
      </ol>
      <p className="text-muted">{written.note}</p>
    </>
  );
}

/** What happened when a link was requested. */
export function RequestView({ selection }: { selection: Selection }) {
  const tab = use(TabContext);
  const { link, reason, similar, pages } = selection;
  const { status, failure, type, kind } = finalAnswer(link.answer) ?? {};
  const redirects = answersIn(link.answer).flatMap((hop) =>
    hop.location ? `${hop.status} → ${maskUrl(hop.location)}` : [],
  );
  const result = [status, failure && FAILURES[failure], type].filter(Boolean).join(" · ");
  const asker = kind === "check" ? "Your check, without cookies" : `The page${kind ? ` (${kind})` : ""}`;
  return (
    <dl aria-label="Request" className="grid grid-cols-[max-content_1fr] items-baseline gap-x-4 gap-y-0.5 pt-1">
      <Line label="Status">
        <span className="flex flex-wrap items-baseline gap-x-3">
          {result && (
            <b className="font-semibold">
              <Text>{result}</Text>
            </b>
          )}
          {reason || (!result && "It has not been requested.")}
          {tab && <tab.RequestActions selection={selection} />}
        </span>
      </Line>
      <Line label="Redirects">{redirects.length > 0 && <Urls urls={redirects} />}</Line>
      <Line label="Requested by">{link.answer && <Text>{asker}</Text>}</Line>
      <Line label="Source">{tab && <Places written={selection.written} />}</Line>
      <Line label="Same cause">{similar.length > 0 && <Urls urls={similar} />}</Line>
      <Line label="Pages">{pages.length > 0 && <Urls urls={pages} />}</Line>
    </dl>
  );
}
