import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { expectHarmlessExports, HARMLESS, hostileLinks, hostilePage, signsOfHarm } from "../pages/hostile.ts";
import { ONE_BROWSER, test } from "./fixtures.ts";
import { DETAIL, ROW } from "./panel.ts";

test(
  "a page's text stays text in every view and export, and nothing is requested",
  ONE_BROWSER,
  async ({ devtools, panel, site }) => {
    const sink = `${site.origin}/sink`;
    await panel.openOn(site.page("/", hostilePage(sink)));
    await panel.expectText(`${ROW} .chip`).toContain("RLO");
    for (const { url } of hostileLinks(sink)) {
      await panel.select(url.slice(0, 14));
      await panel.expectText(DETAIL).toContain("WHATWG");
      for (const view of await panel.texts('[aria-label="Details"] > [role="tab"]')) {
        // Other scenarios press the tabs with a pointer, which takes far longer.
        await devtools.panel.evaluate(
          (name) =>
            [...document.querySelectorAll('[role="tab"]')].find((tab) => tab.textContent.trim() === name).click(),
          view,
        );
        await panel.expectText('[aria-label="Details"] > [aria-selected="true"]').toBe(view);
        await panel.expectText(DETAIL).not.toContain("Loading…");
        expect(await devtools.panel.evaluate(signsOfHarm), `${view}: ${url}`).toEqual(HARMLESS);
      }
    }
    await panel.expectNotices().not.toContain("could not be shown");
    expectHarmlessExports((await panel.save("JSON")).text, (await panel.save("CSV")).text, sink);
    expect(site.requests.filter((path) => path.startsWith("/sink"))).toEqual([]);
  },
);

test("one broken view never blanks the panel", ONE_BROWSER, async ({ devtools, panel, site }) => {
  await panel.openOn(site.page("/", '<a href="https://one.example/">x</a><a href="https://two.example/">x</a>'));
  await panel.select("one.example");
  await panel.expectText(DETAIL).toContain("WHATWG");
  // Of all the views, only Copy lists an "Origin". Making that cell fail breaks this one view.
  await devtools.panel.evaluate(() => {
    const own = Object.getOwnPropertyDescriptor(Node.prototype, "textContent");
    Object.defineProperty(Node.prototype, "textContent", {
      ...own,
      set(text) {
        if (text === "Origin") throw new Error("broken on purpose");
        own.set.call(this, text);
      },
    });
  });
  await panel.click('[role="tab"]', "Copy");
  await panel.expectNotices().toContain("The Copy view could not be shown.");
  await panel.select("two.example");
  await panel.click('[role="tab"]', "Host");
  await panel.expectText(DETAIL).toContain("Registrable domain");
});

test("an overlong link is named, and the rest of the page is still analysed", ONE_BROWSER, async ({ panel, site }) => {
  const long = (length: number, text: string) => `<a href="data:,${"a".repeat(length)}">${text}</a>`;
  await panel.openOn(
    site.page("/", `${long(3_000_000, "Too long")}${long(2_000_000, "Long")}<a href="http://0x7f.1/">x</a>`),
  );
  await panel.expectSummary().toMatch(/^4 links, 1 deceptive, 1 broken, 1 works, 1 not checked$/);
  await panel.select("Too long");
  await panel.expectText(DETAIL).toContain("urlLength limit");
});

test("links under an overlong base say what was cut short", ONE_BROWSER, async ({ panel, site }) => {
  const links = Array.from({ length: 50 }, (_, index) => `<a href="${index}">x</a>`).join("");
  await panel.openOn(site.page("/", `<base href="/${"a".repeat(10_000)}/">${links}`));
  await panel.expectSummary().toContain("52 links");
  await panel.click(ROW);
  await panel.expectText(DETAIL).toContain("pageBaseLength limit");
});

test("the built manifest asks for little, exposes nothing, and lets the panel request nothing", async ({
  devtools,
  panel,
  site,
}) => {
  await panel.openOn(site.page("/", ""));
  const send = (url) =>
    fetch(url).then(
      () => "sent",
      () => "refused",
    );
  expect(await devtools.panel.evaluate(send, `${site.origin}/sink`)).toBe("refused");
  expect(site.requests).not.toContain("/sink");
  const manifest = JSON.parse(
    readFileSync(`dist/${devtools.name === "firefox" ? "firefox" : "chrome"}/manifest.json`, "utf8"),
  );
  expect(manifest.permissions).toEqual(["scripting", "storage", "contextMenus"]);
  for (const key of ["web_accessible_resources", "content_scripts", "externally_connectable"])
    expect(manifest).not.toHaveProperty(key);
});
