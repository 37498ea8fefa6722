import { IMPACTS } from "@core/report";
import { memo } from "react";
import { PlaceLink } from "../app/PlaceLink.tsx";
import { go, usePlace } from "../app/store.ts";
import { ImpactLabel } from "../inspector/parts/Severity.tsx";
import { SpecLink } from "../inspector/parts/SpecLink.tsx";
import { EntryExample } from "./EntryExample.tsx";
import { ENTRIES, type Entry, search } from "./entries.ts";

const SHORTCUTS = [...IMPACTS, "validation error"];

const Item = memo(function Item({ entry }: { entry: Entry }) {
  const { code, kind, severity, impact, title, explanation, link } = entry;
  return (
    <li className="grid grid-cols-1 gap-x-6 gap-y-1.5 border-t border-line py-3 @3xl:grid-cols-2">
      <div>
        <div className="flex flex-wrap items-baseline gap-x-2">
          <h3 className="font-mono font-semibold">
            <PlaceLink to={{ topic: code }} className="hover:underline">
              {code}
            </PlaceLink>
          </h3>
          <span className="text-sm">
            <ImpactLabel severity={severity} impact={impact} code={code} />{" "}
            <span className="text-muted">
              · {severity} · {kind}
            </span>
          </span>
        </div>
        <p className="pt-1">
          {title !== code && <span className="font-semibold">{title}. </span>}
          {explanation}{" "}
          <SpecLink href={link}>
            Standard<span className="sr-only"> on {code}</span>
          </SpecLink>
        </p>
      </div>
      <div>
        <EntryExample entry={entry} />
      </div>
    </li>
  );
});

export default function ReferencePage() {
  const query = usePlace((state) => state.place.topic);
  const found = search(query);
  return (
    <div className="@container flex flex-col gap-3">
      <h2 className="text-xl font-semibold">Reference</h2>
      <p className="max-w-3xl">
        Every finding that Hrefscope reports, and every validation error of the URL Standard. Each example was just run,
        and the marked characters are the ones that the library points at.
      </p>
      <search className="flex flex-wrap items-center gap-x-3 gap-y-1.5">
        <input
          type="search"
          aria-label="Search the reference"
          placeholder="Search: port, backslash, IPv6…"
          value={query}
          spellCheck={false}
          autoCapitalize="off"
          className="field flex-1 basis-64 py-1"
          onChange={(event) => go({ topic: event.target.value }, "typing")}
        />
        <div className="flex flex-wrap gap-1 text-sm">
          {SHORTCUTS.map((word) => (
            <button
              key={word}
              type="button"
              className="button rounded-full px-2.5"
              aria-pressed={word === query}
              onClick={() => go({ topic: word === query ? "" : word })}
            >
              {word}
            </button>
          ))}
        </div>
      </search>
      <p role="status" className="text-sm text-muted">
        {found.length === 0 ? "No entry holds all of those words." : `${found.length} of ${ENTRIES.length} entries`}
      </p>
      <ul aria-label="Entries">
        {found.map((entry) => (
          <Item key={entry.code} entry={entry} />
        ))}
      </ul>
    </div>
  );
}
