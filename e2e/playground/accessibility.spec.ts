import { expect } from "@playwright/test";
import { expectAccessible, test, urlField } from "./fixtures.ts";

/** Each screen, with the buttons that bring out the rest of it. The Steps, Query and Path views have tests of their own. */
const SCREENS = [
  ["the opening screen", "", []],
  ["a damaged link", "url=https://ada:x@example.com:99999/%09&step=x", ["Reveal passwords"]],
  ["the Host view", { view: "host", url: "https://www.p\u0430ypal.com/" }, []],
  ["a suspicious host", { view: "host", url: "https://l\u0430ntern.example/" }, []],
  ["the Copy view", { view: "forms", url: "https://bücher.example/é" }, []],
  ["a resolution", { view: "grammar", url: "../%7eg/%2E/x?y", base: "HTTP://a/b/c" }, []],
  ["a rejection", { view: "grammar", url: "http://[::1]/a b/c?d" }, []],
  ["the Edit view", { view: "edit", url: "https://example.com/" }, ["example.org/docs"]],
  ["the Compare view", { view: "compare", url: "https://example.com/a b#1", other: "https://example.com/a%20b#2" }, []],
  ["the index of lessons", { page: "lessons", topic: "unknown" }, []],
  ["a lesson", { page: "lessons", topic: "homographs" }, ["paypal.com", "Reveal the answer"]],
  ["the reference", { page: "reference", topic: "host" }, []],
  ["the encoding table", { page: "encoding", topic: "a\\ #\té" }, ["%5C"]],
  ["the settings", { page: "settings" }, []],
  ["a fix and a chain", { url: "https://www.google.com/url?q=https://paypa1.com/a b" }, []],
  ["the link table", { page: "links" }, ["Try an example", "Pay for your order", "Domains"]],
] as const;

for (const [name, state, presses] of SCREENS) {
  test(`axe finds nothing in ${name}`, async ({ page, open }) => {
    await open(state);
    await expect(page.getByRole("main")).toContainText(/\w/);
    await expect(page.getByText("Loading…")).toHaveCount(0);
    for (const label of presses) {
      const [button, radio, cell] = (["button", "radio", "gridcell"] as const).map((role) =>
        page.getByRole(role, { name: label }),
      );
      await button.or(radio).or(cell).click();
    }
    if (presses.includes("Domains")) await expect(page.getByRole("region", { name: "Verdict" })).toBeVisible();
    for (const width of [1280, 360]) {
      await page.setViewportSize({ width, height: 800 });
      await expectAccessible(page);
    }
  });
}

test("the keyboard alone reaches the field and every view", async ({ page, open }) => {
  const tabTo = async (target) => {
    for (
      let presses = 0;
      presses < 40 && !(await target.evaluate((node) => node === document.activeElement));
      presses++
    )
      await page.keyboard.press("Tab");
    await expect(target).toBeFocused();
  };
  await open({ url: "" });
  await tabTo(urlField(page));
  await page.keyboard.type("https://example.com/a b");
  const tabs = page.getByRole("tablist", { name: "Details" }).getByRole("tab");
  await tabTo(tabs.first());
  for (const tab of (await tabs.all()).slice(1)) {
    await page.keyboard.press("ArrowRight");
    await expect(tab).toHaveAttribute("aria-selected", "true");
    await expect(page.getByText("Loading…")).toHaveCount(0);
    await expect(tab).toBeFocused();
  }
});
