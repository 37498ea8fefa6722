import { expect, test } from "vitest";
import { LIMITS } from "../limits.ts";
import { Url } from "../whatwg/url.ts";
import { Page } from "./page.ts";

const LONG = "a".repeat(LIMITS.pageBaseLength);
const LINKS = [
  "#f",
  "?r",
  "b",
  "https:b",
  "/b",
  "\\b",
  "//other.example/",
  "https://other.example/",
  "mailto:a@b.example",
];

function judge(url, base, browserHref?) {
  const link = { url, element: "a", attribute: "href", role: "navigation", text: "", browserHref };
  return new Page(base).inspect(link, { address: base, base, encoding: "utf-8" });
}

const isCut = ({ findings }) => findings.some(({ message }) => message.includes("pageBaseLength limit"));

test.each([
  ["fragment", `https://h.example/p/?q#${LONG}`, 0],
  ["query", `https://h.example/p/?${LONG}`, 1],
  ["path", `https://h.example/${LONG}/?q`, 4],
  ["password", `https://u:${LONG}@h.example/p/?q`, 6],
  ["host", `https://${LONG}.example/p/?q`, 6],
])("under a base with a long %s, a link is resolved rightly or names the limit", (_, base, affected) => {
  for (const [index, url] of LINKS.entries()) {
    const href = new Url(url, new Url(base)).toString();
    const report = judge(url, base, href);
    expect([url, isCut(report), report.whatwg.href === href]).toEqual([url, index < affected, index >= affected]);
    expect(report.base.length).toBeLessThanOrEqual(LIMITS.pageBaseLength);
    expect(report.findings.filter(({ code }) => code.startsWith("browser-"))).toEqual([]);
  }
});

test("a long base hides no look-alike", () => {
  expect(judge("//p\u0430ypal.com/", `https://${LONG}.example/`).findings[0].code).toBe("lookalike-host");
  expect(judge("b", `https://u:${LONG}@p\u0430ypal.com/`).findings[0].code).toBe("lookalike-host");
});

test.each([`${LONG}://h/`, `no URL ${LONG}`])("a long base of which nothing can be kept is not used", (base) => {
  expect(judge("b", base).base).toBeNull();
  expect([isCut(judge("b", base)), isCut(judge("https://h.example/", base))]).toEqual([true, false]);
});
