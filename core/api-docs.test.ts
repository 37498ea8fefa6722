// Runs every JavaScript example of the docs.
import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import * as main from "./index.ts";
import * as parsers from "./parsers/index.ts";
import { examplesIn, runExample } from "./testing/examples.ts";

const api = { ...main, ...parsers };

const PAGES = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

for (const page of PAGES.filter((name) => examplesIn(name).length > 0)) {
  describe(page, () => {
    test.each(examplesIn(page))("the example at line %i", (_, code) => {
      expect.hasAssertions();
      runExample(code, api, expect);
    });
  });
}

test("every export is used in an example", () => {
  const code = PAGES.flatMap(examplesIn).join("\n");
  expect(Object.keys(api).filter((name) => !new RegExp(`\\b${name}\\b`).test(code))).toEqual([]);
});
