import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { FINDINGS } from "../../core/findings/catalog.ts";
import { VALIDATION_ERRORS } from "../../core/whatwg/validation-errors.ts";
import { FINDINGS_PAGE, withCurrentTables } from "./findings.ts";

const page = readFileSync(FINDINGS_PAGE, "utf8");

/** The formatter lines up the columns. */
const unpadded = (text) => text.replace(/ +/g, " ").replace(/-{3,}/g, "---");

test("docs/findings.md is up to date (npm run docs rewrites it)", () => {
  expect(unpadded(page)).toBe(unpadded(withCurrentTables(page)));
});

test("every code has a row", () => {
  const codes = Object.keys({ ...FINDINGS, ...VALIDATION_ERRORS });
  expect(codes.filter((code) => !page.includes(`| [\`${code}\`](`))).toEqual([]);
});

test("a page without a table's comments is refused", () => {
  expect(() => withCurrentTables(page.replace("<!-- /info -->", ""))).toThrow('the table "info"');
});
