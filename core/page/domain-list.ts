// A list of domains to protect, as a person or a spreadsheet writes it.
import { protectedHost } from "../host/protected.ts";

export interface DomainList {
  /** Each once. */
  readonly domains: readonly string[];
  /** What names no domain that can be registered, with its line from 1. */
  readonly refused: readonly { readonly entry: string; readonly line: number }[];
}

const HEADING = /^(?:domain|host|(?:web)?site|url)(?:[ _]?name)?s?$/i;
/** A title may stand above the headings. */
const MOST_LINES_ABOVE = 10;

const cellsOf = (line: string) =>
  Array.from(`,${line}`.matchAll(/[,;\t] *("[^"]*"|[^,;\t]*)/g), ([, cell = ""]) => cell.replaceAll('"', "").trim());

/** Spaces, commas and semicolons part the entries. Comments, quotes and ranks are passed over. */
function entriesOf(line: string): string[] {
  const entries = line.replace(/(?:^|\s)#.*/, "").match(/[^\s,;"']+/g) ?? [];
  return entries.filter((entry) => entries.length === 1 || !/^\d+$/.test(entry));
}

/** Of a table with a heading such as "domain", only that column is read. */
export function readDomainList(text: string): DomainList {
  const lines = text.split(/\r\n?|\n/);
  const columnIn = (line = "") => cellsOf(line).findIndex((cell) => HEADING.test(cell));
  const heading = lines.length === 1 ? -1 : lines.slice(0, MOST_LINES_ABOVE).findIndex((line) => columnIn(line) >= 0);
  const column = columnIn(lines[heading]);
  // What stands above the heading is a title, unless it is a domain.
  const first = lines.slice(0, heading + 1).some((line) => protectedHost(line) !== null) ? 0 : heading + 1;
  const domains = new Set<string>();
  const refused = [];
  for (let index = first; index < lines.length; index++) {
    const line = lines[index] ?? "";
    for (const entry of entriesOf(first > 0 ? (cellsOf(line)[column] ?? "") : line)) {
      const host = protectedHost(entry);
      if (host === null) refused.push({ entry, line: index + 1 });
      else domains.add(host);
    }
  }
  return { domains: [...domains], refused };
}
