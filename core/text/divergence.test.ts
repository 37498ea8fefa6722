import { expect, test } from "vitest";
import { changedStretch, firstDifference } from "./divergence.ts";

test.each([
  ["abc", "abc", null],
  ["abc", "abd", 2],
  ["ab", "abc", 2],
  ["", "a", 0],
  ["a\u{1f600}", "a\u{1f601}", 1],
])("%j and %j first differ at %j", (a, b, index) => {
  expect(firstDifference(a, b)).toBe(index);
});

test.each([
  ["/a/../b", "/b", "a/../", ""],
  ["aa", "aaa", "", "a"],
  ["x\u{1f600}y", "x\u{1fa00}y", "\u{1f600}", "\u{1fa00}"],
])("from %j to %j, %j becomes %j", (a, b, went, came) => {
  const { before, after } = changedStretch(a, b);
  expect(before.map(({ start, end }) => a.slice(start, end))).toEqual([went]);
  expect(after.map(({ start, end }) => b.slice(start, end))).toEqual([came]);
});
