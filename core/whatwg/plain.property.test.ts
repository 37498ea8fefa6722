import fc from "fast-check";
import { expect, test } from "vitest";
import { baseLike, check, plainLike, shareOf, urlLike } from "../testing/generators.ts";
import { runParser } from "./parser.ts";
import { parsePlain, plainPrefixes } from "./plain.ts";
import { serialize } from "./record.ts";

const opaque = fc
  .tuple(fc.constantFrom("javascript:", "mailto:", "data:", "tel:"), plainLike)
  .map((parts) => parts.join(""));
const link = fc.oneof(
  { weight: 5, arbitrary: plainLike },
  { weight: 1, arbitrary: opaque },
  { weight: 1, arbitrary: plainLike.map((text) => text.replace(/^https?:/, "")) },
  { weight: 1, arbitrary: urlLike },
);
const base = fc.option(baseLike.map((text) => runParser(text).url));
const fastPath = (input, record) => parsePlain(input, record && plainPrefixes(serialize(record)));

test("what the fast path accepts, the state machine parses alike and without an error", () => {
  const encoding = fc.constantFrom("utf-8", "utf-8", "shift_jis", "iso-2022-jp");
  check(
    fc.property(link, base, encoding, (input, record, name) => {
      const href = fastPath(input, record);
      fc.pre(href !== null);
      const { outcome, url, errors } = runParser(input, { base: record, encoding: name });
      expect({ outcome, href: serialize(url), errors }).toEqual({ outcome: "done", href, errors: [] });
    }),
    5000,
  );
});

test.each([
  ["an absolute link", (input) => fastPath(input, null) === input],
  ["a bare origin", (input) => fastPath(input, null) === `${input}/`],
  ["an opaque path", (input) => !input.startsWith("http") && fastPath(input, null) === input],
  ["a bare host", (input, record) => input.startsWith("//") && fastPath(input, record)?.endsWith(`${input}/`)],
  ["a relative link", (input, record) => fastPath(input, null) === null && fastPath(input, record) !== null],
  ["the state machine", (input, record) => fastPath(input, record) === null],
])("the inputs reach the branch for %s", (_branch, reaches) => {
  expect(shareOf(fc.tuple(link, base), ([input, record]) => reaches(input, record))).toBeGreaterThan(0.005);
});
