// Renders playground/icon.svg at the sizes that the manifest names.
import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import manifest from "../manifest.json" with { type: "json" };
import { findBrowser } from "./browsers.js";

const browser = await chromium.launch({ executablePath: findBrowser("chromium") });
const page = await browser.newPage();
await page.setContent(
  `<style>body { margin: 0 } svg { display: block }</style>${readFileSync("playground/icon.svg", "utf8")}`,
);
for (const [size, path] of Object.entries(manifest.icons)) {
  await page.setViewportSize({ width: Number(size), height: Number(size) });
  await page.screenshot({ path: `extension/public/${path}`, omitBackground: true });
}
await browser.close();
