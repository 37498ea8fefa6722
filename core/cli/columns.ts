import stringWidth from "string-width";

/** Cuts printable text into pieces of at most `width` columns, after a space where `atSpaces` allows. */
export function wrap(text: string, width: number, atSpaces = false): string[] {
  const lines = [];
  let line = "";
  let used = 0;
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    const columns = stringWidth(segment);
    if (used + columns > width && line !== "") {
      const cut = (atSpaces && line.lastIndexOf(" ") + 1) || line.length;
      lines.push(line.slice(0, cut).trimEnd());
      line = line.slice(cut);
      used = stringWidth(line);
    }
    line += segment;
    used += columns;
  }
  return [...lines, line];
}

/** One row of a table, as many lines high as its tallest cell needs. */
export function row(
  cells: readonly string[],
  widths: readonly number[],
  separators: readonly string[],
  atSpaces = false,
): string[] {
  const wrapped = cells.map((cell, index) => wrap(cell, widths[index] ?? 0, atSpaces));
  const height = Math.max(...wrapped.map((lines) => lines.length));
  const cellAt = (line: number, index: number) => {
    const text = wrapped[index]?.[line] ?? "";
    return text + " ".repeat(Math.max(0, (widths[index] ?? 0) - stringWidth(text))) + (separators[index] ?? "");
  };
  return Array.from({ length: height }, (_, line) =>
    cells
      .map((_cell, index) => cellAt(line, index))
      .join("")
      .trimEnd(),
  );
}
