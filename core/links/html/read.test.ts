import { describe, expect, test } from "vitest";
import { LIMITS } from "../../limits.ts";
import { newAllowance, parseHtml } from "./parse.ts";
import { parseQuickly } from "./quick.ts";
import { linksInHtml } from "./read.ts";

const ADDRESS = "https://example.com/dir/page.html";
const links = (html, address = ADDRESS) => linksInHtml(html, address).flatMap((batch) => batch.links);
const urls = (html) => links(html).map(({ url }) => url);

describe("attribute values", () => {
  test.each([
    ['<img srcset="a.png 1x, b.png 2x">', ["a.png", "b.png"]],
    ['<img srcset="a,1.png 1x,b,2.png">', ["a,1.png", "b,2.png"]],
    [
      '<img srcset=" ,a.png,, b.png (x, y) 2x, data:image/png;base64,AA==">',
      ["a.png", "b.png", "data:image/png;base64,AA=="],
    ],
    ['<a ping=" one\ttwo ">', ["one", "two"]],
    ['<meta http-equiv="refresh" content="0;url=next">', ["next"]],
    [`<meta http-equiv=REFRESH content="1.5 , URL = 'a b' c">`, ["a b"]],
    ['<meta http-equiv="refresh" content="5; next">', ["next"]],
    ['<meta http-equiv="refresh" content="5">', []],
    ['<meta name="description" content="5; url=no">', []],
    ['<A HREF="?a=1&amp;b=2&copy=3">', ["?a=1&b=2&copy=3"]],
    ['<svg><use xlink:href="#a"/><a href="b"></a></svg>', ["#a", "b"]],
    ['<!-- <a href="no"> --><script>"<a href=no>"</script><textarea><a href=no></textarea>', []],
    [
      '<template><a href="no"></a></template><p><template shadowrootmode="closed"><a href="yes"></a></template>',
      ["yes"],
    ],
    ['<noscript><a href="yes"></a></noscript>', ["yes"]],
  ])("%s", (html, expected) => expect(urls(html)).toEqual(expected));
});

test("places each link at its first character, whatever ends the lines", () => {
  const html = `<p>\r\n  <a\rhref = "one">\n<img srcset='a 1x, b 2x'><a href=two>`;
  expect(links(html).map(({ url, line, column }) => `${url} ${line}:${column}`)).toEqual([
    "one 3:9",
    "a 4:14",
    "b 4:20",
    "two 4:34",
  ]);
});

test("takes a link's text from its content, its label or its image", () => {
  const html = "<a href=a> One\n <b>two</b></a><a href=b aria-label=Label></a><a href=c><img alt=Picture></a>";
  expect(links(html).map(({ text }) => text)).toEqual(["One two", "Label", "Picture"]);
});

test("gives a control the method of its form", () => {
  const html =
    "<form method=POST action=a><button formaction=b></button><button formaction=c formmethod=get></button></form>";
  expect(links(html).map(({ role }) => role)).toEqual(["form-post", "form-post", "form-get"]);
});

test("lists a form without an action only where it would post over http", () => {
  expect(links("<form method=post>", "http://example.com/")).toMatchObject([{ url: "", role: "form-post" }]);
  expect(links("<form method=post>")).toEqual([]);
});

test.each([
  ["<a href=x></a><base href=../other/><base href=/second/>", "https://example.com/other/"],
  ["<base target=_top><base href=//cdn.example>", "https://cdn.example/"],
  ['<base href="https://a b/">', ADDRESS],
  ["<base href=javascript:1>", ADDRESS],
])("the base of %s", (html, base) => expect(linksInHtml(html, ADDRESS)[0].context.base).toBe(base));

test("reads a srcdoc against its parent's base, at its attribute's place", () => {
  const [, inner] = linksInHtml('<base href=/b/>\n<iframe srcdoc="<a href=in>"></iframe>', ADDRESS);
  expect(inner).toMatchObject({
    context: { base: "https://example.com/b/" },
    links: [{ url: "in", line: 2, column: 17 }],
  });
});

test("finds an attribute among very many, for very many controls", () => {
  const attributes = Array.from({ length: 50_000 }, (_, index) => `a${index}`).join(" ");
  const [batch] = linksInHtml(`<form ${attributes} method=post>${"<input formaction=x>".repeat(50_000)}`, ADDRESS);
  expect(batch.links.filter(({ role }) => role === "form-post")).toHaveLength(50_000);
});

