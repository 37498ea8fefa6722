import { expect } from "@playwright/test";
import { test } from "./fixtures.ts";

const rules = (page) => page.getByRole("list", { name: "Grammar rules" });

test("names the rules, links them, and lights their characters", async ({ page, open }) => {
  await open({ url: "ldap://[::1]:389/c=GB?one" });
  await page.getByRole("tab", { name: "Steps" }).click();
  await page.getByRole("button", { name: "RFC 3986 steps" }).click();
  await expect(rules(page).getByRole("link")).toHaveText(
    "URI-reference URI scheme hier-part authority host IP-literal IPv6address h16 port path-abempty segment query".split(
      " ",
    ),
  );
  const port = rules(page).getByRole("link", { name: "port" });
  await expect(port).toHaveAttribute("href", /rfc3986#section-3\.2\.3$/);
  const lit = page.getByRole("figure", { name: "Anatomy of the URL" }).locator('[data-lit="true"]');
  await page.mouse.move(0, 0);
  await port.focus();
  await expect(lit).toHaveText(["389"]);
  await rules(page).locator('[data-rule="query"]').hover();
  await expect(lit).toHaveText(["one"]);
  await rules(page).locator('[data-rule="h16"]').hover();
  await expect(page.getByRole("tabpanel").locator('[data-lit="true"]')).toHaveText("1");
});

test("shows the rule that failed and what it accepts, even far down a long path", async ({ page, open }) => {
  await open({ url: `https://example.com${"/a".repeat(60)}/100%?q`, view: "grammar" });
  await expect(page.getByRole("tabpanel")).toContainText('The rule pct-encoded accepts "%" and two hex digits.');
  await expect(rules(page).locator('[data-rule="pct-encoded"]')).toContainText("fails here");
  await expect(rules(page).locator('[data-rule="query"]')).toContainText("not reached");
  await page.getByRole("button", { name: "20 more rules" }).click();
  await expect(rules(page).locator('[data-rule="segment"]')).toHaveCount(61);
});

test("resolves and normalizes step by step, with the password masked", async ({ page, open }) => {
  await open({ url: "../%7Eg", base: "http://ada:hunter2@a/b/c", view: "grammar" });
  await expect(page.getByRole("region", { name: "Resolution" })).toContainText("The merged path is /b/../%7Eg");
  await expect(page.getByRole("table", { name: "Removal of dot segments" }).getByRole("cell")).toHaveText([
    ...["empty", "/b/../%7Eg"],
    ...["/b", "/../%7Eg"],
    ...["empty", "/%7Eg"],
    ...["/%7Eg", "empty"],
  ]);
  await expect(page.getByRole("region", { name: "Normalization" }).locator("mark")).toHaveText(["%7E", "~"]);
  expect(await page.content()).not.toContain("hunter2");
});

test("says when an input is too long to trace", async ({ page, open }) => {
  await open({ url: `https://example.com/${"a".repeat(5000)}`, view: "grammar" });
  await expect(page.getByRole("tabpanel").getByRole("alert")).toContainText("traceLength limit of 4,096");
});
