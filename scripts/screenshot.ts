// Takes the README's picture of the real panel, in real Chromium DevTools.
import { readFileSync, writeFileSync } from "node:fs";
import { ChromiumDevTools } from "../e2e/browsers/chromium.ts";
import { until } from "../e2e/browsers/until.ts";
import { Site } from "../e2e/site.ts";

const site = await Site.start();
const devtools = await ChromiumDevTools.launch();
const shows = (text: string) =>
  until(text, () => devtools.panel.evaluate((wanted) => document.body.textContent?.includes(wanted), text));
await devtools.navigate(site.page("/shop/index.html", readFileSync("e2e/pages/tricky.html")));
await devtools.open();
await devtools.resizePanel(1360, 720);
await devtools.showPanel();
await shows("3 danger");
await devtools.clickAt({ x: 200, y: 90 });
await shows("invalid-reverse-solidus");
writeFileSync("docs/panel.png", await devtools.screenshot());
await devtools.quit();
site.stop();
