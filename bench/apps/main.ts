// The panel on four frameworks' starter apps with planted bugs. docs/checking.md has the method.
import { ChromiumDevTools } from "../../e2e/browsers/chromium.ts";
import { FirefoxDevTools } from "../../e2e/browsers/firefox.ts";
import { until } from "../../e2e/browsers/until.ts";
import type { App, Mode } from "./app.ts";
import { astro } from "./astro.ts";
import { next } from "./next.ts";
import { lineOf, prepare, serve } from "./run.ts";
import { sveltekit } from "./sveltekit.ts";
import { vitepress } from "./vitepress.ts";

interface Exported {
  readonly url: string;
  readonly severity: string | null;
  readonly reason: string | null;
}

const words = process.argv.slice(2);
const mode: Mode = words.includes("production") ? "production" : "dev";
const devtools = await (words.includes("firefox") ? FirefoxDevTools : ChromiumDevTools).launch();
const all = [next, vitepress, sveltekit, astro];
const apps = all.some(({ name }) => words.includes(name)) ? all.filter(({ name }) => words.includes(name)) : all;

const press = (selector: string, text: string) =>
  until(text, () =>
    devtools.panel.evaluate(
      ([query = "", wanted = ""]) => {
        const found = [...document.querySelectorAll<HTMLElement>(query)].find(({ textContent }) =>
          textContent?.includes(wanted),
        );
        found?.click();
        return found !== undefined;
      },
      [selector, text],
    ),
  );
const shown = (selector: string) =>
  devtools.panel.evaluate((query) => document.querySelector(query)?.textContent ?? "", selector);

async function exported(): Promise<Exported[]> {
  return JSON.parse((await devtools.download(async () => void (await press("button", "Export JSON")))).text).links;
}

/** The place that one click on a link's row shows, with its whole path. */
async function placeOf(url: string): Promise<string> {
  await devtools.panel.evaluate((text) => {
    const field = document.querySelector<HTMLInputElement>('input[type="search"]');
    Reflect.set(HTMLInputElement.prototype, "value", text, field);
    field?.dispatchEvent(new Event("input", { bubbles: true }));
  }, url);
  await until("the filter", async () => (await shown('tbody tr [data-column="url"]')).includes(url));
  await press("tbody tr", url);
  await press('[role="tab"]', "Request");
  // The click's own trace is queued before the one that an export waits for.
  await exported();
  const title = await devtools.panel.evaluate(() =>
    document.querySelector('[aria-label="Request"] li button')?.getAttribute("title"),
  );
  await press("button", "Close details");
  await until("the details to close", async () => !(await shown('[aria-label="Selected link"]')));
  return title?.replace(/^\w+ /, "") ?? "";
}

async function measure(app: App) {
  const root = await prepare(app);
  const server = await serve(app, mode);
  try {
    await devtools.reset();
    await devtools.navigate(server.origin + app.path);
    await devtools.open();
    await devtools.resizePanel(1400, 900);
    await devtools.showPanel();
    await press("button", "All links");
    await devtools.navigate(server.origin + app.path);
    const isListed = (links: Exported[]) => app.bugs.every((bug) => links.some(({ url }) => url.includes(bug.url)));
    await until("every bug's link", async () => isListed(await exported()));
    const unchecked = JSON.stringify(await exported());
    await press("button", "Check links");
    await until("the first result", async () => JSON.stringify(await exported()) !== unchecked);
    await until("the check to end", async () => !(await shown('span:has(> [aria-label="Checking links"])')));

    const links = await exported();
    const alarms = links.filter(({ severity }) => severity === "warning" || severity === "danger");
    const row = {
      app: app.name,
      found: 0,
      "hidden by the server": 0,
      "false alarms": 0,
      "right file": 0,
      "right line": 0,
      "as served": 0,
      wrong: 0,
    };
    for (const { url } of alarms.filter(({ url }) => !app.bugs.some((bug) => url.includes(bug.url)))) {
      row["false alarms"]++;
      console.log(`${app.name}: false alarm for ${url}`);
    }
    for (const bug of app.bugs) {
      const isFound = alarms.some(({ url }) => url.includes(bug.url));
      const isHidden =
        !isFound && links.some(({ url, reason }) => url.includes(bug.url) && reason?.includes("same page"));
      if (isFound || isHidden) row[isFound ? "found" : "hidden by the server"]++;
      const place = await placeOf(bug.url);
      const [, file = "", line] = /^(.*?)(?::(\d+))?$/.exec(place) ?? [];
      const isRight = decodeURI(file).replace(/\?.*/, "").endsWith(bug.file.split("/").slice(-2).join("/"));
      const isServed =
        !isRight && (file === server.origin + app.path || (mode === "production" && file.startsWith(server.origin)));
      if (isRight) row["right file"]++;
      if (isRight && Number(line) === lineOf(root, bug)) row["right line"]++;
      else if (isServed) row["as served"]++;
      else if (place !== "" && !(isRight && line === undefined)) row.wrong++;
      console.log(
        `${app.name}: ${bug.kind}: ${isFound ? "found" : isHidden ? "hidden" : "MISSED"}; ${bug.file}:${lineOf(root, bug)} is shown as ${place || "unknown"}`,
      );
    }
    return row;
  } finally {
    await devtools.navigate("about:blank");
    await server.stop();
  }
}

const rows = [];
for (const app of apps) rows.push(await measure(app));
await devtools.quit();
console.table(rows);
