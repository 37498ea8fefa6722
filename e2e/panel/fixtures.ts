import { readFileSync } from "node:fs";
import { test as base } from "@playwright/test";
import { ChromiumDevTools } from "../browsers/chromium.ts";
import type { DevTools } from "../browsers/devtools.ts";
import { FirefoxDevTools } from "../browsers/firefox.ts";
import { Site } from "../site.ts";
import { Panel } from "./panel.ts";

export const TRICKY = readFileSync("e2e/pages/tricky.html");

/** For a scenario that tries only views and the worker, whose code and behaviour the browsers share. Chromium runs it. */
export const ONE_BROWSER = { tag: "@one-browser" };

/** Each scenario runs in the browser that its project is named after. */
export const test = base.extend<{ panel: Panel; site: Site }, { devtools: DevTools }>({
  devtools: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use, { project }) => {
      const devtools = await (project.name === "firefox" ? FirefoxDevTools : ChromiumDevTools).launch();
      await use(devtools);
      await devtools.quit();
    },
    { scope: "worker", timeout: 180_000 },
  ],
  site: async ({ devtools: _ }, use) => {
    const site = await Site.start();
    await use(site);
    site.stop();
  },
  panel: ({ devtools, site: _ }, use) => use(new Panel(devtools)),
});
