// The first screen leaves the multi-byte encoders out, and a dropped file's links may need them.
import "@exodus/bytes/encoding.js";
import { countOf } from "@core/text";
import { type DragEvent, useState } from "react";
import { Notice } from "../inspector/parts/Notice.tsx";
import { LinkBrowser } from "../table/LinkBrowser.tsx";
import { SourceForm } from "./SourceForm.tsx";
import { changeSource, placeOf, useSource } from "./store.ts";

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
  const reading = useSource((state) => state.reading);
  const partial = useSource((state) => state.problemCount > 0);
  const empty = useSource(({ source }) => source.text === "" && source.files.length === 0);
  const [dragging, setDragging] = useState(false);
  const onDrag = (event: DragEvent) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    setDragging(event.type === "dragover");
    if (event.type === "drop") changeSource({ files: [...event.dataTransfer.files], encoding: "", format: "" });
  };
  return (
    <section
      aria-label="Links of a page"
      onDragOver={onDrag}
      onDragLeave={onDrag}
      onDrop={onDrag}
      className={`flex min-h-[80vh] flex-col gap-3 outline-offset-4 outline-accent ${dragging ? "outline-2 outline-dashed" : ""}`}
    >
      <SourceForm />
      {!empty && (
        <div className="h-[max(30rem,100vh-16rem)] overflow-hidden rounded border border-line text-sm">
          <LinkBrowser
            scanning={reading}
            partial={partial}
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
