import { expect } from "@playwright/test";
import { ONE_BROWSER, TRICKY, test } from "./fixtures.ts";
import { DETAIL, poll, ROW } from "./panel.ts";

const VERDICT = '[aria-label="Verdict"]';
const cells = (component: string) => `[aria-label="Both parses"] [data-component="${component}"] .url`;

test.beforeEach(({ panel, site }) => panel.openOn(site.page("/shop/index.html", TRICKY)));

test("shows both parses of the selected link", ONE_BROWSER, async ({ panel, site }) => {
  await panel.select("Spring catalogue");
  await panel
    .expectText(VERDICT)
    .toContain("Browsers go to shop.example. Python, PHP and Java's URL go to files.example.");
  await panel.expectText('[aria-label="Parsers by host"]').toContain("Python 3.11");
  await panel.click('[role="tab"]', "Side by side");
  await poll(() => panel.texts(cells("host"))).toEqual(["files.example", "shop.example"]);
  expect(await panel.texts(cells("path"))).toEqual([
    "/a/../b c",
    "/b c",
    "\\@files.example/a/../b␣c",
    "/@files.example/b%20c",
  ]);
  await panel.click('[role="tab"]', "Errors");
  await panel.expectText('[aria-label="Errors"]').toContain("invalid-reverse-solidus at index 20");

  await panel.select("../tools/");
  await panel.click('[role="tab"]', "Side by side");
  await panel.expectText(DETAIL).toContain(`${site.origin}/tools/?sort=price#spades`);
});

test("masks a password until it is revealed", ONE_BROWSER, async ({ panel }) => {
  await panel.select("Invoices");
  expect((await panel.texts("body")).join()).not.toContain("hunter2");
  await panel.click("button", "Reveal passwords");
  await panel.expectText(cells("userinfo")).toContain("ada:hunter2");
  await panel.expectLinks().toContain("https://ada:hunter2@files.example/invoices");
});

test("tries a fix without touching the page", ONE_BROWSER, async ({ devtools, panel }) => {
  await panel.select("Opening hours");
  await panel.expectText(VERDICT).toContain("port-out-of-range");
  await panel.click(`${DETAIL} button`, "Edit");
  await panel.fill(`${DETAIL} textarea`, "https://example.com/hours");
  await panel.expectText(VERDICT).toContain("no problem was found");
  expect(await devtools.page.evaluate(() => document.getElementById("broken").getAttribute("href"))).toBe(
    "https://example.com:99999/",
  );
  await panel.click("button", "Undo edits");
  await panel.expectText(VERDICT).toContain("port-out-of-range");
});

test("copies a form of the URL", async ({ devtools, panel }) => {
  await panel.select("Gardening books");
  await panel.click('[role="tab"]', "Copy");
  await panel.click("button", "Copy: WHATWG");
  await panel.expectText(DETAIL).toContain("Copied");
  await panel.click('input[type="search"]');
  await devtools.press("Control+v");
  await poll(() => devtools.panel.evaluate(() => document.querySelector('input[type="search"]').value)).toBe(
    "https://xn--bcher-kva.example/garten",
  );
});

test("outlines the hovered link's element, without touching the DOM", async ({ devtools, panel }) => {
  const markup = () => devtools.page.evaluate(() => document.documentElement.outerHTML);
  const outlined = () =>
    poll(() =>
      devtools.page.evaluate(() =>
        [...document.links].filter((link) => getComputedStyle(link).outlineStyle === "solid").map(({ id }) => id),
      ),
    );
  const before = await markup();
  await panel.hover(ROW, "Staff only");
  await outlined().toEqual(["ipv4"]);
  await panel.hover(ROW, "Plants");
  await outlined().toEqual(["plants"]);
  await panel.hover('[role="status"] b');
  await outlined().toEqual([]);
  expect(await markup()).toBe(before);
  expect(await devtools.page.evaluate(() => document.getAnimations().length)).toBe(0);
});

test("reveals each folded element in Elements", async ({ devtools, panel }) => {
  await panel.select("Home");
  await panel.click("button", "Reveal element 1 of 2");
  await poll(() => devtools.revealedId()).toBe("home");
  await devtools.showPanel();
  await panel.click("button", "Reveal element 2 of 2");
  await poll(() => devtools.revealedId()).toBe("home-again");
});

test("fits a narrow and a short panel", async ({ devtools, panel }) => {
  await panel.select("shop.example");
  for (const [width, height] of [
    [555, 700],
    [1280, 250],
    [555, 250],
  ]) {
    await devtools.resizePanel(width, height);
    await poll(() => devtools.panel.evaluate(() => [innerWidth, Math.round(innerHeight / 10) * 10])).toEqual([
      width,
      height,
    ]);
    await panel.hover(VERDICT, "Browsers go to shop.example");
    const overflow = await devtools.panel.evaluate(() => {
      const { scrollWidth, scrollHeight } = document.documentElement;
      return [scrollWidth - innerWidth, scrollHeight - innerHeight];
    });
    expect(overflow, `${width} by ${height}`).toEqual([0, 0]);
    const covered = await devtools.panel.evaluate(() =>
      [...document.querySelectorAll('[role="status"] > *, [popovertarget="gaps"]')].flatMap((node) => {
        const { x, y, width, height } = node.getBoundingClientRect();
        return node.contains(document.elementFromPoint(x + width / 2, y + height / 2)) ? [] : node.textContent;
      }),
    );
    expect(covered, `${width} by ${height}`).toEqual([]);
  }
});
