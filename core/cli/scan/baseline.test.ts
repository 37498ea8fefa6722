import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { anchors, folderWith, write } from "../../testing/folders.ts";
import { readBaseline } from "./baseline.ts";
import { scan } from "./index.ts";
import { piecesAt } from "./pool.ts";
import { Totals } from "./totals.ts";

async function update(path: string, baseline: string): Promise<string> {
  const accepted = readBaseline(baseline, true);
  const totals = new Totals([path], accepted);
  for await (const piece of piecesAt([path], { accepted, revealPasswords: true })) totals.add(piece);
  totals.updateBaseline(accepted);
  return readFileSync(baseline, "utf8");
}

const FILES = {
  "a.html": anchors("gone.html", "gone.html", "b.html#gone"),
  "b.html": `<p>${anchors("https://ada:hunter2secret@example.com/")}`,
};

test("a baseline has a sorted line for each finding, and no secret", async () => {
  const folder = folderWith(FILES);
  expect(await update(folder, join(folder, "known.json"))).toBe(`{
  "format": "hrefscope-baseline",
  "version": 1,
  "findings": [
    {"file":"a.html","code":"missing-anchor","url":"b.html#gone"},
    {"file":"a.html","code":"missing-file","url":"gone.html","count":2},
    {"file":"b.html","code":"password-in-url","url":"https://ada:*************@example.com/"}
  ]
}
`);
});

test("it outlasts moved lines, lets nothing new pass, and says what is fixed", async () => {
  const folder = folderWith(FILES);
  const baseline = join(folder, "known.json");
  await update(folder, baseline);
  write(folder, { "a.html": `\n\n<p>${FILES["a.html"]}` });
  expect(await scan(folder, { baseline })).toMatchObject({ findings: [], fixed: [], counts: { accepted: 4 } });

  write(folder, { "a.html": anchors("gone.html", "gone.html", "gone.html") });
  rmSync(join(folder, "b.html"));
  expect(await scan(folder, { baseline })).toMatchObject({
    findings: [{ url: "gone.html", line: 3 }],
    fixed: [{ url: "b.html#gone" }, { file: "b.html" }],
  });
});

test("what it says of files that were not read is neither fixed nor lost", async () => {
  const folder = folderWith(FILES);
  const baseline = join(folder, "known.json");
  const whole = await update(folder, baseline);
  expect((await scan(folder, { baseline, exclude: ["a.html"] })).fixed).toEqual([]);
  expect(await update(join(folder, "b.html"), baseline)).toBe(whole);
});

test.each([
  ['{"format":"hrefscope-baseline","version":2}', "newer Hrefscope"],
  ['{"format":"hrefscope-baseline","version":1,"findings":[{"file":"a"}]}', "Finding 1 must have"],
  ['{"version":1,"rules":[]}', "no baseline"],
  ["null", "no baseline"],
  ["{\n<<<<<<< HEAD\n", "merge conflict"],
  ["{", "not JSON"],
])("%j is refused, and not written over", async (text, message) => {
  const folder = folderWith({ ...FILES, "known.json": text });
  const baseline = join(folder, "known.json");
  await expect(scan(folder, { baseline })).rejects.toThrow(message);
  await expect(update(folder, baseline)).rejects.toThrow(message);
  expect(readFileSync(baseline, "utf8")).toBe(text);
});

test("one that is not there is named", async () => {
  await expect(scan(".", { baseline: "none.json" })).rejects.toThrow("none.json: There is no such baseline");
});

test("a link that waited for its anchor does not use an entry a second time", async () => {
  const folder = folderWith({ "a.html": anchors("b.html#gone"), "b.html": "<p>" });
  const baseline = join(folder, "known.json");
  await update(folder, baseline);
  // A link with another finding is answered at once.
  write(folder, { "a.html": anchors("b.html#gone", "b.html?utm_source=a#top2", "b.html#gone") });
  expect((await scan(folder, { baseline })).findings.filter(({ url }) => url === "b.html#gone")).toHaveLength(1);
});
