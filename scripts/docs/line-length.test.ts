import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const PAGES = [
  "README.md",
  "NOTICE.md",
  ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];

test.each(PAGES)("%s can be read in an editor", (page) => {
  expect(readFileSync(page, "utf8").match(/^.{201,}$/gm)).toBeNull();
});
