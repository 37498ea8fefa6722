import type { Summary, TableView } from "@core/page";
import type { Severity } from "@core/report";
import { SEVERITIES } from "@core/report";
import { countOf } from "@core/text";
import type { ReactNode } from "react";
import { SeverityIcon } from "../inspector/parts/Severity.tsx";
import { changeView, send, useLinkTable } from "./client.ts";

const PLURALS = { danger: "danger", warning: "warnings", info: "info" };

function Toggle({
  name,
  children,
  title,
}: {
  name: "regex" | "grouped" | "foldSimilar" | "ignored";
  children: ReactNode;
  title: string;
}) {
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
  name: "finding" | "element" | "party";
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
      className="field max-w-36 border-line"
      value={value}
      onChange={(event) => changeView({ [name]: event.target.value } as Partial<TableView>)}
    >
      <option value="">{all}</option>
      {listed.map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </select>
  );
}

function SeverityFilter({ severity, count }: { severity: Severity; count: number }) {
  const chosen = useLinkTable((state) => state.view.severities);
  const pressed = chosen.includes(severity);
  const toggle = () =>
    changeView({ severities: pressed ? chosen.filter((other) => other !== severity) : [...chosen, severity] });
  return (
    <button
      type="button"
      className="button tabular-nums"
      aria-pressed={pressed}
      aria-label={countOf(count, severity, PLURALS[severity])}
      title={`Show ${PLURALS[severity]}`}
      onClick={toggle}
    >
      <SeverityIcon severity={severity} labelled={false} /> {count.toLocaleString("en-US")}
    </button>
  );
}

export function describeSummary({ links, severities: { danger, warning } }: Summary): string {
  return `${countOf(links, "link")}, ${countOf(danger, "danger", "danger")}, ${countOf(warning, "warning")}`;
}

const withCounts = (counts: Summary["elements"] = []) =>
  counts.map(([name, count]) => [name, `${name} (${count})`] as const);

export function Toolbar({ actions }: { actions?: ReactNode }) {
  const search = useLinkTable((state) => state.view.search);
  const summary = useLinkTable((state) => state.snapshot?.summary);
  const showsIgnored = useLinkTable((state) => state.view.ignored);
  const invalid = useLinkTable((state) => Boolean(state.snapshot?.searchError));
  return (
    <search
      aria-label="Filters"
      className="relative flex shrink-0 flex-wrap items-center gap-1 border-b border-line bg-bar p-1 *:shrink-0 short:flex-nowrap short:overflow-x-auto"
    >
      <input
        type="search"
        aria-label="Search links"
        aria-invalid={invalid}
        placeholder="Search"
        spellCheck={false}
        value={search}
        onChange={(event) => changeView({ search: event.target.value })}
        className="field max-w-80 min-w-28 flex-1 aria-invalid:border-danger"
      />
      <Toggle name="regex" title="Search with a regular expression">
        Regex
      </Toggle>
      {SEVERITIES.map((severity) => (
        <SeverityFilter key={severity} severity={severity} count={summary?.severities[severity] ?? 0} />
      ))}
      {(showsIgnored || Boolean(summary?.ignored)) && (
        <Toggle name="ignored" title="Show the links with a finding that your rules ignore">
          {countOf(summary?.ignored ?? 0, "ignored", "ignored")}
        </Toggle>
      )}
      <Choice name="finding" label="Filter by finding" all="All findings" options={withCounts(summary?.findings)} />
      <Choice name="element" label="Filter by element" all="All elements" options={withCounts(summary?.elements)} />
      <Choice
        name="party"
        label="Filter by party"
        all="Any party"
        options={[
          ["first", "First party"],
          ["third", "Third party"],
        ]}
      />
      <Toggle name="grouped" title="Group by registrable domain">
        Group
      </Toggle>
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
            title={`Export the listed links as ${format.toUpperCase()}`}
            onClick={() => send({ type: "export", format })}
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
