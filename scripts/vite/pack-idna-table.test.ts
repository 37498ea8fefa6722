import { runInThisContext } from "node:vm";
import table from "tr46/lib/mappingTable.json" with { type: "json" };
import { expect, test } from "vitest";
import { packedTable } from "./pack-idna-table.ts";

test("the packed IDNA table unpacks to tr46's own", () => {
  expect(runInThisContext(packedTable(table))).toEqual(table);
});
