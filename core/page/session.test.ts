import { expect, test } from "vitest";
import { describeAnswer } from "../inspect/answer.ts";
import { waysToIgnore } from "../inspect/ignoring.ts";
import { inspect } from "../inspect/inspect.ts";
import { LIMITS } from "../limits.ts";
import { exchangeOf } from "../links/network/exchange.ts";
import { anchor, image, ORIGIN, tab } from "../testing/tab.ts";
import { foldRows } from "./arrange.ts";
import { foldCauses } from "./causes.ts";
import { summarize } from "./summary.ts";

const got = (path, status, more = {}) => ({
  url: new URL(path, ORIGIN).href,
  status,
  kind: "fetch",
  started: 10,
  ...more,
});
const checked = (path, status, more = {}) => ({
  url: ORIGIN + path,
  hops: [{ status, kind: "check", ...more }],
  loops: false,
  anchors: [],
});

function rowsOf({ links, traffic }) {
  traffic.join();
  return [...links.rows.values()].map(({ link, judgement }) =>
    [link.url.replace(ORIGIN, ""), describeAnswer(link.answer), ...judgement.codes].join(" ").trim(),
  );
}

/** The page leaves the tab, and another comes. It was born at the time 0, unless `visit` says otherwise. */
function go(session, path, links = [], visit = {}) {
  const top = Math.min(...session.links.live);
  session.apply({ type: "drop", document: top, left: true });
  show(session, top + 1, path, visit);
  session.apply({ type: "links", document: top + 1, added: links.map((link, id) => ({ ...link, id })), removed: [] });
}

function show(session, document, path, more) {
  const address = ORIGIN + path;
  const visit = { born: 0, seen: 0, loadedFrom: address, restored: false, ...more };
  session.apply({
    type: "document",
    document,
    top: true,
    context: { address, base: address, encoding: "utf-8" },
    visit,
  });
}

const tell = (session, ...exchanges) => session.apply({ type: "requests", exchanges });

test("a request belongs to the page that had the tab, whichever is told of first", () => {
  const session = tab([]);
  tell(session, got("/before", 200, { started: 500 }), got("/one", 200, { started: 1000 }));
  go(session, "/one", [], { born: 1000, seen: 1200 });
  tell(session, got("/next", 200, { started: 1500 }));
  expect(rowsOf(session)).toEqual(["/one 200", "/next 200"]);
  go(session, "/two", [], { born: 2000, seen: 2200 });
  tell(session, got("/of-two", 200, { started: 2500 }), got("/timed", 200, { started: 2600, timingOnly: true }));
  go(session, "/one", [], { born: 1000, seen: 4000 });
  tell(session, got("/on-return", 200, { started: 3500, timingOnly: true }));
  expect(rowsOf(session)).toEqual(["/one 200", "/next 200", "/on-return 200"]);
});

test("the log is late until it holds the page's own request, whatever address a script has given the page", () => {
  const session = tab([]);
  go(session, "/app/home", [], { loadedFrom: `${ORIGIN}/app` });
  tell(session, got("/app", 200, { timingOnly: true }));
  expect(session.visits.isLate).toBe(true);
  tell(session, got("/app", 200));
  expect(session.visits.isLate).toBe(false);
});

test.each([false, true])(
  "requests that wait for their page are bounded, and a loss is told (timing: %s)",
  (timingOnly) => {
    const session = tab([]);
    for (let index = 0; index <= 2 * LIMITS.requestsPerPage; index++)
      tell(session, got(`/${index}`, 200, { started: 1000 + index, timingOnly }));
    const { visits } = session;
    const visit = { born: 1000, seen: 1000, loadedFrom: `${ORIGIN}/0`, restored: false };
    expect([visits.arrive(visit).length, visits.isLate]).toEqual([LIMITS.requestsPerPage, true]);
  },
);

test("a rescan keeps the requests, and does not bring back what was cleared", () => {
  const session = tab([]);
  go(session, "/one");
  session.apply({ type: "clear", time: 20 });
  tell(session, got("/new", 200, { started: 30 }));
  session.apply({ type: "drop", document: 2 });
  show(session, 3, "/one");
  tell(session, got("/old", 200, { timingOnly: true }));
  expect(rowsOf(session)).toEqual(["/new 200"]);
});

