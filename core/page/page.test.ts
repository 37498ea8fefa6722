import { expect, test } from "vitest";
import { FINDINGS } from "../inspect/catalog.ts";
import { linksInHtml } from "../links/html/read.ts";
import { Page } from "./page.ts";

function codes(html, address, browserHref) {
  const page = new Page(address);
  return linksInHtml(html, address).flatMap(({ links, context }) =>
    links.flatMap((link) => page.inspect({ ...link, browserHref }, context).findings.map(({ code }) => code)),
  );
}

test.each(FINDINGS.filter(({ example }) => example?.html))("the example of $code", ({ code, example }) => {
  expect(codes(example.html, example.base)).toEqual([code]);
});

test.each([
  ['<a href="http://plain.example/">', "https://example.com/"],
  ['<link rel="canonical" href="http://example.com/">', "https://example.com/"],
  ['<img src="http://cdn.example/a.png">', "http://example.com/"],
  ['<form action="http://example.com/search">', "http://example.com/"],
  ['<base href="https://static.example.com/">', "https://www.example.com/"],
])("%s on %s is quiet", (html, address) => expect(codes(html, address)).toEqual([]));

test("without an address, relative links are still judged, and nothing is assumed about the page", () => {
  const html =
    '<a href="a b"></a><a href="//p\u0430ypal.com/"></a><img src="http://cdn.example/"><form method=post action=x>';
  expect(codes(html, "")).toEqual(["invalid-URL-unit", "lookalike-host"]);
});

test("a script's own characters are not faults of a URL", () => {
  expect(codes(`<a href="javascript:show('a b', {é: 1})">`, "https://example.com/")).toEqual(["javascript-link"]);
});

test.each([
  ["https://example.com/a", []],
  ["https://example.com/%61", ["browser-differs"]],
  ["https://example.org/a", ["browser-goes-elsewhere"]],
  [null, ["browser-goes-elsewhere"]],
])("a browser that gives %s", (href, expected) =>
  expect(codes("<a href=/a>", "https://example.com/", href)).toEqual(expected),
);
