import { expect, test } from "vitest";
import { reportsOf } from "../../testing/reports.ts";
import { linksInHtml } from "../html/read.ts";
import { droppedLinksInCss, linksInCss } from "./css.ts";

test.each([
  ["a { background: URL( a.png ) , url('b c.png') }", ["a.png", "b c.png"]],
  ['@import "a.css" supports(background: url(no.png)); @import url(b.css) screen;', ["a.css", "b.css"]],
  ['a { b: -webkit-image-set("a.png" 1x, url(b.png) type("image/png")); content: "url(no)" }', ["a.png", "b.png"]],
  ['@font-face { src: local("A"), url(a.woff2) format("woff2") }', ["a.woff2"]],
  ["a { b: \\75 rl(\\61 .png) } /* url(no.png) */", ["a.png"]],
  ["@namespace url(http://www.w3.org/2000/svg); a { fill: url(#no); b: url() }", []],
  ["@supports (b: url(no)) { @media print { a { &:hover { b: url(data:a;b,c) } } } }", ["data:a;b,c"]],
  ["a { b: url( my image.png ), url(c (1).png) d(e), url(f.png) }", ["my image.png", "c (1).png", "f.png"]],
  ["a { b: url(never-closed.png; }\n c { d: rgb(0 0 0); e: url({{ f }}); g: url(h i", []],
])("the URLs of %s", (css, urls) => {
  expect(linksInCss(css).map(({ url }) => url)).toEqual(urls);
});

test("the links that a browser drops from a style sheet have their own places", () => {
  expect(droppedLinksInCss('a { b: url(a.png), url("b c.png"); d: url( e f.png) }')).toMatchObject([
    { url: "e f.png", offset: 43, attribute: "d", writtenAs: "unquoted-url" },
  ]);
});

const found = (html) => linksInHtml(html, "https://example.com/").flatMap(({ links }) => links);

test.each([
  ['<meta property="og:image" content="a.png"><meta property="og:title" content="A/B">', ["metadata a.png"]],
  ['<meta name="parsely-link" content="https://example.com/a">', ["metadata https://example.com/a"]],
  [
    '<script type="application/ld+json">{"@context":"https://schema.org","sameAs":["/a"],"b":{"c":"https:\\/\\/b.example"},"name":"a.b"}</script>',
    ["metadata /a", "metadata https://b.example"],
  ],
  [
    '<script type="importmap">{"scopes":{"/a/":{"b":"./b.js"}},"integrity":{"./b.js":"sha384-a"}}</script>',
    ["metadata ./b.js"],
  ],
  [
    '<img data-src="a" data-srcset="b 1x, c 2x"><div data-bg="/d.png" data-src="7" data-image-id="12">',
    ["a", "b", "c", "/d.png"],
  ],
  ['<body background="a.png"><table background=""><td background="b.png"><p background="no.png">', ["a.png", "b.png"]],
  ['<script>"url(no.png)"</script><svg><style>a { b: url(a.png) }</style></svg>', ["style a.png"]],
])("the links of %s", (html, links) => {
  expect(found(html).map(({ source = "", url }) => `${source} ${url}`.trim())).toEqual(links);
});

test("a URL in a style sheet has its own line and column", () => {
  expect(found("<style>\r\n.logo {\r\n  background: url( a.png ) }</style>")).toMatchObject([
    { line: 3, column: 20, attribute: "background", text: ".logo" },
  ]);
});

test("a placeholder that a script fills in is not broken", () => {
  const html = `<img data-src="/a_{width}x.png"><script type="application/ld+json">{"target":"https://example.com/s/{term}"}</script>`;
  expect(reportsOf({ html }).map(({ severity }) => severity)).toEqual([null, null]);
});

test.each([
  ['<img src="http://cdn.example/a">', "Browsers try this over https"],
  ['<img srcset="http://cdn.example/a">', "Browsers block this."],
  ['<picture><img src="http://cdn.example/a"></picture>', "Browsers block this."],
  ['<img src="http://203.0.113.7/a">', "Browsers block this."],
  ['<img src="ftp://cdn.example/a">', "Browsers block this."],
  ["<style>@font-face { src: url(http://cdn.example/a) }</style>", "Browsers block this."],
  ['<iframe src="data:text/html,%3Cembed%20src=http://cdn.example/a%3E"></iframe>', "Browsers block this."],
  ['<script src="http://0.0.0.0/a"></script>', "Browsers block this."],
  ['<script src="http://[::ffff:127.0.0.1]/a"></script>', "Browsers block this."],
])("mixed content: %s", (html, message) => {
  const findings = reportsOf({ html, base: "https://localhost/" }).flatMap((report) => report.findings);
  expect(findings.find(({ code }) => code === "mixed-content").message).toContain(message);
});
