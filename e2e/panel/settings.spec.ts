import { expect } from "@playwright/test";
import { ONE_BROWSER, test } from "./fixtures.ts";

const KEY = "hrefscope.settings";
const PAGE = '<a href="https://r\u0456verside-union.example/">Log in</a>';

test.afterEach(({ devtools, panel: _ }) => devtools.panel.evaluate(() => chrome.storage.local.clear()));

test("guards the other domains on a page, whichever comes first", ONE_BROWSER, async ({ panel, site }) => {
  await panel.openOn(site.page("/", `${PAGE}<a href="https://riverside-union.example/">Home</a>`));
  await panel.select("Log in");
  await panel.expectText('[role="grid"]').toContain("Imitates riverside-union.example");
  await panel.expectText('[aria-label="Verdict"]').toContain("This is not riverside-union.example");
});

for (const [stored, message] of [
  ["{broken", "are damaged"],
  ['{"version":2}', "newer Hrefscope"],
]) {
  test(`leaves saved settings alone: ${message}`, ONE_BROWSER, async ({ devtools, panel, site }) => {
    await panel.openOn(site.page("/", PAGE));
    await devtools.panel.evaluate((items) => chrome.storage.local.set(items), { [KEY]: stored });
    await panel.expectNotices().toContain(message);
    await panel.select("Log in");
    await panel.protect("riverside-union.example");
    expect(await devtools.panel.evaluate((key) => chrome.storage.local.get(key), KEY)).toEqual({ [KEY]: stored });
  });
}
