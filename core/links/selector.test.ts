import { expect, test } from "vitest";
import { linksInHtml } from "./html/read.ts";

test.each([
  ['<p><a href="x">', "html > body > p > a"],
  ['<ul id="menu"><li></li><li><a href="x"></ul>', "#menu > li:nth-child(2) > a"],
  ['<p id="a"></p><p id="a"><a href="x" id="1 2">', "html > body > p:nth-child(2) > a"],
  ['<x-card id="card"><template shadowrootmode="open"><p><a id="in" href="x"></template></x-card>', "#card >>> #in"],
])("the link in %s is found by %s", (html, selector) => {
  expect(linksInHtml(html, "")[0].links[0].selector).toBe(selector);
});
