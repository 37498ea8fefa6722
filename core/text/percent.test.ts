import { expect, test } from "vitest";
import { percentDecode, percentDecodeBytes, percentEncode } from "./percent.ts";

test("percentEncode writes UTF-8, also for what encodeURIComponent keeps or refuses", () => {
  expect(percentEncode("a é😀'\ud800", /[^a-z]+/g)).toBe("a%20%C3%A9%F0%9F%98%80%27%EF%BF%BD");
});

test.each([
  ["caf%c3%A9", "café"],
  ["100%", "100%"],
  ["%zz%4", "%zz%4"],
  ["%2541", "%41"],
  ["%E9", "\ufffd"],
  ["\ud800", "\ufffd"],
  ["%EF%BB%BFa", "\ufeffa"],
])("%j decodes to %j", (text, decoded) => {
  expect(percentDecode(text)).toBe(decoded);
});

test("percentDecodeBytes keeps bytes that are not UTF-8", () => {
  expect([...percentDecodeBytes("é%E9")]).toEqual([0xc3, 0xa9, 0xe9]);
});
