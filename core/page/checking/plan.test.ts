// Decisions only: nothing here sends a request.
import { expect, test } from "vitest";
import { anchor, image, ORIGIN, tab } from "../../testing/tab.ts";
import { skipOf } from "./permission.ts";
import { planCheck } from "./plan.ts";

const skip = (link, page = `${ORIGIN}/`) => skipOf([...tab([link], page).links.rows.values()][0], page);

test.each([
  ["https://paypa1.com/", "deceptive"],
  ["https://www.google.com/url?q=https://paypa1.com/", "deceptive"],
  ["/me?access_token=3f9a1c77d2e8", "secret"],
  ["https://ada@example.com/", "secret"],
  ...[
    "/logout",
    "/users/sign_out",
    "/Account/LogOff",
    "/posts/7/delete",
    "/a?action=delete",
    "/deleteAccount.php",
    "/l/%75nsubscribe",
    "/a?_wpnonce=1",
    "https://unsubscribe.example.com/a",
  ].map((url) => [url, "action"]),
  ["http://example.com/", "mixed"],
  ...["/about", "/blog/how-to-delete-a-branch", "/catalog/output", "/login", "https://example.com/"].map((url) => [
    url,
    null,
  ]),
])("%s is skipped as %s", (url, reason) => expect(skip(anchor(url))).toBe(reason));

test("a link's text and its element count too", () => {
  expect([
    skip({ ...anchor("/s/1"), text: "Sign out" }),
    skip({ ...anchor("/search"), element: "form", role: "form-get" }),
    skip({ ...image("/count"), element: "a", attribute: "ping" }),
    skip({ ...image("/api"), element: "request", text: "POST fetch" }),
    skip(image("/icons/delete.svg")),
  ]).toEqual(["action", "form", "script", "script", null]);
});

test.each([
  "localhost:3000",
  "a.localhost",
  "127.0.0.1",
  "[::1]",
  "10.0.0.1",
  "192.168.1.1",
  "169.254.0.1",
  "[fd00::1]",
  "[::ffff:10.0.0.1]",
  "router",
  "printer.local.",
  "wiki.internal",
])("%s is skipped on a public page, and not on a local one", (host) => {
  const link = anchor(`http://${host}/`);
  expect([skip(link, "http://garden.example/"), skip(link, "http://localhost:5173/")]).toEqual(["local", null]);
});

test("each button has its own links, and an address is requested once", () => {
  const urls = [
    "/a#x",
    "/a#y",
    "/a#top",
    "#z",
    "/u/undefined",
    "https://a.example.com/",
    "https://b.example.com/",
    "https://example.org/",
  ];
  const { rows } = tab([...urls.map(anchor), image("/b.png")]).links;
  expect(planCheck(rows.values(), `${ORIGIN}/`, "own")).toMatchObject({
    targets: [
      { url: `${ORIGIN}/a`, anchors: ["x", "y"], isFile: false },
      { url: `${ORIGIN}/b.png`, anchors: [], isFile: true },
    ],
    sites: [],
  });
  expect(planCheck(rows.values(), `${ORIGIN}/`, "other").sites).toEqual(["example.com", "example.org"]);
});

test("an address that one link gives away is not requested through another", () => {
  const { rows } = tab([anchor("/s/1"), { ...anchor("/s/1#a"), text: "Delete" }]).links;
  expect(planCheck(rows.values(), `${ORIGIN}/`, "own").targets).toEqual([]);
});
