// Runs every JavaScript example of the API docs. A line `expression; // => value` must give that value,
// and a line `expression; // throws Name` must throw an error of that name.
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import * as api from "./index.ts";

const PAGES = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

function examplesIn(page) {
  const text = readFileSync(page, "utf8");
  return [...text.matchAll(/^```js\n(.*?)^```/gms)].map(({ 1: code, index }) => [
    text.slice(0, index).split("\n").length,
    code,
  ]);
}

function asTest(code) {
  return code
    .replace(/^import (\{[^}]*\}) from "hrefscope";/gm, "const $1 = api;")
    .replace(/^(\S.*);\s+\/\/ => (.*)$/gm, "expect($1).toEqual($2);")
    .replace(/^(\S.*);\s+\/\/ throws (\w+).*$/gm, 'expect(() => $1).toThrow(expect.objectContaining({ name: "$2" }));');
}

for (const page of PAGES.filter((name) => examplesIn(name).length > 0)) {
  describe(page, () => {
    test.each(examplesIn(page))("the example at line %i", (_, code) => {
      expect.hasAssertions();
      new Function("api", "expect", `"use strict"; ${asTest(code)}`)(api, expect);
    });
  });
}

test("every export is used in an example", () => {
  const code = PAGES.flatMap(examplesIn).join("\n");
  expect(Object.keys(api).filter((name) => !new RegExp(`\\b${name}\\b`).test(code))).toEqual([]);
});