test("what is known of a URL holds for every link to it, on later pages too, until a reload", () => {
  const session = tab([anchor("/a#x")]);
  session.traffic.add([got("/a", 404)]);
  expect(rowsOf(session)).toEqual(["/a#x 404 failed-request", "/a 404 failed-request"]);
  go(session, "/next", [anchor("a")]);
  expect(rowsOf(session)).toEqual(["a 404 failed-request"]);
  go(session, "/next", [anchor("a")], { born: 1000 });
  expect(rowsOf(session)).toEqual(["a"]);
});

test("CORS breaks the request, and no link to the same address", () => {
  const url = "https://api.example.org/a";
  const session = tab([anchor(url)]);
  session.traffic.add([got(url, 200, { failure: "cors" }), got("/own", 0, { failure: "cors" })]);
  expect(rowsOf(session)).toEqual([`${url} 200`, `${url} CORS error cors-blocked`, "/own failed"]);
});

test("Firefox's log shows a CORS failure only in its headers", () => {
  const headers = (fields) => Object.entries(fields).map(([name, value]) => ({ name, value }));
  const failureOf = (sent, answered, method = "GET") =>
    exchangeOf({
      request: { url: "https://api.example.org/", method, headers: headers({ Origin: ORIGIN, ...sent }) },
      response: { status: 200, headers: headers({ Date: "", ...answered }) },
    })?.failure;
  expect([
    failureOf({}, {}),
    failureOf({ "Access-Control-Request-Method": "PUT" }, {}, "OPTIONS"),
    failureOf({}, { "Access-Control-Allow-Origin": ORIGIN }),
    failureOf({ "Sec-Fetch-Mode": "no-cors" }, {}, "POST"),
  ]).toEqual(["cors", "cors", undefined, undefined]);
});

test("a page about a file is no page in place of one, unless the server sends it for everything", () => {
  const session = tab([anchor("/wiki/a.png"), anchor("/b.pdf"), image("/c.png")]);
  const html = { type: "text/html" };
  for (const result of [
    checked("/wiki/a.png", 200, html),
    checked("/b.pdf", 200, { ...html, doubt: "catch-all" }),
    checked("/c.png", 200, html),
  ])
    session.traffic.knowledge.addChecked(result, 20);
  expect(rowsOf(session)).toEqual(["/wiki/a.png 200", "/b.pdf 200 page-in-place", "/c.png 200 page-in-place"]);
});

test("a later check outweighs the browser's answer only if it proves something", () => {
  const session = tab([image("/a.png"), image("/b.png")]);
  session.traffic.add([got("/a.png", 404), got("/b.png", 200)]);
  for (const result of [checked("/a.png", 200), checked("/b.png", 403)])
    session.traffic.knowledge.addChecked(result, 20);
  expect(rowsOf(session)).toEqual(["/a.png 200", "/b.png 200"]);
});

test("a failed request leaves with its route, and with the code that made it", () => {
  const session = tab([]);
  show(session, 1, "/");
  const stack = [{ url: `${ORIGIN}/src/Card.js`, line: 1, column: 1 }];
  session.traffic.add([got("/old", 404, { stack }), got("/other", 404), got("/next", 404, { started: 30 })]);
  session.traffic.add([got("/src/Card.js?t=1700000000000", 200, { kind: "script", started: 20 })]);
  expect(rowsOf(session).filter((row) => row.includes("404"))).toEqual([
    "/other 404 failed-request",
    "/next 404 failed-request",
  ]);
  show(session, 1, "/route", { routed: 25 });
  expect(rowsOf(session)).toEqual(["/next 404 failed-request"]);
});

