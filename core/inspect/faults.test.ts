// Model-written and model-labelled links, of the kinds that people report.
import { describe, expect, test } from "vitest";
import { reportsOf } from "../testing/reports.ts";

/** Each kind, the impact of its first finding at warning or above, and its cases. */
const KINDS = [
  [
    "junk before the scheme makes it relative",
    "broken",
    [
      { input: "%20https://example.com/a", fix: "https://example.com/a" },
      { input: "%E2%80%8Bhttps://example.com/a", fix: "https://example.com/a" },
      { input: "“https://example.com/”", fix: "https://example.com/" },
      { input: "/https://example.com/b", fix: "https://example.com/b" },
    ],
  ],
  [
    "mistyped scheme",
    "broken",
    [
      { input: "htps://example.com/", fix: "https://example.com/" },
      { input: "hhttps://example.com/", fix: "https://example.com/" },
      { input: "https;//example.com/", fix: "https://example.com/" },
      { input: "https:/example.com/b", fix: "https://example.com/b" },
    ],
  ],
  [
    "two addresses glued together",
    "broken",
    [{ input: "https://example.comhttps://example.org/b", fix: "https://example.org/b" }],
  ],
  [
    "address without its scheme",
    "broken",
    [
      { input: "ada@example.com", fix: "mailto:ada@example.com" },
      { input: "www.example.com/x", fix: "https://www.example.com/x" },
      { input: "git@git.example.com:team/repo.git" },
    ],
  ],
  [
    "breaks the rules of its own scheme",
    "broken",
    [
      { input: "mailto:ada.example.com" },
      { input: "tel:" },
      {
        input: "data:image/svg+xml,%3Csvg%20fill='#123456'/%3E",
        fix: "data:image/svg+xml,%3Csvg%20fill='%23123456'/%3E",
      },
    ],
  ],
  [
    "works only on the author's machine",
    "broken",
    [
      { input: "C:\\Users\\ada\\logo.png" },
      { input: "d:/site/logo.png" },
      { input: "file:///home/ada/a.pdf" },
      { input: "http://localhost:3000/api" },
    ],
  ],
  [
    "a program's leftover",
    "broken",
    [
      { input: "/user/undefined" },
      { input: "https://undefined/a" },
      { input: "[object Object]" },
      // biome-ignore lint/suspicious/noTemplateCurlyInString: the placeholder is the fault
      { input: "/u/${id}" },
      { input: "{{ item.url }}" },
      { input: "/u/%7B%7B%20id%20%7D%7D" },
      { input: "https://%3C?php%20echo%20$host;?%3E/login" },
    ],
  ],
  ["escaped twice", "broken", [{ input: "/find?a=1&amp;b=2", fix: "/find?a=1&b=2" }]],
  [
    "pasted with something extra",
    "broken",
    [
      { input: "https://example.com/a.html>", fix: "https://example.com/a.html" },
      { input: "https://example.com/tool\u200b", fix: "https://example.com/tool" },
    ],
  ],
  [
    "no such top-level domain",
    "broken",
    [
      { input: "https://example.con/", fix: "https://example.com/" },
      { input: "https://example,com/", fix: "https://example.com/" },
    ],
  ],
  ["browsers refuse it", "broken", [{ input: "https://example.com:99999/" }]],
  [
    "a secret in the URL",
    "insecure",
    [
      { input: "https://api.example.com/v1/me?access_token=3f9a1c77d2e84b06a5c1" },
      { input: "https://example.com/login?user=ada&password=tulip-42" },
    ],
  ],
  [
    "a look-alike inside a wrapper",
    "deceptive",
    [
      { input: "https://www.google.com/url?q=https%3A%2F%2Fxn--pypal-4ve.com%2F&sa=D" },
      { input: "https://eur01.safelinks.protection.outlook.com/?url=https%3A%2F%2Fpaypa1.com%2F&data=05" },
      { input: "https://urldefense.com/v3/__https://paypa1.com/__;!!abc$" },
      { input: "https://shop.example/out?next=https%3A%2F%2Fpaypa1.com%2F" },
      { input: "blob:https://paypa1.com/1f2e" },
    ],
  ],
  [
    "text names another site",
    "deceptive",
    [
      { input: "https://prizes.example/claim", text: "www.paypal.com" },
      { input: "https://prizes.example/paypal.com/signin", text: "https://www.paypal.com/signin" },
      { input: "https://l.facebook.com/l.php?u=https%3A%2F%2Fprizes.example%2F", text: "https://www.paypal.com/" },
    ],
  ],
  [
    "works in every browser",
    "untidy",
    [
      { input: "https://fonts.example/css?family=Lato|Roboto" },
      { input: "/list?filter[colour]=red" },
      { input: "mailto:ada@example.com?subject=two words" },
      { input: "tel:+1 555 0100" },
      { input: "/files/annual report.pdf" },
    ],
  ],
  [
    "only looks like a fault",
    "quiet",
    [
      { input: "https://docs.example/js/undefined", text: "undefined" },
      { input: "https://en.wikipedia.org/wiki/Null" },
      { input: "logo@2x.png" },
      { input: "https://social.example/@ada" },
      { input: "https://web.archive.org/web/2020/https://example.com/" },
      { input: "mailto:?subject=Hello" },
      { input: "slack://open" },
      { input: "https://maps.example/js?key=AB12cd34EF56gh78" },
      { input: "/pay?ref=INV-1" },
      { input: "http://localhost:3000/api", base: "http://localhost:5173/" },
      { input: "file:///home/ada/a.pdf", base: "file:///home/ada/index.html" },
    ],
  ],
  [
    "honest text and wrappers",
    "quiet",
    [
      {
        input: "https://eur01.safelinks.protection.outlook.com/?url=https%3A%2F%2Fwww.example.com%2F&data=05",
        text: "https://www.example.com/",
      },
      { input: "https://t.co/Ab12Cd34", text: "example.com/story" },
      { input: "https://github.com/socketio/socket.io", text: "socket.io" },
      { input: "https://x.com/example", text: "twitter.com/example" },
      { input: "https://whois.example/mozilla.org", text: "Mozilla.org WHOIS and domain info" },
      { input: "https://www.facebook.com/sharer.php?u=https%3A%2F%2Fgarden.example%2Fdocs%2F" },
    ],
  ],
];

describe.each(KINDS)("%s is %s", (_, impact, cases) => {
  test.each(cases)("$input", ({ fix, ...example }) => {
    const [{ findings }] = reportsOf(example);
    const loud = findings.filter(({ severity }) => severity !== "info");
    expect(loud.map((found) => found.impact)).toEqual(impact === "quiet" ? [] : [impact]);
    if (impact !== "untidy") expect(loud[0]?.fix).toBe(fix);
    expect(findings.map(({ code }) => code)).not.toContain("tracking-parameters");
  });
});
