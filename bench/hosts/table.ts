export function share<Item>(items: readonly Item[], test: (item: Item) => boolean): string {
  return items.length === 0 ? "-" : `${((100 * items.filter(test).length) / items.length).toFixed(1)}%`;
}

/** Prints a Markdown table whose first row is the heading. */
export function printTable([heading = [], ...rows]: readonly (readonly string[])[]): void {
  const widths = heading.map((title, column) => Math.max(title.length, ...rows.map((row) => row[column]?.length ?? 0)));
  const line = (cells: readonly string[]) =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(" | ")} |`;
  console.log(["", ...[heading, widths.map((width) => "-".repeat(width)), ...rows].map(line)].join("\n"));
}
