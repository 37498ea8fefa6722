// How the panel copes with large pages, in real DevTools. docs/performance.md has the method.
import { ChromiumDevTools } from "../e2e/browsers/chromium.ts";
import type { DevTools } from "../e2e/browsers/devtools.ts";
import { FirefoxDevTools } from "../e2e/browsers/firefox.ts";
import { Site } from "../e2e/site.ts";
import { median } from "./statistics.ts";

const RUNS = 3;

/** Every link is distinct, so none folds. One in ten needs the full parser, and one in twenty has a host of its own. */
function linkAt(index: number): string {
  if (index % 20 === 0) return `https://www.site-${index}.example/articles/${index}`;
  if (index % 10 === 1) return `../files/report ${index}.pdf`;
  if (index % 3 === 0) return `https://news${index % 50}.example/story/${index}?page=2&amp;lang=en`;
  return `/docs/section-${index % 100}/page-${index}.html#part`;
}

function pageOf(links: number, churn: boolean): string {
  const anchors = Array.from(
    { length: links - 1 },
    (_, index) => `<li><a href="${linkAt(index)}">Article ${index}</a>`,
  );
  const script = `const all = [...document.links]; let n = 0;
    setInterval(() => { for (let i = 0; i < 20; i++) all[n++ % all.length].href = "/changed/" + n; }, 10);`;
  // Hidden, so that the browser's own layout of the list is not part of the figures.
  return `<!doctype html><ul hidden>${anchors.join("")}</ul>${churn ? `<script>${script}</script>` : ""}`;
}

/** Runs in the panel. Resolves once it shows the full count, and `stay` milliseconds more have passed. */
async function watchPanel({ summary, stay }: { summary: string; stay: number }) {
  let longest = 0;
  const measurable = PerformanceObserver.supportedEntryTypes.includes("longtask");
  const observer = new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) longest = Math.max(longest, duration);
  });
  if (measurable) observer.observe({ type: "longtask", buffered: true });
  while (!document.querySelector('[role="status"][aria-busy="false"]')?.textContent?.startsWith(summary)) {
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
  const finished = Date.now();
  await new Promise((resolve) => setTimeout(resolve, stay));
  return { finished, longest: measurable ? longest : null };
}

async function measure(devtools: DevTools, url: string, links: number, churn: boolean) {
  await devtools.reset();
  await devtools.navigate(url);
  await devtools.open();
  const started = Date.now();
  await devtools.showPanel();
  const summary = `${links.toLocaleString("en-US")} link`;
  const { finished, longest } = await devtools.panel.evaluate(watchPanel, { summary, stay: churn ? 5000 : 100 });
  const heap = devtools instanceof ChromiumDevTools ? (await devtools.heapUsed()) / 1e6 : Number.NaN;
  return { time: finished - started, longest: longest ?? Number.NaN, heap };
}

const site = await Site.start();
const rows = [];
for (const Browser of [ChromiumDevTools, FirefoxDevTools]) {
  const devtools = await Browser.launch();
  let baseline: number | undefined;
  for (const [links, churn] of [
    [1, false],
    [10_000, false],
    [100_000, false],
    [10_000, true],
  ] as const) {
    const url = site.page("/", pageOf(links, churn));
    const runs = [];
    for (let run = 0; run < RUNS; run++) runs.push(await measure(devtools, url, links, churn));
    const time = median(runs.map((run) => run.time));
    const worst = (values: number[]) => (values.some(Number.isNaN) ? "not exposed" : Math.round(Math.max(...values)));
    baseline ??= time;
    rows.push({
      browser: devtools.name,
      links: `${links}${churn ? ", changing" : ""}`,
      "full result, ms": time,
      "× empty page": Number((time / baseline).toFixed(1)),
      "longest UI task, ms (0: under 50)": worst(runs.map((run) => run.longest)),
      "heap, MB": worst(runs.map((run) => run.heap)),
    });
  }
  await devtools.quit();
}
site.stop();
console.table(rows);
