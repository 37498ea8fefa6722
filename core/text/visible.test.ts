import { expect, test } from "vitest";
import { countOf, excerpt, listOf, nameCharacter, showHidden, splitHidden, toPrintableJson } from "./visible.ts";

test("hidden characters get labels, and a plain space does not", () => {
  expect(showHidden("a b\u202e\u3164\ud800😀")).toBe("a b<RLO><U+3164><U+D800>😀");
  expect(splitHidden("a\tb")).toEqual([
    { text: "a", label: null },
    { text: "\t", label: "TAB" },
    { text: "b", label: null },
  ]);
});

test("printable JSON escapes hidden characters and reads back the same", () => {
  const text = "é\u202e\x9b\u{e0041}";
  expect(toPrintableJson(text)).toBe('"é\\u202e\\u009b\\udb40\\udc41"');
  expect(JSON.parse(toPrintableJson(text))).toBe(text);
});

test("an excerpt keeps both ends and cuts no character in two", () => {
  expect(excerpt("abcdefghij", 6)).toBe("abc…hij");
  expect(excerpt("😀".repeat(9), 6)).toBe("😀…😀");
});

test("characters, lists and counts read as English", () => {
  expect([" ", "^", "\t", "é"].map(nameCharacter)).toEqual(["a space", '"^"', "TAB (U+0009)", '"é" (U+00E9)']);
  expect(["a", "ab", "abcd", "abcde"].map((items) => listOf([...items]))).toEqual([
    "a",
    "a and b",
    "a, b, c and d",
    "a, b, c and 2 more",
  ]);
  expect([countOf(1, "link"), countOf(1200, "link")]).toEqual(["1 link", "1,200 links"]);
});
