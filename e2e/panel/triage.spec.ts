import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import axe from "axe-core";
import { ONE_BROWSER, test } from "./fixtures.ts";
import { DETAIL, poll, ROW } from "./panel.ts";

const BLOG = readFileSync("e2e/pages/blog.html");
const SEARCH = 'input[type="search"]';
const VERDICT = '[aria-label="Verdict"]';

test.afterEach(({ devtools, panel: _ }) => devtools.panel.evaluate(() => chrome.storage.local.clear()));

/** Waits for a copy, and gives what pasting it into the filter shows. That turns newlines into spaces. */
async function copied(devtools, panel, copy) {
  await devtools.panel.evaluate(() => {
    const execCommand = document.execCommand.bind(document);
    window.copies = 0;
    document.execCommand = (name) => execCommand(name) && ++window.copies > 0;
  });
  await copy();
  await poll(() => devtools.panel.evaluate(() => window.copies)).toBeGreaterThan(0);
  await panel.click(SEARCH);
  await devtools.press("Control+v");
  const pasted = () => devtools.panel.evaluate(() => document.querySelector('input[type="search"]').value);
  await poll(pasted).not.toBe("");
  const text = await pasted();
  await panel.fill(SEARCH, "");
  return text;
}

test("opens on the problems by cause, and repairs one at a click", ONE_BROWSER, async ({ panel, site }) => {
  await panel.openOn(site.page("/blog/roses", BLOG), {});
  await panel.expectSummary().toBe("32 links, 2 deceptive, 6 broken, 1 insecure, 2 untidy, 3 work, 21 not checked");
  await panel.expectText(ROW).toMatch(/^▾.* deceptive, 1 link\n.*paypa1.*untidy, 2 links, collapsed$/s);
  await panel.expectLinks().not.toContain("/about");
  await panel.select("the society's notes");
  await panel.click("button", "Use the fix");
  await panel.expectText(VERDICT).toContain("no problem was found");
  await panel.select("voucher");
  await panel
    .expectText('[aria-label="Links inside this one"]')
    .toContain("https://www.paypa1.com/voucher through Google");
});

test("a page with nothing wrong opens on its links, and is no finding itself", ONE_BROWSER, async ({ panel, site }) => {
  await panel.openOn(site.page("/calm", '<a href="/about">About</a>'), {});
  await panel.expectSummary().toBe("2 links, 1 works, 1 not checked");
  expect((await panel.rows()).map(({ severity }) => severity)).toEqual([null, null]);
});

test("Ctrl+F goes to the filter, and Ctrl+C copies the selected rows", async ({ devtools, panel, site }) => {
  await panel.openOn(site.page("/blog/roses", BLOG), {});
  await panel.select("My orders");
  await devtools.press("Shift+ArrowDown");
  await panel.expectText(`${ROW}[aria-selected="true"]`).toMatch(/My orders.*rose food/s);
  expect(await copied(devtools, panel, () => devtools.press("Control+c"))).toBe(
    "/account/undefined/orders /plants/feed/null",
  );
  await panel.select("Aftercare");
  await devtools.press("Control+f");
  await devtools.type("program-leftover -orders");
  await panel.expectLinks().toEqual(["/plants/feed/null"]);
  await panel.fill(SEARCH, "host:wikipedia");
  await panel.click("button", "Show 1 other link");
  await panel.expectLinks().toEqual(["https://en.wikipedia.org/wiki/Forsythia"]);
});

test(
  "the context menu copies, ignores and trusts, and the settings undo that",
  ONE_BROWSER,
  async ({ devtools, panel, site }) => {
    await panel.openOn(site.page("/blog/roses", BLOG), {});
    expect(await copied(devtools, panel, () => panel.menu("frost map", "Copy fix"))).toBe(
      "https://weather.example/frost-map",
    );
    expect(await copied(devtools, panel, () => panel.menu("frost map", "Copy finding"))).toContain(
      "broken [junk-before-link]",
    );
    await panel.menu("My orders", "Ignore program-leftover everywhere");
    await panel.expectSummary().toMatch(/4 broken, 1 insecure, 2 untidy, .* 2 ignored/);
    await panel.menu("voucher", "Trust www.paypa1.com");
    await panel.expectSummary().toContain("1 deceptive");
    await panel.click("button", "Settings");
    await panel.click("button", "Undo");
    await panel.click("button", "← Links");
    await panel.expectSummary().toContain("2 deceptive, 4 broken");
  },
);

test("scrolls the page to a link, says when one is hidden, and names a link's frame", async ({
  devtools,
  panel,
  site,
}) => {
  site.page("/inner", '<a href="/framed">Framed</a>');
  const html =
    '<iframe src="/inner"></iframe><a hidden href="/gone">Gone</a><p style="height:9000px"></p><a href="/far">Far</a>';
  await panel.openOn(site.page("/long", html));
  await panel.menu("Far", "Scroll the page to it");
  await poll(() => devtools.page.evaluate(() => scrollY)).toBeGreaterThan(8000);
  await panel.menu("Gone", "Scroll the page to it");
  await panel.expectNotices().toContain("That element is hidden");
  await panel.click("button", "Dismiss");
  await panel.expectNotices().toBe("");
  await panel.select("Framed");
  await panel.expectText(DETAIL).toMatch(/in the frame localhost:\d+\/inner/);
  const { selector } = (await panel.exported()).find(({ url }) => url === "/far");
  expect(await devtools.page.evaluate((query) => document.querySelector(query).textContent, selector)).toBe("Far");
});

test("wide or narrow, the verdict, both cuts and every tab are in sight, and axe finds nothing", async ({
  devtools,
  panel,
  site,
}) => {
  await panel.openOn(site.page("/blog/roses", BLOG), {});
  await panel.select("nursery");
  // The function's text is what is sent to the panel, whose policy forbids eval.
  await devtools.panel.evaluate(new Function(`${axe.source};`));
  for (const [width, height] of [
    [1400, 300],
    [555, 800],
  ]) {
    await devtools.resizePanel(width, height);
    await panel.expectText(VERDICT).toContain("Browsers go to garden.example");
    const unseen = () =>
      devtools.panel.evaluate(
        (queries) =>
          queries.filter((query) => {
            const boxes = [...document.querySelectorAll(query)].map((node) => node.getBoundingClientRect());
            return (
              boxes.length === 0 ||
              boxes.some((box) => box.top < 0 || box.bottom > innerHeight || box.right > innerWidth)
            );
          }),
        ["search button:not([popover] *)", VERDICT, '[data-cut="rfc3986"]', '[data-cut="whatwg"]', '[role="tab"]'],
      );
    await poll(() => devtools.panel.evaluate(() => innerWidth)).toBe(width);
    await poll(unseen).toEqual([]);
    expect(await panel.texts(`${DETAIL} textarea`)).toEqual([]);

    const violations = await devtools.panel.evaluate(async () =>
      (await window.axe.run()).violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(" ")}`),
    );
    expect(violations).toEqual([]);
  }
});
