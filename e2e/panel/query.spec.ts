import { ONE_BROWSER, test } from "./fixtures.ts";
import { DETAIL, ROW } from "./panel.ts";

const PARAMETERS = '[aria-label="Query parameters"]';

test("folds links that differ only in spelling, under the worst of them", ONE_BROWSER, async ({ panel, site }) => {
  const links = ["https://shop.example/a?x=1&y=2", "https://shop.example/a?y=2&x=1#", "https://shop.example/a?x=2"];
  const page = `${links.map((link) => `<a href="${link}">Shop</a>`).join("")}
    <a href="https://shop.example/a?x=1&y=2&gclid=3">www.bank.example</a>`;
  await panel.openOn(site.page("/fold.html", page));
  await panel.fill('input[type="search"]', "shop.example");
  await panel.expectLinks().toHaveLength(4);
  await panel.click("button", "Group similar links");
  await panel.expectLinks().toEqual(["https://shop.example/a?x=1&y=2&gclid=3", links[2]]);
  await panel.expectText(ROW).toMatch(/www\.bank\.example.*×3/);
  await panel.click("button", "Group similar links");
  await panel.expectLinks().toHaveLength(4);
});

test("reads a query in the page's encoding, opens a nested URL and returns", ONE_BROWSER, async ({ panel, site }) => {
  const link = "https://out.example/?q=caf%E9&to=https%3A%2F%2Fada%3Ahunter2%40in.example%2F%3Fpage%3D7";
  const page = `<meta charset="windows-1252"><a href="${link}">Onward</a>`;
  await panel.openOn(site.page("/legacy.html", page, { "content-type": "text/html" }));
  await panel.select("out.example");
  await panel.click('[role="tab"]', "Path and query");
  await panel.expectText(PARAMETERS).toContain("café read as windows-1252");
  await panel.click("button", "Inspect the URL in to");
  await panel.expectText(PARAMETERS).toMatch(/page\s*7/);
  await panel.expectText(DETAIL).not.toContain("hunter2");
  await panel.click("button", "Reveal passwords");
  await panel.expectText(DETAIL).toContain("ada:hunter2");
  await panel.click("button", "Undo edits");
  await panel.expectText(PARAMETERS).toContain("café");
});
