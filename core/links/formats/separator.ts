const SEPARATORS = ["\t", ";", "|", ","];
const SAMPLE = 16_384;

/** The separator that gives most of the first rows one number of cells; null for a single column. */
export function separatorOf(text: string): string | null {
  const declared = /^"?sep=(.)"?[\r\n]/i.exec(text)?.[1];
  if (declared !== undefined) return declared;
  const rows = text
    .slice(0, SAMPLE)
    .replace(/"[^"]*"/g, "q")
    .split(/[\r\n]+/)
    .filter((row) => row !== "");
  let best = { separator: null as string | null, rows: 0 };
  for (const separator of SEPARATORS) {
    const tally = new Map<number, number>();
    for (const { length } of rows.map((row) => row.split(separator)))
      if (length > 1) tally.set(length, (tally.get(length) ?? 0) + 1);
    const most = Math.max(0, ...tally.values());
    // A title may stand above the table, but a comma in one link of many makes no second column.
    const inHeader = rows.some((row) => row.includes(separator) && !row.includes("/"));
    if (most > best.rows && (inHeader || most > rows.length / 2)) best = { separator, rows: most };
  }
  return best.separator;
}