test("a module that arrives without a request replaces only its own failed requests", () => {
  const session = tab([]);
  const by = (name) => ({ stack: [{ url: `${ORIGIN}/chunk.js`, line: 1, column: 1, name }] });
  session.traffic.add([got("/a", 404, by("Team")), got("/b", 404, by("Team")), got("/c", 404, by("Nav"))]);
  const url = `${ORIGIN}/chunk.js?id=%255Bproject%255D/team.js+(ecmascript)`;
  expect([url, `${ORIGIN}/chunk.js?id=1`].map(session.traffic.updates.isModule)).toEqual([true, false]);
  session.apply({ type: "module", url, code: 'function Team() { fetch("/b") }', time: 20 });
  expect(rowsOf(session)).toEqual(["/b 404 failed-request", "/c 404 failed-request"]);
});

test("a preserved log keeps each page once, within its limit, until it is cleared", () => {
  const session = tab([anchor("/a")]);
  session.preserved.isOn = true;
  session.traffic.add([got("/api", 500)]);
  go(session, "/two", [anchor("/a")]);
  const pages = () =>
    [...session.links.rows.values()].flatMap(({ entries }) =>
      [...entries].map(({ document }) => session.links.pageOf(document).slice(ORIGIN.length)),
    );
  expect([rowsOf(session), pages()]).toEqual([
    ["/a", "/api 500 failed-request", "/a"],
    ["/", "/", "/two"],
  ]);
  go(session, "/", [anchor("/b")]);
  expect(rowsOf(session)).toEqual(["/a", "/b", "/api 500 failed-request"]);
  for (let page = 0; page < LIMITS.preservedPages; page++) go(session, `/${page}`, [anchor("/a")]);
  expect([session.preserved.dropped, new Set(pages()).size]).toEqual([1, LIMITS.preservedPages + 1]);
  session.apply({ type: "clear", time: 20 });
  expect(rowsOf(session)).toEqual(["/a"]);
});

test("one cause is one row", () => {
  const tiles = Array.from({ length: 24 }, (_, index) => `/tiles/${index}.png`);
  const preload = { ...image("/hero.png"), element: "link", attribute: "href" };
  const session = tab([...tiles.map(image), image("hero.png"), preload, image("/a1.png"), image("/a2.png")]);
  session.traffic.add([...tiles, "/hero.png", "/a1.png", "/a2.png"].map((path) => got(path, 404)));
  rowsOf(session);
  const listed = foldCauses(foldRows([...session.links.rows.values()], null));
  expect(listed.map(({ row, count }) => `${row.link.url} ${count}`)).toEqual([
    "/tiles/0.png 24",
    "hero.png 2",
    "/a1.png 1",
    "/a2.png 1",
  ]);
});

test("the summary tells broken, working and unchecked links apart", () => {
  const session = tab(["/a", "/b", "/b#part", "/c", "/d", "#top", "mailto:a@example.com"].map(anchor));
  session.traffic.add([got("/a", 404), got("/b", 200), got("/c", 401)].map((each) => ({ ...each, started: -1 })));
  rowsOf(session);
  expect(summarize(session.links).outcomes).toEqual({ broken: 1, works: 2, unchecked: 3 });
});

test("a request to the page's own localhost gets no note", () => {
  const session = tab([], "http://localhost:4711/");
  session.traffic.add([got("http://localhost:4711/a", 200), got("ws://localhost:4712/", 101)]);
  expect(rowsOf(session)).toEqual(["http://localhost:4711/a 200", "ws://localhost:4712/ 101"]);
});

test("the narrowest rule ignores one link, and the next one project", () => {
  const links = ["4711/u/undefined?access_token=3f9a1c77d2e8", "4711/v/undefined", "4712/v/undefined"].map(
    (rest) => `http://localhost:${rest}`,
  );
  const ways = waysToIgnore("program-leftover", links[0], "localhost");
  expect(ways.map(({ where }) => where)).toEqual(["for this link", "on localhost:4711", "everywhere"]);
  expect(
    ways.map(({ rule }) => links.filter((link) => inspect(link, { rules: [rule] }).ignored.length > 0).length),
  ).toEqual([1, 2, 3]);
  expect(JSON.stringify(ways)).not.toContain("3f9a1c77d2e8");
});
