// Takes the README's pictures: the real panel in Chromium's DevTools, and the playground's step debugger.
import { readFileSync, writeFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { ChromiumDevTools } from "../e2e/browsers/chromium.ts";
import { until } from "../e2e/browsers/until.ts";
import { Site } from "../e2e/site.ts";
import { findBrowser, OFFLINE_FLAGS } from "./browsers.js";

const site = await Site.start();

const devtools = await ChromiumDevTools.launch();
const shows = (text: string) =>
  until(text, () => devtools.panel.evaluate((wanted) => document.body.textContent?.includes(wanted), text));
await devtools.navigate(site.page("/blog/pruning-roses", readFileSync("e2e/pages/blog.html")));
await devtools.open();
await devtools.resizePanel(1280, 580);
await devtools.showPanel();
await shows("2 deceptive");
await devtools.clickAt({ x: 200, y: 168 });
await shows("host-confusion");
await shows("A backslash counts as a slash");
writeFileSync("docs/panel.png", await devtools.screenshot());
await devtools.quit();

const browser = await chromium.launch({ executablePath: findBrowser("chromium"), args: OFFLINE_FLAGS });
const page = await browser.newPage({ viewport: { width: 1366, height: 940 } });
const state = new URLSearchParams({ url: "https://shop.example\\@files.example/a/../b c", view: "steps", step: "36" });
await page.goto(`${site.folder("/playground/", "dist/playground")}#${state}`, { waitUntil: "networkidle" });
await page.evaluate(() => scrollTo(0, 0));
await page.screenshot({ path: "docs/steps.png" });
await browser.close();
site.stop();
