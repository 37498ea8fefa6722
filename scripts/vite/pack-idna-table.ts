import { readFileSync } from "node:fs";
import type { Plugin } from "vite";

/** A row of tr46's table: a code point or a range, its status, and what it maps to. */
type Row = [codes: number | [number, number], status: number, mapping?: string];

/** The rows are consecutive and mostly map to a neighbour, so lengths and distances repeat where code points do not. */
export function packedTable(rows: readonly Row[]): string {
  const packed = rows.map(([codes, status, mapping]) => {
    const [first, last] = typeof codes === "number" ? [codes, codes] : codes;
    const single = mapping !== undefined && [...mapping].length === 1;
    return [
      last - first,
      status,
      ...(mapping === undefined ? [] : [single ? (mapping.codePointAt(0) ?? 0) - first : mapping]),
    ];
  });
  return `((next) => JSON.parse(${JSON.stringify(JSON.stringify(packed))}).map(([more, status, ...mapping]) => {
    const first = next;
    next += more + 1;
    return [more ? [first, first + more] : first, status, ...mapping.map((to) => (typeof to === "number" ? String.fromCodePoint(first + to) : to))];
  }))(0)`;
}

/** Ships the IDNA mapping table in a form that gzips to a third of the size, for the playground's first screen. */
export function packIdnaTable(): Plugin {
  const ID = "\0idna-table.cjs";
  let path = "";
  return {
    name: "pack-idna-table",
    enforce: "pre",
    async resolveId(source, importer) {
      if (!source.endsWith("/mappingTable.json") || !importer?.includes("/tr46/")) return null;
      path = (await this.resolve(source, importer))?.id ?? "";
      return ID;
    },
    load: (id) => (id === ID ? `module.exports = ${packedTable(JSON.parse(readFileSync(path, "utf8")))};` : null),
  };
}
