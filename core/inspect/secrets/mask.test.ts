import { expect, test } from "vitest";
import { inspect } from "../inspect.ts";
import { maskEmbedded, maskPasswords, maskUrl } from "./mask.ts";

test.each([
  ["https://ada:secret@example.com/", "https://ada:******@example.com/"],
  ["//ada:p@ss@example.com", "//ada:****@example.com"],
  ["https:ada:secret@example.com", "https:ada:******@example.com"],
  ["https://ada:a/b#c@example.com", "https://ada:*****@example.com"],
  ["https://a:b@c.example/?to=ftp://d:ef@g", "https://a:*@c.example/?to=ftp://d:**@g"],
  ["/?to=ftp%3A%2F%2Fd%3Aef%40g", "/?to=ftp%3A%2F%2Fd%3A**%40g"],
  ["jdbc:mysql://root:secret@db/shop", "jdbc:mysql://root:******@db/shop"],
])("%j is masked as %j", (text, masked) => {
  expect(maskUrl(text)).toBe(masked);
});

test.each([
  "https://ada@example.com/",
  "https://ada:@example.com/",
  "https://example.com:8080/@ada",
  "https://evil.example:443\\@bank.example",
  "mailto:ada@example.com",
])("%j has no password", (text) => {
  const report = inspect(text);
  expect(maskUrl(text)).toBe(text);
  expect(maskPasswords(report)).toBe(report);
});

test("a URL in prose ends at a space", () => {
  expect(maskEmbedded("See https://a:b@c, or https://d.example at 10:30 @home")).toBe(
    "See https://a:*@c, or https://d.example at 10:30 @home",
  );
});

test("a masked Report keeps its findings, and the original keeps its password", () => {
  const report = inspect("https://ada:secret@example.com/a b");
  const masked = maskPasswords(report);
  expect(masked.findings).toEqual(report.findings);
  expect(masked.whatwg.href).toBe("https://ada:***@example.com/a%20b");
  expect(report.whatwg.href).toBe("https://ada:secret@example.com/a%20b");
});
