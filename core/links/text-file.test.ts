import { expect, test } from "vitest";
import { textOfBytes } from "./text-file.ts";

test("reads UTF-8 and UTF-16, and refuses to guess a code page", () => {
  expect(textOfBytes(Buffer.from("\ufeffbücher"))).toBe("bücher");
  expect(textOfBytes(Buffer.from("\ufeffbücher", "utf16le"))).toBe("bücher");
  expect(() => textOfBytes(Buffer.from("bücher", "latin1"))).toThrow("not UTF-8");
});
