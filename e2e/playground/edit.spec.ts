import { expect } from "@playwright/test";
import { test, urlField } from "./fixtures.ts";

const card = (page, standard) => page.getByRole("region", { name: `${standard} edit` });
const press = (page, name) => page.getByRole("tabpanel").getByRole("button", { name, exact: true }).click();

async function set(page, component, value) {
  await press(page, component);
  await page.getByLabel("Value").fill(value);
}

test("shows both standards react, and takes either result", async ({ page, open }) => {
  await open({ url: "https://example.com/a", view: "edit" });
  await set(page, "port", "8080px");
  await expect(card(page, "RFC 3986")).toContainText("The rule port accepts digits.");
  await expect(card(page, "WHATWG").getByRole("status")).toHaveText("WHATWG: silently cut short");
  await expect(card(page, "WHATWG").locator("mark").first()).toHaveText("px");
  await press(page, "Use the WHATWG result");
  await expect(urlField(page)).toHaveValue("https://example.com:8080/a");

  await set(page, "scheme", "ssh");
  await expect(card(page, "WHATWG")).toContainText("silently ignoredA URL cannot change between a special scheme");
  await expect(card(page, "WHATWG").getByRole("button")).toHaveCount(0);
  await press(page, "Use the RFC 3986 result");
  await expect(urlField(page)).toHaveValue("ssh://example.com:8080/a");
  await page.goBack();
  await expect(urlField(page)).toHaveValue("https://example.com:8080/a");
});

test("lists soft errors, and tells empty from absent", async ({ page, open }) => {
  await open({ url: "https://example.com/?q", view: "edit" });
  await set(page, "query", "a b");
  await expect(card(page, "WHATWG")).toContainText("Soft error invalid-URL-unit");
  const after = card(page, "RFC 3986").getByRole("definition").last();
  await page.getByLabel("Value").fill("");
  await expect(after).toHaveText("https://example.com/?");
  await press(page, "Absent");
  await expect(after).toHaveText("https://example.com/");
});

test("keeps a password masked, and keeps it through an edit", async ({ page, open }) => {
  await open({ url: "https://ada:hunter2@example.com/", view: "edit" });
  await press(page, "password");
  await expect(page.getByLabel("Value")).toHaveValue("");
  await page.getByLabel("Value").fill("new secret");
  await expect(card(page, "WHATWG")).toContainText("accepted");
  await expect(page.getByRole("tabpanel")).not.toContainText("secret");
  await set(page, "username", "grace");
  await press(page, "Use the RFC 3986 result");
  await expect(urlField(page)).toHaveValue("https://grace:*******@example.com/");
  expect(await page.content()).not.toContain("hunter2");
  await page.getByRole("button", { name: "Reveal passwords" }).click();
  await expect(urlField(page)).toHaveValue("https://grace:hunter2@example.com/");
});