describe("past a limit, it keeps what it has and names the limit", () => {
  const problems = (batches) => batches.flatMap((batch) => batch.problems.map(({ message }) => message));

  test("elementDepth", () => {
    const batches = linksInHtml(`<a href=early></a>${"<div>".repeat(100_000)}<a href=late>`, ADDRESS);
    expect(batches[0].links.map(({ url }) => url)).toEqual(["early"]);
    expect(problems(batches)).toEqual([expect.stringContaining("elementDepth")]);
  });

  test.each([
    ["nodesPerFile", "<!>".repeat(LIMITS.nodesPerFile)],
    ["reopenedMarkup", `<p><b title=${"x".repeat(LIMITS.reopenedMarkup / 2)}><p>1<p>2</b>`],
  ])("%s", (limit, markup) => {
    const batches = linksInHtml(`<a href=early></a>\n${markup}<a href=late>`, ADDRESS);
    expect(batches[0].links.map(({ url }) => url)).toEqual(["early"]);
    expect(batches[0].problems).toMatchObject([{ line: 2, message: expect.stringContaining(`${limit} limit`) }]);
  });

  test("reopenedMarkup, which counts over all frames and leaves closed tags alone", () => {
    const tag = `<b title=${"x".repeat(LIMITS.reopenedMarkup / 2)}>`;
    expect(problems(linksInHtml(`${tag}</b>`.repeat(3), ADDRESS))).toEqual([]);
    const frames = `<iframe srcdoc="<p>${tag}<p>1"></iframe>`.repeat(2);
    expect(problems(linksInHtml(frames, ADDRESS))).toEqual([expect.stringContaining("reopenedMarkup")]);
  });

  test("pageBaseLength", () => {
    const html = `<base href=/a/?${"q".repeat(LIMITS.pageBaseLength)}><iframe srcdoc="<base href=b/>"></iframe>`;
    const batches = linksInHtml(html, ADDRESS);
    expect(batches[1].context.base).toBe("https://example.com/a/b/");
    expect(problems(batches)).toEqual([expect.stringContaining("pageBaseLength")]);
  });

  test("nesting", () => {
    let html = "<a href=innermost>";
    for (let level = 0; level <= LIMITS.nesting; level++)
      html = `<iframe srcdoc="${html.replaceAll("&", "&amp;").replaceAll('"', "&quot;")}"></iframe>`;
    expect(problems(linksInHtml(html, ADDRESS))).toEqual([expect.stringContaining("nesting")]);
  });

  test("linksPerPage", () => {
    const batches = linksInHtml(`<a ping="${"x ".repeat(LIMITS.linksPerPage + 1)}"></a><a href=more>`, ADDRESS);
    expect(batches[0].links).toHaveLength(LIMITS.linksPerPage);
    expect(problems(batches)).toEqual([expect.stringContaining("linksPerPage")]);
  });
});

test.each([
  ["<a href=a>One<noscript>no</noscript><script>no</script><style>no</style><svg><title>no</title></svg></a>", "One"],
  ['<a href=a>One<b hidden>no</b><b style="color:red; display: none">no</b><b class="a sr-only">no</b></a>', "One"],
  [`<a href=a>${"<b></b>".repeat(500)}One${"&zwnj;&nbsp;".repeat(500)}t${"&#8203;".repeat(500)}wo`, "One two"],
  ["<a href=a>One<object><a href=b>no</a></object>", "One"],
  ["<x-a><template shadowrootmode=open><slot></slot><a href=a><slot>One</slot></a></template>no</x-a>", "One"],
  ["<a href=a>One <b>t<table>w<tr>o<td> three", "One two three"],
  ["<a href=a>One<table><a href=b></a><td> two", "One two"],
  ["<b><a href=a>One <p>two</b> no", "One"],
  ["<a href=a><div>One</div><div>t<b>w</b>o</div></a>", "One two"],
  [
    "<x-a><template shadowrootmode=open><a href=a><slot name=b></slot> <slot>no</slot> <slot name=c>three</slot></a></template>two<i slot=b>One</i></x-a>",
    "One two three",
  ],
  ["<a href=a><x-a><template shadowrootmode=open>One <slot></slot></template>two<i slot=b>no</i></x-a></a>", "One two"],
])("the text of %s is what a reader sees", (html, text) => expect(links(html)[0].text).toBe(text));

test("a style sheet of very many words is read to its end", () => {
  const rules = `${"a { b: c } ".repeat(1000)}d { e: url(last) }`;
  expect(links(`<svg><style>${rules}</style></svg><style>${rules}</style>`).map(({ url }) => url)).toEqual([
    "last",
    "last",
  ]);
});

test("a link that the parser copies stands at the place of its original", () => {
  expect(links("\n<a href=a>One<p>two</a>")).toMatchObject([
    { text: "One", line: 2, column: 9 },
    { text: "two", line: 2, column: 9 },
  ]);
});

test("both parsers count attributes", () => {
  const markup = "<br id=a b c>".repeat(3);
  const allowance = (attributesPerFile) => ({ ...newAllowance(), attributesPerFile });
  expect(parseHtml(markup, allowance(9)).cut).toBeNull();
  expect(parseHtml(markup, allowance(8)).cut).toMatchObject({ limit: "attributesPerFile" });
  expect(parseQuickly(markup, allowance(8))).toBeNull();
});

test.each([
  '<embed src="data:image/svg+xml,%3Csvg%3E%3Ca href=%22in%22/%3E%3C/svg%3E">',
  '<iframe src=" da\tta: text/html,<a href=in>"></iframe>',
  `<iframe src="data:text/html;base64,${Buffer.from("\ufeff<a href=in>", "utf16le").toString("base64")}"></iframe>`,
  "<a download href='data:text/html,<meta http-equiv=refresh content=0;in>'>",
  "<link rel=stylesheet href='data:text/css,/*</style>*/a{b:url(in)}'>",
  "<svg><style>a{}<!-- -->b{c:url(in)}</style></svg>",
])("finds the link inside %s", (html) => {
  expect(linksInHtml(html, ADDRESS).flatMap((batch) => batch.links.map(({ url }) => url))).toContain("in");
});

test("an SVG image in a data: URL has no links", () => {
  const image = "'data:image/svg+xml,<svg><a href=in /></svg>'";
  expect(linksInHtml(`<img src=${image}><link rel=icon href=${image}>`, ADDRESS)).toHaveLength(1);
});
