import type { Summary, TableView } from "@core/page";
import { changeView, useLinkTable } from "./client.ts";

const NAMES = ["finding", "source", "element", "party"] as const;

interface ChoiceProps {
  readonly name: (typeof NAMES)[number];
  /** What it shows while nothing is chosen. */
  readonly all: string;
  readonly options: readonly (readonly [string, string])[];
}

function Choice({ name, all, options }: ChoiceProps) {
  const value = useLinkTable((state) => state.view[name]);
  // A filter stays visible after its last link has left the page.
  const listed =
    value === "" || options.some(([option]) => option === value) ? options : [...options, [value, `${value} (0)`]];
  return (
    <select
      aria-label={`Filter by ${name}`}
      className={`h-[24px] max-w-44 min-w-0 shrink-0 rounded px-0.5 [field-sizing:content] hover:bg-line/60 ${value === "" ? "text-muted" : "bg-chosen"}`}
      value={value}
      onChange={(event) => changeView({ [name]: event.target.value } as Partial<TableView>)}
    >
      {[["", all], ...listed].map(([option, text]) => (
        <option key={option} value={option} className="bg-page text-ink">
          {text}
        </option>
      ))}
    </select>
  );
}

const withCounts = (counts: Summary["elements"] = []) =>
  counts.map(([name, count]) => [name, `${name} (${count})`] as const);

const PARTIES = [
  ["first", "First party only"],
  ["third", "Third party only"],
] as const;

export const useIsFiltered = () => useLinkTable(({ view }) => NAMES.some((name) => view[name] !== ""));

/** The lists that narrow the table. */
export function Filters() {
  const summary = useLinkTable((state) => state.snapshot?.summary);
  return (
    <>
      <Choice name="finding" all="All findings" options={withCounts(summary?.findings)} />
      <Choice name="source" all="Found anywhere" options={withCounts(summary?.sources)} />
      <Choice name="element" all="All elements" options={withCounts(summary?.elements)} />
      <Choice name="party" all="First or third party" options={PARTIES} />
    </>
  );
}
