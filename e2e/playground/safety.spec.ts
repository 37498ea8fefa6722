import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { VIEWS } from "../../playground/inspector/state.ts";
import { expectHarmlessExports, HARMLESS, hostileLinks, hostilePage, signsOfHarm } from "../pages/hostile.ts";
import { test, verdict } from "./fixtures.ts";

// The fixture fails a test on any request outside the playground's own folder.
const SINK = "http://localhost:1/sink";

for (const view of VIEWS) {
  test(`text stays text in the ${view} view`, async ({ page, open }) => {
    for (const { url, text } of hostileLinks(SINK)) {
      await open({ url, base: `https://base.example/${text}`, other: text, view, step: "30" });
      await expect(verdict(page)).toBeVisible();
      await expect(page.getByRole("tabpanel").first()).not.toContainText(/Loading…|could not be shown/);
      expect(await page.evaluate(signsOfHarm), url).toEqual(HARMLESS);
    }
  });
}

test("text stays text in the link table and its exports", async ({ page, open }) => {
  await open({ page: "links" });
  await page.getByRole("textbox", { name: "HTML or a list of URLs" }).fill(hostilePage(SINK));
  // Two of them are inside the data: URL.
  await expect(page.getByRole("status")).toContainText("7 links");
  expect(await page.evaluate(signsOfHarm)).toEqual(HARMLESS);
  const save = async (format) => {
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name: `Export ${format}` }).click(),
    ]);
    return readFileSync(await download.path(), "utf8");
  };
  expectHarmlessExports(await save("JSON"), await save("CSV"), SINK);
});

test("a view that fails to load leaves the rest working", async ({ page, open }) => {
  await page.route("**/HostView-*", (route) => route.abort());
  await open({ url: "https://example.com/", view: "host" });
  await expect(page.getByRole("alert")).toContainText("The Host view could not be shown.");
  await page.getByRole("tab", { name: "Copy" }).click();
  await expect(page.getByRole("table", { name: "Forms of the URL" })).toBeVisible();
});
