// The first screen leaves the multi-byte encoders out, and a dropped file's links may need them.
import "@exodus/bytes/encoding.js";
import { destinationOf } from "@core/explain";
import { countOf } from "@core/text";
import { Lead } from "../inspector/Lead.tsx";
import { Notice } from "../inspector/parts/Notice.tsx";
import { useSettings } from "../inspector/settings/store.ts";
import { LinkBrowser } from "../table/LinkBrowser.tsx";
import { SourceForm } from "./SourceForm.tsx";
import { placeOf, useSource } from "./store.ts";
import { unreadIn } from "./unread.ts";

function Problems() {
  const { problems, problemCount } = useSource();
  return (
    problemCount > 0 && (
      <Notice>
        {[...new Set(problems)].map((problem) => (
          <p key={problem}>{problem}</p>
        ))}
        {problemCount > problems.length && <p>And {countOf(problemCount - problems.length, "more problem")}.</p>}
      </Notice>
    )
  );
}

/** The panel's link table, for pasted text and dropped files. */
export default function LinksPage() {
  const { source, reading, count, hasSenders, problemCount } = useSource();
  const protect = useSettings((state) => state.settings.protect);
  const isEmpty = source.text === "" && source.html === "" && source.files.length === 0;
  const isRefused = !reading && problemCount > 0 && count === 0 && !hasSenders;
  return (
    <section aria-label="Links of a page" className="flex min-h-[80vh] flex-col gap-3">
      <SourceForm />
      {!isRefused && <p className="text-muted empty:hidden">{unreadIn(source, hasSenders)}</p>}
      {isRefused && <Problems />}
      {!isEmpty && !isRefused && (
        <div className="h-[max(30rem,100vh-16rem)] overflow-hidden rounded border border-line text-sm">
          <LinkBrowser
            scanning={reading}
            partial={problemCount > 0}
            lead={(report) => <Lead destination={destinationOf(report, protect)} />}
            notices={<Problems />}
            selectionActions={({ occurrences: [first] }) =>
              first && <span className="truncate text-muted">{placeOf(first.document, first.id)}</span>
            }
          />
        </div>
      )}
    </section>
  );
}
