import { maskPasswords } from "@core/report";
import type { Span } from "@core/text";
import { useMemo } from "react";
import { inInspector } from "../app/in-inspector.ts";
import { PlaceLink } from "../app/PlaceLink.tsx";
import { nativeHref } from "../inspector/BrowserNote.tsx";
import { Term } from "../inspector/glossary/Term.tsx";
import { Pairs } from "../inspector/parts/Facts.tsx";
import { Text, Value } from "../inspector/parts/Text.tsx";
import { BROWSER_PROBES, demonstrate, occurrences } from "./demonstrate.ts";
import type { Entry } from "./entries.ts";

const LONGEST_PIECE = 60;

/** An empty span marks where something is missing; at the very start, it points at nothing in the input. */
function Marked({ input, span: { start, end } }: { input: string; span: Span }) {
  const marked = input.slice(start, end).replaceAll(" ", "␣");
  return (
    <span className="url">
      <Text limit={LONGEST_PIECE}>{input.slice(0, start)}</Text>
      {end > 0 && (
        <mark className="rounded-xs border-b-2 border-warning bg-lit text-ink">
          {marked === "" ? <span className="chip">missing</span> : <Text limit={LONGEST_PIECE}>{marked}</Text>}
        </mark>
      )}
      <Text limit={LONGEST_PIECE}>{input.slice(end)}</Text>
    </span>
  );
}

export function EntryExample({ entry }: { entry: Entry }) {
  const shown = useMemo(() => demonstrate(entry, (input) => nativeHref(input, null)), [entry]);
  const report = useMemo(() => shown && maskPasswords(shown.report), [shown]);
  const [occurrence] = report ? occurrences(entry, report) : [];
  if (!shown || !report || !occurrence)
    return (
      <p className="text-muted">
        No example here: this browser was just given {BROWSER_PROBES.length} awkward URLs, and none of them had this
        result.
      </p>
    );
  const { input, base, text, encoding, html, status, location, files, writtenAs } = shown.example;
  const given = {
    URL: <Marked input={report.input} span={occurrence} />,
    HTML: html,
    [html ? "Page" : "Base"]: base,
    Text: text,
    Encoding: encoding,
    Status: status?.toString(),
    Location: location,
    Files: files?.join(", "),
  };
  return (
    <>
      <Pairs pairs={given} className="rounded bg-bar px-2 py-1.5" />
      <p className="px-2 pt-1 text-sm wrap-anywhere">
        {"message" in occurrence ? (
          occurrence.message
        ) : report.whatwg.href === null ? (
          <b>The URL Standard rejects this URL.</b>
        ) : (
          <>
            This is a <Term name="soft error" />. The result is <Value>{report.whatwg.href}</Value>
          </>
        )}{" "}
        {/* The inspector has no field for markup, link text or an encoding, so it would not show these findings. */}
        {(html ?? text ?? encoding ?? status ?? files ?? writtenAs) === undefined && (
          <PlaceLink to={inInspector({ url: input, base: base ?? "" })} className="link ml-1 whitespace-nowrap">
            Inspect<span className="sr-only"> the example of {entry.code}</span>
          </PlaceLink>
        )}
      </p>
    </>
  );
}
