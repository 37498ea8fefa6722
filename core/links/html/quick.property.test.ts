import fc from "fast-check";
import { expect, test } from "vitest";
import { check } from "../../testing/generators.ts";
import { locatorFor } from "../source.ts";
import { newAllowance } from "./parse.ts";
import { parseQuickly } from "./quick.ts";
import { readHtml } from "./read.ts";

const words = (text) => fc.constantFrom(...text.split(" "));
const name = fc.oneof(
  { weight: 3, arbitrary: words("a a a p div span b img button form input picture") },
  words(
    "A ul li dl dd dt table tbody tr td th caption colgroup col h1 h2 pre br hr select option optgroup ruby rt object slot",
  ),
  words(
    "html head body base link meta title script style noscript iframe textarea svg use linearGradient desc font template",
  ),
);
const attribute = fc.constantFrom(
  ...' http-equiv=content-security-policy content=upgrade-insecure-requests| href=x| href="#i"| HREF=\'a&amp;b&copy=\r\n\'| src=y/| id=i| name=i| alt=A| hidden| style="b:url(s)"| data-src=/d| srcset="a 1x"| action=f| method=post| formaction=g| form=i| xlink:href=#i| background=z| href| type=importmap|href=n'.split(
    "|",
  ),
);
const startTag = fc
  .tuple(name, fc.array(attribute, { maxLength: 3 }), fc.constantFrom("", "", "", "/", " /"))
  .map(([tag, attributes, end]) => [tag, `<${tag}${attributes.join("")}${end}>`]);
const text = fc.constantFrom(
  "",
  "t",
  " ",
  "\n",
  "u&lt;&nbsp",
  "<!-- <a href=c> -->",
  "a{b:url(c)}",
  "</p>",
  "</body>",
  "</head>",
  "<!-->",
  '<span class="a">t</span>',
  '<code class="a"><span class="pre">t&amp;</span></code>',
  "<em>t<span><code>t</code></span>t</em>",
);

/** Mostly tidy markup, so that the fast path takes much of it, with an end tag left out here and there. */
const { markup } = fc.letrec((tie) => ({
  markup: fc.array(tie("node"), { maxLength: 4 }).map((nodes) => nodes.join("")),
  node: fc.oneof(
    { maxDepth: 4, depthSize: "small" },
    text,
    fc
      .tuple(startTag, tie("markup"), fc.nat(7))
      .map(([[tag, start], inside, dice]) =>
        /^(?:img|input|br|hr|col|base|link|meta)$/.test(tag)
          ? start + inside
          : start + inside + (dice === 0 ? "" : `</${tag}>`),
      ),
    fc
      .tuple(words("<ul><li>|</ul> <table><tr><td>|</table> <dl><dt>|<dd></dl> <svg><a>|</a></svg>"), tie("markup"))
      .map(([frame, inside]) => frame.replace("|", () => inside)),
  ),
}));

function linksOf(html, selectors) {
  const context = { address: "http://example.com/", base: "http://example.com/", encoding: "utf-8" };
  return readHtml({ text: html, context, locate: locatorFor(html), selectors }).map((batch) => ({
    ...batch,
    links: batch.links.map(({ selector: _, ...link }) => link),
  }));
}

test("the fast path gives the links of the full parser", () => {
  let withLinks = 0;
  check(
    fc.property(fc.constantFrom("", "<!doctype html>"), markup, (doctype, body) => {
      const html = doctype + body;
      if (parseQuickly(html, newAllowance()) === null) return;
      const full = linksOf(html, true);
      withLinks += Number(full[0].links.length > 0);
      expect(linksOf(html, false)).toEqual(full);
    }),
  );
  expect(withLinks).toBeGreaterThan(20);
});
