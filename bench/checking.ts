// Check links against a bare loop of fetch, in real DevTools. docs/performance.md has the method.
import { CONCURRENCY } from "../core/page/checking/checker.ts";
import { ChromiumDevTools } from "../e2e/browsers/chromium.ts";
import { FirefoxDevTools } from "../e2e/browsers/firefox.ts";
import { until } from "../e2e/browsers/until.ts";
import { Site } from "../e2e/site.ts";
import { median } from "./statistics.ts";

const LINKS = 1000;
const RUNS = 3;

/** Runs in the page. */
async function bareLoop(concurrency: number) {
  const urls = Array.from(document.links, ({ href }) => href);
  const started = performance.now();
  await Promise.all(
    Array.from({ length: concurrency }, async () => {
      for (let url = urls.pop(); url; url = urls.pop()) await (await fetch(url, { cache: "no-store" })).text();
    }),
  );
  return performance.now() - started;
}

/** Runs in the panel. The longest gap between two ticks of a timer shows how responsive it stayed. */
async function pressAndWait(summary: string) {
  const started = performance.now();
  let longest = 0;
  [...document.querySelectorAll("button")].find(({ textContent }) => textContent === "Check links")?.click();
  while (!document.querySelector('[role="status"]')?.textContent?.includes(summary)) {
    const before = performance.now();
    await new Promise((resolve) => setTimeout(resolve, 20));
    longest = Math.max(longest, performance.now() - before - 20);
  }
  return { time: performance.now() - started, longest };
}

const site = await Site.start();
const paths = Array.from({ length: LINKS }, (_, index) => `/pages/${index}`);
for (const path of paths) site.page(path, `<h1>${path}</h1>${"<p>Some text of the page.</p>".repeat(200)}`);
const url = site.page("/", paths.map((path) => `<a href="${path}">Page</a>`).join(" "));
const rows = [];
for (const Browser of [ChromiumDevTools, FirefoxDevTools]) {
  const devtools = await Browser.launch();
  const open = async () => {
    await devtools.reset();
    await devtools.navigate(url);
    await devtools.open();
    await devtools.showPanel();
    await until("the links", () =>
      devtools.panel.evaluate(() => document.body.textContent?.includes("1,000 not checked")),
    );
  };
  const runs = [];
  for (let run = 0; run < RUNS; run++) {
    await open();
    const peer = await devtools.page.evaluate(bareLoop, CONCURRENCY.ownHost);
    await open();
    runs.push({ peer, ...(await devtools.panel.evaluate(pressAndWait, "1,001 work")) });
  }
  rows.push({
    browser: devtools.name,
    "check, ms": Math.round(median(runs.map(({ time }) => time))),
    "bare loop, ms": Math.round(median(runs.map(({ peer }) => peer))),
    "times as long": Number(median(runs.map(({ time, peer }) => time / peer)).toFixed(2)),
    "longest pause of the panel, ms": Math.round(Math.max(...runs.map(({ longest }) => longest))),
  });
  await devtools.quit();
}
site.stop();
console.table(rows);
