import { existsSync } from "node:fs";
import { basename, dirname } from "node:path";
import { expect } from "@playwright/test";
import { REAL_PAGES } from "../../scripts/browsers.js";
import { test } from "./fixtures.ts";
import { DETAIL, ROW } from "./panel.ts";

for (const [name, path] of Object.entries(REAL_PAGES)) {
  test(`agrees with the browser's a.href on a page of ${name}`, async ({ devtools, panel, site }) => {
    test.skip(!existsSync(path), `Debian's ${name} is not installed`);
    await panel.openOn(site.folder("/docs/", dirname(path)) + basename(path));
    const anchors = await devtools.page.evaluate(() =>
      [...document.querySelectorAll("a[href]")].map((a) => `${a.getAttribute("href")} ${a.href}`),
    );
    const links = await panel.exported();
    const collected = links
      .filter(({ element, attribute }) => element === "a" && attribute === "href")
      .flatMap(({ url, whatwg, count }) => Array(count).fill(`${url} ${whatwg}`));
    expect(anchors.length).toBeGreaterThan(100);
    expect(collected.sort()).toEqual(anchors.sort());
    await panel.expectSummary().not.toContain("deceptive");

    await panel.click(ROW);
    await panel.expectText(DETAIL).toContain(new URL(links[0].whatwg).pathname);
  });
}
