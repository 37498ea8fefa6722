import { AxeBuilder } from "@axe-core/playwright";
import { test as base, expect, type Page } from "@playwright/test";
import { Site } from "../site.ts";

/** Opens the playground on the fields of a shared link, or on a fragment as it is. */
type Open = (state?: Record<string, string> | string) => Promise<void>;

/** The built playground, served from a sub-path. A test fails on any page error, and on any request that leaves that path. */
export const test = base.extend<{ open: Open }, { playground: string }>({
  playground: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const site = await Site.start();
      await use(site.folder("/some/sub-path/", "dist/playground"));
      site.stop();
    },
    { scope: "worker" },
  ],
  open: async ({ page, playground }, use) => {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.text().includes("Content Security Policy") && faults.push(message.text()));
    page.context().on("request", (request) => request.url().startsWith(playground) || faults.push(request.url()));
    await use(async (state = "") => {
      await page.goto(`${playground}#${typeof state === "string" ? state : new URLSearchParams(state)}`);
    });
    expect(faults).toEqual([]);
  },
});

export const urlField = (page: Page) => page.getByRole("textbox", { name: "URL", exact: true });
export const verdict = (page: Page) => page.getByRole("region", { name: "Verdict" });

/** axe finds no violation, and the page does not scroll sideways. */
export async function expectAccessible(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(" ")}`)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
}
