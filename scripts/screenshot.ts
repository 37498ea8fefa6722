// Takes the README's pictures: the real panel in Chromium's DevTools, and the playground's step debugger.
import { writeFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { prepare, serve } from "../bench/apps/run.ts";
import { sveltekit } from "../bench/apps/sveltekit.ts";
import { ChromiumDevTools } from "../e2e/browsers/chromium.ts";
import { until } from "../e2e/browsers/until.ts";
import { Site } from "../e2e/site.ts";
import { findBrowser, OFFLINE_FLAGS } from "./browsers.js";

const site = await Site.start();

await prepare(sveltekit);
const app = await serve(sveltekit, "dev");
const devtools = await ChromiumDevTools.launch();
const shows = (text: string) =>
  until(text, () => devtools.panel.evaluate((wanted) => document.body.textContent?.includes(wanted), text));
const click = (selector: string, text: string) =>
  devtools.panel.evaluate(
    ([query = "", wanted = ""]) =>
      [...document.querySelectorAll<HTMLElement>(query)]
        .find(({ textContent }) => textContent?.includes(wanted))
        ?.click(),
    [selector, text],
  );
await devtools.navigate(app.origin);
await devtools.open();
await devtools.resizePanel(1280, 400);
await devtools.showPanel();
await devtools.navigate(app.origin);
await shows("Team.svelte:10");
await click("button", "Check links");
await shows("10 broken");
await shows("Nav.svelte:7");
await click('[data-column="url"]', "/contact-us");
await shows("The framework records");
writeFileSync("docs/panel.png", await devtools.screenshot());
await devtools.quit();
await app.stop();

const browser = await chromium.launch({ executablePath: findBrowser("chromium"), args: OFFLINE_FLAGS });
const page = await browser.newPage({ viewport: { width: 1366, height: 940 } });
const state = new URLSearchParams({ url: "https://shop.example\\@files.example/a/../b c", view: "steps", step: "36" });
await page.goto(`${site.folder("/playground/", "dist/playground")}#${state}`, { waitUntil: "networkidle" });
await page.evaluate(() => scrollTo(0, 0));
await page.screenshot({ path: "docs/steps.png" });
await browser.close();
site.stop();
