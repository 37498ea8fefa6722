import type { Summary, TableView } from "@core/page";
import { type ReactNode, useEffect, useRef } from "react";
import { changeView, send, useLinkTable } from "./client.ts";
import type { PageSelectors } from "./model/protocol.ts";

function Toggle({ name, children, title }: { name: "regex" | "foldSimilar"; children: ReactNode; title: string }) {
  const pressed = useLinkTable((state) => state.view[name]);
  return (
    <button
      type="button"
      className="button"
      aria-pressed={pressed}
      title={title}
      onClick={() => changeView({ [name]: !pressed })}
    >
      {children}
    </button>
  );
}

function Choice({
  name,
  label,
  all,
  options,
}: {
  name: "finding" | "element" | "source" | "party";
  label: string;
  all: string;
  options: (readonly [string, string])[];
}) {
  const value = useLinkTable((state) => state.view[name]);
  // A filter stays visible after its last link has left the page.
  const listed =
    value === "" || options.some(([option]) => option === value) ? options : [...options, [value, `${value} (0)`]];
  return (
    <select
      aria-label={label}
      className={`field border-line ${value === "" ? "max-w-26" : "max-w-44"}`}
      value={value}
      onChange={(event) => changeView({ [name]: event.target.value } as Partial<TableView>)}
    >
      <option value="">{value === "" ? all : "Any"}</option>
      {listed.map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </select>
  );
}

const withCounts = (counts: Summary["elements"] = []) =>
  counts.map(([name, count]) => [name, `${name} (${count})`] as const);

/** Ctrl+F or Cmd+F goes to the filter, as in DevTools' own panels. */
function useFindKey() {
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent) => {
      const find =
        (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey && event.key.toLowerCase() === "f";
      if (!find || !field.current?.offsetParent) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      field.current.focus();
      field.current.select();
    };
    addEventListener("keydown", onKeyDown, true);
    return () => removeEventListener("keydown", onKeyDown, true);
  }, []);
  return field;
}

export interface ToolbarProps {
  /** More buttons. */
  readonly actions?: ReactNode;
  /** Asks a live page for the selectors of its elements, for an export. */
  readonly askSelectors?: (() => Promise<PageSelectors>) | undefined;
}

export function Toolbar({ actions, askSelectors }: ToolbarProps) {
  const field = useFindKey();
  const search = useLinkTable((state) => state.view.search);
  const summary = useLinkTable((state) => state.snapshot?.summary);
  const invalid = useLinkTable((state) => Boolean(state.snapshot?.searchError));
  return (
    <search
      aria-label="Filters"
      className="relative flex shrink-0 flex-wrap items-center gap-1 border-b border-line bg-bar p-1 *:shrink-0 short:flex-nowrap short:overflow-x-auto"
    >
      <input
        ref={field}
        type="search"
        aria-label="Search links"
        aria-invalid={invalid}
        placeholder="Filter: word -word host:name"
        title="Words that must all fit, -word to leave out, host:name, or a finding's code"
        spellCheck={false}
        value={search}
        onChange={(event) => changeView({ search: event.target.value })}
        className="field max-w-80 min-w-44 flex-1 aria-invalid:border-danger"
      />
      <Toggle name="regex" title="Search with a regular expression">
        Regex
      </Toggle>
      <Choice name="finding" label="Filter by finding" all="Finding" options={withCounts(summary?.findings)} />
      <Choice name="source" label="Filter by source" all="Source" options={withCounts(summary?.sources)} />
      <Choice name="element" label="Filter by element" all="Element" options={withCounts(summary?.elements)} />
      <Choice
        name="party"
        label="Filter by party"
        all="Party"
        options={[
          ["first", "First party"],
          ["third", "Third party"],
        ]}
      />
      <Toggle name="foldSimilar" title="Fold links that differ only in spelling, tracking or the order of parameters">
        Fold
      </Toggle>
      <span className="ml-auto flex gap-1">
        {actions}
        {(["json", "csv"] as const).map((format) => (
          <button
            key={format}
            type="button"
            className="button"
            title={`Export all links that pass the filters as ${format.toUpperCase()}`}
            onClick={async () => send({ type: "export", format, selectors: (await askSelectors?.()) ?? new Map() })}
          >
            <span className="sr-only">Export </span>
            <span aria-hidden>↓ </span>
            {format.toUpperCase()}
          </button>
        ))}
      </span>
    </search>
  );
}
