import { standingOf } from "@core/explain";
import { COMPONENT_COLOURS } from "../inspector/parts/colours.ts";
import { Value } from "../inspector/parts/Text.tsx";
import { type Reports, ROWS, type Row, type RowName, type Standard } from "./rows.ts";

const STANDARDS = [
  ["rfc3986", "RFC 3986"],
  ["whatwg", "WHATWG"],
] as const;

/** On a phone the label stands above its values, which need the width. */
const NARROW_ROW = "@max-md:grid @max-md:grid-cols-2";

const COLOURS: Partial<Record<RowName, string>> = COMPONENT_COLOURS;

export function RowValue({ row, value }: { row: Row; value: string | null }) {
  if (value === null) return <span className="text-sm text-muted italic">{row.none}</span>;
  return row.phrase ? value : <Value>{value}</Value>;
}

function Cell({ name, reports, standard }: { name: RowName; reports: Reports; standard: Standard }) {
  const row = ROWS[name];
  if (row.whatwgOnly && standard !== "whatwg") return <span className="text-sm text-muted">n/a</span>;
  const value = row.read(reports, standard);
  // A component of a URL that failed to parse is unknown, not absent.
  const unknown = name in COLOURS && standard === "whatwg" && !reports.report.whatwg.valid;
  return <RowValue row={unknown ? ROWS.whole : row} value={value} />;
}

/** The rows that an example is about, under each standard. */
export function Readout({ rows, reports }: { rows: readonly RowName[]; reports: Reports }) {
  const standing = standingOf(reports.report);
  return (
    <table className="sheet table-fixed">
      <thead>
        <tr className={NARROW_ROW}>
          <th scope="col" className="w-28 @max-md:sr-only">
            <span className="sr-only">What</span>
          </th>
          {STANDARDS.map(([standard, title]) => (
            <th key={standard} scope="col">
              <b className="text-ink">{title}</b>: {standing[standard]}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((name) => (
          <tr key={name} className={NARROW_ROW}>
            <th scope="row" className={`col-span-2 @max-md:pb-0 @max-md:text-sm ${COLOURS[name] ?? "text-muted"}`}>
              {ROWS[name].label}
            </th>
            {STANDARDS.map(([standard]) => (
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
