import { expect } from "@playwright/test";
import { test } from "./fixtures.ts";

test("the toolbar and the context menu open the playground, with the panel's settings", async ({
  devtools,
  panel,
  site,
}) => {
  await panel.openOn(site.page("/", '<a href="//r1verside-union.example/a">Your account</a>'));
  const settings = JSON.stringify({ version: 1, protect: ["riverside-union.example"] });
  await devtools.panel.evaluate((text) => chrome.storage.local.set({ "hrefscope.settings": text }), settings);
  try {
    expect(await devtools.pressToolbarButton("This link goes to")).toContain("Lessons");
    const text = await devtools.chooseMenuItem("This is not riverside-union.example");
    // Only Firefox gives a link's text.
    expect(text.includes("Your account")).toBe(devtools.name === "firefox");
    await devtools.navigate(site.page("/message", "Pay at https://paypa1.com/fee today"));
    await devtools.page.evaluate(() => getSelection().selectAllChildren(document.body));
    expect(await devtools.chooseMenuItem("This is not paypal.com")).toContain("1 link found in this message");
  } finally {
    await devtools.panel.evaluate(() => chrome.storage.local.clear());
  }
});
