import { expect } from "@playwright/test";
import { ONE_BROWSER, TRICKY, test } from "./fixtures.ts";
import { DETAIL, poll, ROW } from "./panel.ts";

const SEARCH = 'input[type="search"]';

test.beforeEach(({ panel, site }) => panel.openOn(site.page("/shop/index.html", TRICKY)));

test("lists the links worst first, folded, under a summary", ONE_BROWSER, async ({ panel }) => {
  await panel.expectSummary().toBe("16 links, 4 deceptive, 2 broken, 1 insecure, 1 works, 12 not checked");
  expect((await panel.rows()).map((row) => Object.values(row))).toEqual([
    ["danger", "https://shop.example\\@files.example/a/../b c", "shop.example", "a", "Spring catalogue", ""],
    ["danger", "https://www.p\u0430ypal.com/signin", "www.xn--pypal-4ve.com", "a", "Pay for your order", ""],
    ["danger", "http://0x7f.1/admin", "127.0.0.1", "a", "Staff only", ""],
    ["warning", "https://prizes.example/claim", "prizes.example", "a", "www.bank.example", ""],
    ["warning", "https://example.com:99999/", "", "a", "Opening hours", ""],
    ["warning", "www.example.com/seeds", "localhost", "a", "Seed supplier", ""],
    ["warning", "https://ada:*******@files.example/invoices", "files.example", "a", "Invoices", ""],
    ["info", "https://bücher.example/garten", "bücher.example", "a", "Gardening books", ""],
    ["info", "https://news.example/roses?utm_source=garden&page=2", "news.example", "a", "Pruning roses", ""],
    [null, "/shop/index.html", "localhost", "page", "", ""],
    [null, "/", "localhost", "a", "Home", "×2"],
    [null, "plants/index.html", "localhost", "a", "Plants", ""],
    [null, "../tools/?sort=price#spades", "localhost", "a", "Tools", ""],
    [null, "mailto:hello@garden.example", "", "a", "Write to us", ""],
    [null, "map/greenhouse.html", "localhost", "area", "Greenhouse", ""],
  ]);
});

test("searches by text and by regular expression", async ({ panel }) => {
  await panel.fill(SEARCH, "GARDENING");
  await panel.expectLinks().toEqual(["https://bücher.example/garten"]);
  await panel.expectSummary().toContain("1 shown");
  await panel.fill(SEARCH, "hunter2");
  await panel.expectText("main").toContain("No link matches the filters.");

  await panel.click("button", "regular expression");
  await panel.fill(SEARCH, "^(mailto|map)\\b");
  await panel.expectLinks().toEqual(["mailto:hello@garden.example", "map/greenhouse.html"]);
  await panel.fill(SEARCH, "(");
  await panel.expectNotices().toContain("regular expression");

  await panel.fill(SEARCH, "((.*)*)*!");
  await panel.expectNotices().toContain("The search was stopped");
  await panel.expectLinks().toHaveLength(15);
  await panel.fill(SEARCH, "^map");
  await panel.expectLinks().toEqual(["map/greenhouse.html"]);
});

test("filters by impact, finding, element and party", ONE_BROWSER, async ({ panel }) => {
  await panel.click("button", "4 deceptive");
  await panel.expectLinks().toHaveLength(4);
  await panel.choose("Filter by finding", "disguised-ipv4");
  await panel.expectLinks().toEqual(["http://0x7f.1/admin"]);
  await panel.choose("Filter by finding", "");
  await panel.click("button", "4 deceptive");

  await panel.choose("Filter by element", "area");
  await panel.expectLinks().toEqual(["map/greenhouse.html"]);
  await panel.choose("Filter by element", "");
  await panel.choose("Filter by party", "third");
  await panel.expectLinks().toHaveLength(7);
  expect((await panel.rows()).map(({ host }) => host)).not.toContain("localhost");
});

test("sorts by a column, both ways", ONE_BROWSER, async ({ panel }) => {
  const first = () => poll(async () => (await panel.rows())[0].url);
  await panel.click("th button", "Link");
  await first().toBe("../tools/?sort=price#spades");
  await panel.click("th button", "Link");
  await first().toBe("www.example.com/seeds");
  await panel.click("th button", "Count");
  await first().toBe("/");
});

test("lists the domains, folded, with a count of third parties", ONE_BROWSER, async ({ panel }) => {
  await panel.click("button", "Domains");
  await panel.expectSummary().toContain("7 third parties");
  await panel.expectText(ROW).toContain("localhost this site, collapsed1 brokenAddress without a scheme7");
  await panel.expectLinks().toEqual([]);
  await panel.click(ROW, "localhost this site");
  await panel.expectLinks().toContain("plants/index.html");
});

test("works from the keyboard", async ({ devtools, panel }) => {
  const selected = () => panel.expectText(`${ROW}[aria-selected="true"]`);
  await panel.select("Spring catalogue");
  await devtools.press("ArrowDown");
  await selected().toContain("Pay for your order");
  await panel.expectText(DETAIL).toContain("This is not paypal.com");
  await devtools.press("End");
  await selected().toContain("Greenhouse");
  await devtools.press("Home");
  await selected().toContain("Spring catalogue");
  await devtools.press("Escape");
  await panel.expectText(DETAIL).toBe("");
});

test(
  "Enter reveals the row that the arrow went to, before the worker has answered",
  ONE_BROWSER,
  async ({ devtools, panel }) => {
    await panel.select("Pay for your order");
    // An answer is a task of its own, so none can arrive between the two keys.
    await devtools.panel.evaluate(() => {
      const grid = document.querySelector('[role="grid"]');
      for (const key of ["ArrowDown", "Enter"])
        grid.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
    });
    await poll(() => devtools.revealedId()).toBe("ipv4");
  },
);

test("exports the filtered list as JSON and CSV, without the password", async ({ panel, site }) => {
  await panel.fill(SEARCH, "Invoices");
  await panel.expectLinks().toHaveLength(1);
  const json = await panel.save("JSON");
  expect(json.name).toMatch(/^hrefscope-localhost-\d{4}-\d\d-\d\d\.json$/);
  expect(JSON.parse(json.text)).toMatchObject({
    format: "hrefscope-links",
    version: 1,
    page: `${site.origin}/shop/index.html`,
    links: [
      {
        url: "https://ada:*******@files.example/invoices",
        findings: [{ code: "password-in-url" }],
        impact: "insecure",
        selector: "#password",
      },
    ],
  });
  const csv = await panel.save("CSV");
  expect(csv.text.split("\r\n")[1]).toMatch(/^"warning","https:\/\/ada:\*+@files.example\/invoices",/);
  expect(json.text + csv.text).not.toContain("hunter2");
});
