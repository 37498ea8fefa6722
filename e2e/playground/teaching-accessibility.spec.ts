import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { test } from "./fixtures.ts";

/** Each screen, with what to press to bring out the rest of it. */
const SCREENS = [
  ["the index of lessons", { page: "lessons", topic: "unknown" }, []],
  ["a lesson", { page: "lessons", topic: "homographs" }, ["paypal.com", "Reveal the answer"]],
  ["the reference", { page: "reference" }, []],
  ["the encoding table", { page: "encoding", topic: "a\\ #\té" }, ["%5C"]],
] as const;

for (const colorScheme of ["light", "dark"] as const) {
  for (const [name, state, presses] of SCREENS) {
    test(`axe finds nothing in ${name}, ${colorScheme}`, async ({ page, open }) => {
      await page.emulateMedia({ colorScheme });
      await open(state);
      await expect(page.getByRole("heading", { level: 2 })).toBeVisible();
      for (const label of presses) {
        await page
          .getByRole("button", { name: label })
          .or(page.getByRole("radio", { name: label }))
          .click();
      }
      for (const width of [1280, 360]) {
        await page.setViewportSize({ width, height: 800 });
        expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
      }
    });
  }
}
