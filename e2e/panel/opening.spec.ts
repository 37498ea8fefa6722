// DevTools is slow to open, so the scenarios that close it stand together.
import { expect } from "@playwright/test";
import { test } from "./fixtures.ts";
import { DETAIL, poll, ROW } from "./panel.ts";

test("gives the panel's verdict in the sidebar", async ({ devtools, panel, site }) => {
  const html = `<h1>Shop</h1><form id="form" method="post" action="http://forms.example/a"><input name="attributes"><input name="parentNode">
      <button id="button" formaction="http://forms.example/b">Send</button></form>
    <x-link id="host"><b id="slotted">Pay</b></x-link><img id="image" src="/unused.png" srcset="/gone.png 1x">
    <a href="https://willow-mill.org/">a</a><a id="peer" href="https://vvillow-mill.org/">b</a>
    <script>host.attachShadow({ mode: "closed" }).innerHTML = '<a href="https://paypa1.com/"><slot></slot></a>'</script>`;
  await panel.openOn(site.page("/", html));
  const sidebar = () => poll(() => devtools.sidebar.evaluate(() => document.body?.textContent ?? ""));
  for (const [id, verdict] of [
    ["form", /<form action>.*This form is sent over http/s],
    ["button", /<button formaction>.*This form is sent over http/s],
    ["host", /This is not paypal.com/],
    ["image", /^\s*<img srcset> 404.*nothing at this address/s],
    ["slotted", /This is not paypal.com/],
    ["peer", /This is not willow-mill.org/],
  ]) {
    await devtools.selectInElements(`#${id}`);
    await sidebar().toMatch(verdict);
  }
  await devtools.page.evaluate(() => document.getElementById("peer").setAttribute("href", "http://0x7f.1/"));
  await sidebar().toContain("in disguise");
  await devtools.selectInElements("h1");
  await sidebar().toContain("This element holds no URL.");
  await devtools.closeDevTools();
});

test("a panel that is shown late, and then closed", async ({ devtools, panel, site }) => {
  const background = (realm) =>
    poll(() => realm.evaluate(() => document.body && getComputedStyle(document.body).backgroundColor));
  const outlines = () => poll(() => devtools.page.evaluate(() => document.getAnimations().length));
  const markup = () => devtools.page.evaluate(() => document.documentElement.outerHTML);
  site.page("/old", "", { location: "/gone" }, 302);
  const html = '<a href="one">x</a><script>fetch("/old").then(() => { document.title = "done" })</script>';

  await test.step("runs nothing in the page before it is shown", async () => {
    await devtools.reset();
    await devtools.navigate(site.page("/", html));
    await poll(() => devtools.page.evaluate(() => document.title)).toBe("done");
    expect(await devtools.collectors()).toBeNull();
    await devtools.open();
    await devtools.setTheme("dark");
    expect(await devtools.collectors()).toBeNull();
    await devtools.showPanel();
    await panel.click("button", "All links");
    await panel.expectLinks().toContain("one");
    expect(await devtools.collectors()).toBe(1);
  });
  await test.step("knows of earlier requests, says what it lacks, and reloads", async () => {
    await panel.expectText("button").toContain("Missing: early requests");
    await panel.expectText('[data-column="status"]').toContain("404");
    await panel.click("button", "Reload page");
    await panel.expectText('[data-column="status"]').toContain("302 → 404");
    await panel.expectText("button").not.toContain("Missing");
  });
  await test.step("follows the theme, also when it changed before the panel was shown", async () => {
    await background(devtools.panel).toBe("rgb(31, 31, 34)");
    await devtools.selectInElements("a");
    await background(devtools.sidebar).toBe("rgb(31, 31, 34)");
    await devtools.setTheme("light");
    await background(devtools.sidebar).toBe("rgb(255, 255, 255)");
    await devtools.showPanel();
    await background(devtools.panel).toBe("rgb(255, 255, 255)");
  });
  await test.step("stops with DevTools, and leaves no trace", async () => {
    const before = await markup();
    await panel.hover(`${ROW} [data-column="url"]`, "one");
    await outlines().toBe(1);
    await devtools.closeDevTools();
    await poll(() => devtools.collectors()).toBe(0);
    await outlines().toBe(0);
    expect(await markup()).toBe(before);
    await devtools.navigate(site.page("/next", '<a href="two">x</a>'));
    expect(await devtools.collectors()).toBeNull();
  });
});

test("says how to grant withheld access, and scans once it is granted", async ({ devtools, panel, site }) => {
  await devtools.reset();
  await devtools.setHostAccess(false);
  try {
    await panel.openOn(site.page("/", '<a href="one">x</a>'));
    await panel.expectNotices().toContain("To allow it, open");
    await panel.expectSummary().toBe("Not scanned");
  } finally {
    await devtools.setHostAccess(true);
  }
  await panel.expectLinks().toContain("one");
});

test("keeps the columns, the split and the protected domains when DevTools is reopened", async ({
  devtools,
  panel,
  site,
}) => {
  await panel.openOn(
    site.page("/", '<a href="https://r\u0456verside-union.example/">Log in</a><a href="/">Home</a>'),
    {},
  );
  await panel.expectText('[role="grid"]').toContain("Mixed writing systems");
  await panel.select("Log in");
  await panel.protect("riverside-union.example");
  await panel
    .expectText('[aria-label="Odd characters of the host"]')
    .toContain("CYRILLIC SMALL LETTER BYELORUSSIAN-UKRAINIAN I");

  const width = (selector) =>
    devtools.panel.evaluate(
      (query) => Math.round(document.querySelector(query)?.getBoundingClientRect().width),
      selector,
    );
  const drag = async (selector, by) => {
    const from = await devtools.panel.evaluate((query) => {
      const { x, y, width, height } = document.querySelector(query).getBoundingClientRect();
      return { x: x + width / 2, y: y + height / 2 };
    }, selector);
    await devtools.drag(from, { ...from, x: from.x + by });
  };
  await panel.click("button", "All links");
  await panel.expectText('[aria-label="List"] [aria-pressed="true"]').toBe("All links");
  const detail = await width(DETAIL);
  await drag('[aria-label="Size of the details"]', 150);
  await poll(() => width(DETAIL)).toBeLessThan(detail - 140);
  const text = await width('[data-column="text"]');
  await drag('[aria-label="Width of Text"]', -50);
  await poll(() => width('[data-column="text"]')).toBeGreaterThan(text + 40);
  const [shares, dragged] = [(await width(DETAIL)) / (await width("main")), await width('[data-column="text"]')];

  await devtools.closeDevTools();
  await devtools.open();
  await devtools.showPanel();
  await devtools.resizePanel(1280, 640);
  await poll(() => width("main")).toBe(1280);
  await panel.expectText('[role="grid"]').toContain("Imitates riverside-union.example");
  await panel.expectText('[aria-label="List"] [aria-pressed="true"]').toBe("All links");
  await panel.select("Log in");
  await poll(async () => (await width(DETAIL)) / (await width("main"))).toBeCloseTo(shares, 1);
  expect(await width('[data-column="text"]')).toBe(dragged);
  await devtools.panel.evaluate(() => chrome.storage.local.clear());
});
