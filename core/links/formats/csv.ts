import Papa from "papaparse";
import { likelyHostNamed } from "../../host/names/in-text.ts";
import { batchOf, isFull, type PlacedLink, type Problem, type Reader } from "../source.ts";
import { type BareLink, bareLink, linksInRunningText } from "./running-text.ts";
import { separatorOf } from "./separator.ts";

/** A cell that starts like a link is one as a whole, even with a space in it, as a line of a list is. */
const WHOLE_LINK = /^(?:[a-z][a-z\d+.-]{1,20}:\/\/|mailto:|tel:|javascript:|data:\w+\/|\/[\w%]\S*$)/i;

function linksInCell(cell: string): BareLink[] {
  const url = cell.trim();
  const offset = cell.length - cell.trimStart().length;
  const inside = linksInRunningText(cell);
  if (WHOLE_LINK.test(url) && inside.length <= 1 && !/\s.*\s.*\s|\n/.test(url.slice(0, 1000)))
    return [bareLink(url, offset, "cell")];
  const isHost = inside.length === 0 && url === url.toLowerCase() && likelyHostNamed(url) !== null;
  return isHost
    ? [bareLink(`https://${url}`, offset, "cell")]
    : inside.map((link) => bareLink(link.url, link.offset, "cell"));
}

/** The links of any cell. Titles, headers and other values hold none, so nothing has to tell them apart. */
export const readCsv: Reader = ({ text: written, context, locate }) => {
  // One kind of line end, at the same offsets. The empty rows that this adds do no harm.
  const text = written.replaceAll("\r", "\n");
  const links: PlacedLink[] = [];
  const problems: Problem[] = [];
  let rowStart = 0;
  Papa.parse<string[]>(text, {
    delimiter: separatorOf(text) ?? "\t",
    newline: "\n",
    // It would split the whole text into rows first.
    fastMode: false,
    step({ data: cells, errors, meta }, parser) {
      const row = text.slice(rowStart, meta.cursor);
      if (errors.length > 0 && problems.length === 0)
        problems.push({
          ...locate(rowStart),
          message: "A quote in this row is not closed properly, so cells from here on may be misread.",
        });
      let cellStart = 0;
      for (const cell of cells) {
        if (isFull(links)) return parser.abort();
        const quoted = row[cellStart] === '"';
        const start = rowStart + cellStart + (quoted ? 1 : 0);
        for (const link of linksInCell(cell)) links.push({ ...link, ...locate(start + link.offset) });
        cellStart += cell.length + 1 + (quoted ? cell.split('"').length + 1 : 0);
      }
      rowStart = meta.cursor;
    },
  });
  return [batchOf({ ...context, base: context.address }, links, problems)];
};
