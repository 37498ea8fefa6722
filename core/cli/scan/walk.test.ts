import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../../testing/folders.ts";
import { sarifPrinter } from "../output/sarif.ts";
import { gapsOf } from "../output/summary.ts";
import { piecesAt } from "./pool.ts";
import { Totals } from "./totals.ts";

test("the summary and SARIF say why each entry of a folder was passed over", async () => {
  const names = [
    "a.html",
    "a.html.gz",
    "a.js",
    "b.rst",
    "c.rst",
    "draft.md",
    "out/a.md",
    "node_modules/a.md",
    ".git/a",
  ];
  const folder = folderWith({ ...Object.fromEntries(names.map((name) => [name, ""])), ".gitignore": "out/" });
  symlinkSync("out", join(folder, "link"));
  const totals = new Totals([folder], undefined);
  for await (const piece of piecesAt([folder], { gitignore: true, exclude: ["draft.md"] })) totals.add(piece);
  expect(gapsOf(totals)).toEqual([
    "Passed over:",
    "  3 of a format that is not read here: .rst and .js",
    "  2 hidden or installed: .gitignore and node_modules",
    "  1 packed beside the original: .gz",
    "  1 excluded: draft.md",
    "  1 linked to a folder, or a pipe: link",
    "  1 ignored by git: out",
  ]);
  expect(totals.counts).toMatchObject({ files: 1, passedOver: 9 });
  const [{ invocations }] = JSON.parse(sarifPrinter("1").end(totals)[0]).runs;
  expect(invocations[0].toolExecutionNotifications).toEqual([
    { level: "note", message: { text: gapsOf(totals).join("\n") } },
  ]);
});
