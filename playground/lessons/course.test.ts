import { describe, expect, test } from "vitest";
import { LESSONS } from "./course.ts";
import { answerTo, reportsOf } from "./evaluate.ts";
import { ROWS } from "./rows.ts";

const both = (value) => [value, value];
const SOFT = "accepted with a soft error";

/**
 * What each section's text claims, then the question's answer. A pair is RFC 3986's value and WHATWG's, and a single
 * value is WHATWG's. `finding` is the verdict shown. `tries` are the edits that the text asks for.
 */
const POINTS = {
  anatomy: [
    {
      userinfo: both("ada"),
      host: both("example.com"),
      port: both("8443"),
      query: both("lang=en"),
      fragment: both("setup"),
    },
    {
      host: both(null),
      path: both("ada@example.com"),
      tries: [{ url: "mailto://ada@example.com" }, { host: both("example.com") }],
    },
    { host: both("blog.example"), path: both("/posts/example.com/x") },
    "localhost",
  ],
  "absent-or-empty": [
    { query: both(""), fragment: both(null), same: both("different") },
    { host: both(""), path: both("/etc/hosts") },
    { port: ["", null], path: ["", "/"] },
    null,
  ],
  "raw-or-normalized": [
    { host: both("example.com"), port: ["443", null], path: ["/a/~user", "/a/%7euser"] },
    { same: ["the same", "different"] },
    { query: ["file=~o'neil.pdf&sig=9f2c", "file=%7eo%27neil.pdf&sig=9f2c"] },
    "/Docs/A%2F",
  ],
  "percent-encoding": [
    { whole: [null, "https://example.com/caf%C3%A9%20menu"] },
    { same: both("different"), path: both("/bands/AC%2FDC") },
    {
      query: both("q=C++tutorial"),
      decoded: "q=C++tutorial",
      form: "C  tutorial",
      tries: [{ url: "https://example.com/search?q=C%2B%2Btutorial" }, { form: "C++tutorial" }],
    },
    "/admin",
  ],
  "relative-references": [
    {
      path: both("/docs/img/logo.png"),
      query: both(null),
      tries: [{ url: "../../../../img/logo.png" }, { path: both("/img/logo.png") }],
    },
    { path: both("/docs/guide/intro.html"), query: both("page=3"), tries: [{ url: "#top" }, { query: both("v=2") }] },
    { whole: both("https://cdn.example/app.js") },
    "/users",
  ],
  "special-schemes": [
    { whole: [null, "https://example.com/docs/intro"], outcome: ["rejected", SOFT] },
    {
      host: "Example.COM",
      port: "443",
      path: "/docs\\intro",
      tries: [{ url: "https://Example.COM:443/docs\\intro" }, { host: "example.com", port: null, path: "/docs/intro" }],
    },
    { host: [null, "example.com"], outcome: ["valid", SOFT] },
    "elsewhere.example",
  ],
  "ip-addresses": [
    {
      host: ["0x7f.1", "127.0.0.1"],
      finding: "disguised-ipv4",
      tries: [{ url: "http://2130706433/" }, { host: "127.0.0.1" }],
    },
    { whole: ["http://server.7/", null] },
    { host: "[2001:db8::1:0:0:1]", port: both("8080") },
    "192.168.0.8",
  ],
  "international-names": [
    { whole: [null, "https://xn--bcher-kva.example/gr%C3%B6%C3%9Fe"], unicode: "bücher.example" },
    { whole: "https://example.com/", finding: "mapped-characters" },
    { whole: "https://xn--strae-oqa.example/", second: "https://strasse.example/", finding: "idna-deviation" },
    "the same",
  ],
  homographs: [
    { whole: "https://xn--pypal-4ve.com/", imitates: "paypal.com", finding: "lookalike-host" },
    { imitates: "apple.com", finding: "lookalike-host" },
    { imitates: null, finding: "idn" },
    "secure-login.example",
  ],
  "parser-confusion": [
    { userinfo: both("www.bank.example"), host: both("login.example"), finding: "userinfo-as-host" },
    { host: ["files.example", "shop.example"], finding: "host-confusion" },
    { host: both("evil.example") },
    { host: ["", "internal.example"], outcome: ["valid", SOFT], finding: "host-confusion" },
    "javascript",
  ],
  "beyond-the-web": [
    { host: both(null), path: both("isbn:9780141439518") },
    { path: both("/ou=people,dc=example"), query: both("mail?sub?(sn=Lovelace)") },
    { whole: ["urn:chapter2", null], tries: [{ url: "#page=3" }, { whole: both("urn:isbn:9780141439518#page=3") }] },
    "text/css,a{color:",
  ],
  "soft-errors": [
    { outcome: ["rejected", SOFT], errors: "invalid-URL-unit", whole: "https://example.com/annual%20report.pdf" },
    {
      outcome: ["rejected", SOFT],
      whole: "https://example.com/sale/50%",
      tries: [{ url: "https://example.com/sale/50%25" }, { outcome: both("valid") }],
    },
    { outcome: ["valid", "rejected"], errors: "port-out-of-range" },
    "rejected",
  ],
  "valid-but-broken": [
    {
      host: "garden.example",
      finding: "junk-before-link",
      tries: [{ url: "https://seeds.example/" }, { host: "seeds.example" }],
    },
    { outcome: both("valid"), scheme: both("htps"), finding: "mistyped-scheme" },
    { outcome: both("valid"), finding: "program-leftover" },
    "garden.example",
  ],
  "wrapped-links": [
    { host: both("www.google.com"), onward: "paypa1.com", finding: "lookalike-host" },
    { onward: "seeds.example", finding: "wrapped-link" },
    {
      onward: null,
      tries: [{ url: "https://social.example/login?next=https://seeds.example/" }, { onward: "seeds.example" }],
    },
    "counter.example",
  ],
};

function expectPoint(example, { finding, tries, ...values }) {
  const reports = reportsOf(example);
  expect(example.rows).toEqual(expect.arrayContaining(Object.keys(values)));
  for (const [name, value] of Object.entries(values)) {
    const pair = ["rfc3986", "whatwg"].map((standard) => ROWS[name].read(reports, standard));
    expect(Array.isArray(value) ? pair : pair[1], name).toEqual(value);
  }
  if (example.judged) expect(reports.report.findings[0].code).toBe(finding);
  if (tries) expectPoint({ ...example, judged: undefined, ...tries[0] }, tries[1]);
}

test("every lesson has its points here, under an id of its own", () => {
  expect(LESSONS.map(({ id }) => id)).toEqual(Object.keys(POINTS));
});

describe.each(LESSONS)("$id", ({ id, sections, question }) => {
  test.for(sections)("$heading", (section) => {
    expect(POINTS[id]).toHaveLength(sections.length + 1);
    expectPoint(section.example, POINTS[id][sections.indexOf(section)]);
  });

  test("exactly one choice is the computed answer", () => {
    const answer = answerTo(question);
    expect(answer).toBe(POINTS[id].at(-1));
    expect(question.choices.filter((choice) => choice === answer)).toHaveLength(1);
    expect(new Set(question.choices).size).toBe(question.choices.length);
  });

  test("every backtick is closed", () => {
    for (const text of [...sections.map((section) => section.text), question.prompt, question.why])
      expect(text.split("`").length % 2, text).toBe(1);
  });
});
