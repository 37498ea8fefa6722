import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { FINDINGS } from "../../core/inspect/catalog.ts";
import { VALIDATION_ERRORS } from "../../core/whatwg/validation-errors.ts";
import { FINDINGS_PAGE, withCurrentLists } from "./findings.ts";

const page = readFileSync(FINDINGS_PAGE, "utf8");

test("docs/findings.md is up to date (npm run docs rewrites it)", () => {
  expect(page).toBe(withCurrentLists(page));
});

test("every code is listed", () => {
  const codes = [...FINDINGS.map(({ code }) => code), ...Object.keys(VALIDATION_ERRORS)];
  expect(codes.filter((code) => !page.includes(`- [\`${code}\`](`))).toEqual([]);
});

test("a page without a list's comments is refused", () => {
  expect(() => withCurrentLists(page.replace("<!-- /note -->", ""))).toThrow('the list "note"');
});
