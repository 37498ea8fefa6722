import type { ReactNode } from "react";

/** A table with a border. `columns` gives each heading its classes, such as a width. */
export function Sheet({
  label,
  columns,
  children,
}: {
  label: string;
  columns: Record<string, string>;
  children: ReactNode;
}) {
  return (
    <table aria-label={label} className="sheet table-fixed border border-line">
      <thead className="bg-bar">
        <tr>
          {Object.entries(columns).map(([heading, className]) => (
            <th key={heading} scope="col" className={className}>
              <span>{heading}</span>
            </th>
          ))}
        </tr>
      </thead>
      {children}
    </table>
  );
}
