import { expect } from "@playwright/test";
import { test } from "./fixtures.ts";

const groups = (page) => page.getByRole("list", { name: "Parsers by host" }).getByRole("listitem");

test("opens on the parsers for a link with two hosts, and gives a program's parts and code", async ({ page, open }) => {
  await open({ url: "https://shop.example\\@files.example/" });
  await expect(groups(page)).toHaveText([
    /^shop\.example.*Browsers/,
    /^files\.example.*Python 3\.11/,
    /^Rejected.*Go 1\.19/,
  ]);
  await expect(page.locator("[data-host]")).toHaveText(["shop.example", "files.example"]);
  await page.getByRole("button", { name: "Python 3.11" }).click();
  const python = page.getByRole("region", { name: "Python 3.11" });
  await expect(python).toContainText("A model of urlsplit in version 3.11");
  await expect(python).toContainText(String.raw`urlsplit("https://shop.example\\@files.example/")`);
});

test("keeps a password out of the code", async ({ page, open }) => {
  await open({ url: "https://ada:tulip42@example.com/", view: "parsers" });
  await page.getByRole("button", { name: "PHP 8.2" }).click();
  await expect(page.getByRole("region", { name: "PHP 8.2" })).toContainText("ada:*******@example.com");
  await expect(page.getByRole("tabpanel")).not.toContainText("tulip42");
});

test("the lesson's allow-list can be fooled, but not when one parser has both jobs", async ({ page, open }) => {
  await open({ page: "lessons", topic: "parser-confusion" });
  const check = page.getByRole("group", { name: "Allow-list check" });
  await expect(check.getByRole("status")).toContainText("Refused");
  await check.getByRole("textbox").fill("https://evil.example\\@shop.example/");
  await expect(check.getByRole("status")).toHaveText(
    "Fooled! The check saw shop.example, and the link leads to evil.example.",
  );
  await check.getByLabel("Opened by").selectOption("python");
  await expect(check.getByRole("status")).toContainText("does lead to shop.example");
});
