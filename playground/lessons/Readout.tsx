import { withTerms } from "../inspector/glossary/with-terms.tsx";
import { COMPONENT_COLOURS } from "../inspector/parts/colours.ts";
import { Value, Word } from "../inspector/parts/Text.tsx";
import { type Reports, ROWS, type Row, type RowName, type Standard } from "./rows.ts";
import { isComponent, labelOf, type Table, tablesOf } from "./tables.ts";

const MOST_ITEMS = 12;
const LONG_VALUE = 22;

const COLOURS: Partial<Record<RowName, string>> = COMPONENT_COLOURS;

export function RowValue({ row, value }: { row: Row; value: string | null }) {
  if (value === null) return <Word>{row.none}</Word>;
  if (!row.list) return row.phrase ? value : <Value>{value}</Value>;
  const items = value.split("\n");
  return (
    <>
      {items.slice(0, MOST_ITEMS).map((item, index) => (
        <span key={index} className="block">
          <Value>{item}</Value>
        </span>
      ))}
      {items.length > MOST_ITEMS && <span className="text-sm text-muted">and {items.length - MOST_ITEMS} more</span>}
    </>
  );
}

function Cell({ name, reports, standard }: { name: RowName; reports: Reports; standard: Standard }) {
  const row = ROWS[name];
  // A part of a URL that failed to parse is unknown, not absent.
  const needsUrl = isComponent(name) || (row.whatwgOnly && row.of === undefined && name !== "errors");
  if (needsUrl && standard === "whatwg" && !reports.report.whatwg.valid)
    return <RowValue row={ROWS.whole} value={null} />;
  return <RowValue row={row} value={row.read(reports, standard)} />;
}

/** Where two values need the whole width, their label stands above them: on a phone, or if one of them is long. */
const LAYOUTS = {
  one: { line: "", corner: "" },
  two: { line: "@max-md:grid @max-md:grid-cols-2", corner: "w-[7.5em] @max-md:sr-only" },
  long: { line: "grid grid-cols-2", corner: "sr-only" },
};

function Sheet({ table: { rows, columns, quiet }, reports }: { table: Table; reports: Reports }) {
  const isLong = (name: RowName) =>
    !ROWS[name].phrase &&
    columns.some(({ standard }) => (ROWS[name].read(reports, standard)?.length ?? 0) > LONG_VALUE);
  const alone = columns.length === 1;
  const { line, corner } = LAYOUTS[alone ? "one" : rows.some(isLong) ? "long" : "two"];
  return (
    <table className={`sheet table-fixed border-t ${quiet ? "border-t-2" : ""} border-line`}>
      {alone && (
        <colgroup>
          <col className="w-[8.5em] @md:w-[12em]" />
          <col />
        </colgroup>
      )}
      <thead className={quiet ? "sr-only" : "bg-bar"}>
        <tr className={line}>
          <th scope="col" className={corner}>
            <span className="sr-only">What</span>
          </th>
          {columns.map(({ title, note }) => (
            <th key={title} scope="col">
              {alone ? title : <b className="font-semibold text-ink">{withTerms(title)}</b>}
              {note && <span className="block text-xs"> {note}</span>}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((name) => (
          <tr key={name} className={line}>
            <th scope="row" className={`col-span-2 @max-md:text-sm ${COLOURS[name] ?? "text-muted"}`}>
              {labelOf(name, reports)}
            </th>
            {columns.map(({ standard }) => (
              <td key={standard}>
                <Cell name={name} reports={reports} standard={standard} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The rows that an example is about, side by side where the standards differ. */
export function Readout({ rows, reports }: { rows: readonly RowName[]; reports: Reports }) {
  return tablesOf(rows, reports).map((table) => <Sheet key={table.rows[0]} table={table} reports={reports} />);
}
