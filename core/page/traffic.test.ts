import { expect, test } from "vitest";
import { describeAnswer } from "../inspect/answer.ts";
import { maskPasswords } from "../inspect/secrets/mask.ts";
import { LIMITS } from "../limits.ts";
import { exchangeOf } from "../links/network/exchange.ts";
import { LinkSet } from "./link-set.ts";
import { summarize } from "./summary.ts";
import { Traffic } from "./traffic.ts";

const PAGE = "https://garden.example/";

function entry(path, status, headers = {}, more = {}) {
  const response = { status, headers: Object.entries(headers).map(([name, value]) => ({ name, value })), ...more };
  return exchangeOf({ request: { url: new URL(path, PAGE).href, method: "GET" }, response });
}

function pageWith(images, exchanges) {
  const links = new LinkSet();
  const traffic = new Traffic(links);
  links.setDocument(1, { address: PAGE, base: PAGE, encoding: "utf-8" }, true);
  const added = images.map((url, id) => ({ id, url, element: "img", attribute: "src", role: "resource", text: "" }));
  links.change(1, added, []);
  traffic.add(exchanges);
  const rows = () => {
    traffic.join();
    return [...links.rows.values()].map(({ link, judgement }) =>
      [link.url.replace(PAGE, "/"), describeAnswer(link.answer), ...judgement.codes].join(" ").trim(),
    );
  };
  return { links, traffic, rows };
}

test("a request joins its link, and a failed one leaves the list with it", () => {
  const { links, rows } = pageWith(["a.png#b"], [entry("a.png", 404)]);
  expect(rows()).toEqual(["a.png#b 404 failed-request"]);
  links.change(1, [], [0]);
  expect(rows()).toEqual([]);
});

test("a request that was cancelled or blocked is not broken", () => {
  const failures = ["net::ERR_ABORTED", "net::ERR_BLOCKED_BY_CLIENT"].map((_error, index) =>
    entry(`${index}`, 0, {}, { _error }),
  );
  expect(pageWith([], failures).rows()).toEqual(["/0 cancelled", "/1 blocked"]);
});

test("an answer that the browser refused to use does not work", () => {
  const { links, rows } = pageWith(["a"], [entry("a", 200, {}, { _error: "net::ERR_BLOCKED_BY_RESPONSE" })]);
  expect([rows(), summarize(links).outcomes]).toEqual([["a 200"], { broken: 0, works: 0, unchecked: 1 }]);
});

test("headers that were cut short are told of, also after Resource Timing has named the request", () => {
  const timing = { url: `${PAGE}a`, status: 200, kind: "img", timingOnly: true };
  expect(pageWith([], [timing, entry("a", 200, { link: "</b>,".repeat(101) })]).traffic.dropped).toBe(1);
});

test("each hop of a chain is judged", () => {
  const hops = [
    entry("a", 301, { Location: "b" }),
    entry("b", 302, { location: "http://cdn.example/c" }),
    entry("http://cdn.example/c", 500),
  ];
  expect(pageWith(["a"], hops).rows()).toEqual(["a 301 → 500 failed-request insecure-redirect"]);
  const circle = [entry("a", 302, { location: "b" }), entry("b", 302, { location: "a" })];
  expect(pageWith([], circle).rows()).toEqual(["/a 302 → 302"]);
  expect(pageWith([], [...circle, { ...circle[0], started: 5 }]).rows()).toEqual(["/a 302 → 302 failed-request"]);
});

test("the redirect that led to the page is no mixed content", () => {
  const hops = [entry("http://garden.example/", 301, { location: PAGE }), entry(PAGE, 200)];
  expect(pageWith([], hops).rows()).toEqual(["http://garden.example/ 301 → 200"]);
});

test("one cause gives one finding", () => {
  expect(pageWith(["/u/undefined"], [entry("/u/undefined", 404)]).rows()).toEqual([
    "/u/undefined 404 program-leftover",
  ]);
});

test("Resource Timing gives way to DevTools, in either order", () => {
  const both = [entry("a", 302, { location: "b" }), { url: `${PAGE}a`, status: 200, kind: "img", timingOnly: true }];
  for (const exchanges of [both, both.toReversed()]) expect(pageWith(["a"], exchanges).rows()).toEqual(["a 302"]);
});

test("a header's link is listed once, and takes its request", () => {
  const link = '</a.css>; rel=preload; title="a, <b>", </next>; rel=next';
  const { rows } = pageWith(["x", "y"], [entry("x", 200, { link }), entry("y", 200, { link }), entry("a.css", 200)]);
  expect(rows()).toEqual(["x 200", "y 200", "/a.css 200", "/next"]);
});

test("a secret in a hop is masked", () => {
  const { links, rows } = pageWith(
    ["a"],
    [
      entry("a", 302, { location: "b?access_token=3f9a1c77d2e8" }),
      entry("b?access_token=3f9a1c77d2e8", 302, { location: "c" }),
    ],
  );
  rows();
  const [{ link, context }] = links.rows.values();
  const report = maskPasswords(links.page.inspect(link, context));
  expect(report.chain).toHaveLength(2);
  expect(JSON.stringify(report)).not.toContain("3f9a1c77d2e8");
});

test("a page that polls keeps its first requests and its latest", () => {
  const polls = Array.from({ length: LIMITS.requestsPerPage + 500 }, (_, index) => entry(`poll?t=${index}`, 200));
  const { traffic, rows } = pageWith([], polls);
  const listed = rows();
  expect([listed.length, traffic.dropped]).toEqual([LIMITS.requestsPerPage, 500]);
  expect([listed[0], listed.at(-1)]).toEqual(["/poll?t=0 200", `/poll?t=${polls.length - 1} 200`]);
});

test("a POST has a row of its own, also when it is sent to a link's address", () => {
  const post = (status, headers) => ({ ...entry("cart", status, headers), method: "POST" });
  const timing = { url: `${PAGE}cart`, status: 500, kind: "fetch", timingOnly: true };
  expect(pageWith(["cart"], [entry("cart", 200), post(500), timing]).rows()).toEqual([
    "cart 200",
    "/cart 500 failed-request",
  ]);
  expect(pageWith(["cart"], [entry("cart", 200), post(303, { location: "cart" })]).rows()).toEqual([
    "cart 200",
    "/cart 303 → 200",
  ]);
});

test("what other sites' scripts request is not called broken or untidy on a guess", () => {
  const beacon = "https://stats.example/collect?uid=undefined";
  const exchanges = [
    entry(beacon, 204),
    entry("api?filter[a]=1", 200),
    entry("u/undefined", 200),
    entry("a", 302, { location: `${beacon}&b` }),
    entry(`${beacon}&b`, 200),
  ];
  expect(pageWith(["a"], exchanges).rows()).toEqual([
    "a 302 → 200 wrapped-link",
    `${beacon} 204`,
    "/api?filter[a]=1 200",
    "/u/undefined 200 program-leftover",
  ]);
});
