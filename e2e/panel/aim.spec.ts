import { expect } from "@playwright/test";
import { clickOutcome, guardClick, middleOf } from "./aim.ts";
import { test } from "./fixtures.ts";
import { poll } from "./panel.ts";

test.afterEach(({ devtools, panel: _ }) => devtools.panel.evaluate(() => chrome.storage.local.clear()));

test("the tests' guard stops a stray click, and lets a key's click through", async ({ devtools, panel, site }) => {
  await panel.openOn(site.page("/", '<a href="one">x</a>'));
  await panel.click("button", "Settings");
  await panel.fill('[aria-label="Domains to protect"]', "garden.example");
  await devtools.panel.evaluate(guardClick, ["button", "No such button"]);
  await devtools.press("Enter");
  await panel.expectText('[aria-label="Protected domains"]').toContain("garden.example");
  await devtools.clickAt(await devtools.panel.evaluate(middleOf, ["button", "← Links"]));
  await poll(() => devtools.panel.evaluate(clickOutcome)).toBe("missed");
  expect(await panel.texts("button")).toContain("← Links");
});
