import { AxeBuilder } from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { test } from "./fixtures.ts";

/** Each state, and the button that brings its results on screen. */
const STATES = [
  [{ view: "grammar", url: "../%7eg/%2E/x?y", base: "HTTP://a/b/c" }, null],
  [{ view: "grammar", url: "http://[::1]/a b/c?d" }, null],
  [{ view: "edit", url: "https://example.com/" }, "example.org/docs"],
  [{ view: "compare", url: "https://example.com/a b#1", other: "https://example.com/a%20b#2" }, null],
] as const;

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 1280],
  ["dark", 360],
] as const) {
  for (const [state, button] of STATES) {
    test(`${state.view} of ${state.url} is accessible: ${colorScheme}, ${width} px`, async ({ page, open }) => {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 800 });
      await open(state);
      if (button) await page.getByRole("button", { name: button }).click();
      await expect(page.getByRole("tabpanel").locator("mark").first()).toBeVisible();
      expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    });
  }
}
