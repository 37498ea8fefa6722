import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import { SAMPLES } from "../samples.ts";
import { test, verdict } from "./fixtures.ts";

const links = (page) => page.getByRole("grid").locator('td[data-column="url"]');
const source = (page) => page.getByRole("textbox", { name: "HTML or a list of URLs" });
const file = (name, buffer) => ({ name, buffer, mimeType: "application/octet-stream" });

test.beforeEach(({ open }) => open({ page: "links" }));

test("lists the links of pasted HTML against the page's address", async ({ page }) => {
  await source(page).fill(readFileSync("e2e/pages/tricky.html", "utf8"));
  await page.getByRole("textbox", { name: "Page" }).fill("https://garden.example/shop/");
  await expect(page.getByRole("status")).toHaveText(/^15 links +4 deceptive +2 broken +1 insecure$/);
  await page.getByRole("button", { name: "All links" }).click();
  await page.getByRole("row", { name: "Plants" }).click();
  const detail = page.getByRole("region", { name: "Selected link" });
  await expect(detail).toContainText("https://garden.example/shop/plants/index.html");
  await expect(detail).toContainText("line 7, column 24");
});

test("lists a pasted list, and one bad line does not stop the rest", async ({ page }) => {
  await source(page).fill("https://example.com/\n\nhttps://[::/\n  http://0x7f.1/  ");
  await page.getByRole("button", { name: "All links" }).click();
  await expect(links(page)).toHaveText(["http://0x7f.1/", "https://[::/", "https://example.com/"]);
});

test("reads a dropped UTF-16 file", async ({ page }) => {
  const bytes = [...Buffer.from('\ufeff<A HREF="https://bücher.example/">x</A>\r\n', "utf16le")];
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([Uint8Array.from(content)], "saved.htm"));
    return transfer;
  }, bytes);
  await page.getByRole("region", { name: "Links of a page" }).dispatchEvent("drop", { dataTransfer });
  await expect(links(page)).toHaveText(["https://bücher.example/"]);
});

test("writes a query in the file's declared encoding", async ({ page }) => {
  const bytes = Buffer.concat([
    Buffer.from('<meta charset=shift_jis><a href="https://example.com/?'),
    Buffer.from([0x93, 0xfa]),
    Buffer.from('">'),
  ]);
  await page.getByLabel("Open files").setInputFiles(file("page.html", bytes));
  await links(page).click();
  await expect(verdict(page)).toBeVisible();
  await page.getByRole("tab", { name: "Side by side" }).click();
  await expect(page.getByRole("row", { name: /^whole/ })).toContainText("https://example.com/?%93%FA");
});

test("names the cause for an ambiguous or binary file, and reads the others", async ({ page }) => {
  await page
    .getByLabel("Open files")
    .setInputFiles([
      file("photo.png", Buffer.from([137, 80, 78, 71, 0, 0, 0, 13, 0, 0])),
      file("list.txt", Buffer.from("https://example.com/\nhttps://example.com/café", "latin1")),
    ]);
  await expect(page.getByRole("alert")).toContainText("photo.png was not read. It is not text");
  await expect(page.getByRole("alert")).toContainText(
    "list.txt:2:1: This link was skipped: its bytes are not valid UTF-8.",
  );
  await expect(links(page)).toHaveText(["https://example.com/"]);
  await page.getByRole("combobox", { name: "Encoding" }).selectOption("windows-1252");
  await expect(links(page)).toHaveText(["https://example.com/café", "https://example.com/"]);
});

test("keeps the clicked row in sight when the details open, and shows a new order from its top", async ({ page }) => {
  await page.setViewportSize({ width: 555, height: 900 });
  await source(page).fill(Array.from({ length: 40 }, (_, index) => `https://example.com/${index}`).join("\n"));
  const row = page.getByRole("grid").getByRole("row", { name: "https://example.com/18 " });
  await row.click();
  await expect(verdict(page)).toBeVisible();
  await expect(row).toBeInViewport({ ratio: 0.9 });
  await page.getByRole("button", { name: "Link", exact: true }).click();
  await expect(page.getByRole("gridcell", { name: "https://example.com/0", exact: true })).toBeInViewport();
});

test("the context menu is that of the clicked row before the worker has answered", async ({ page }) => {
  await source(page).fill("http://0x7f.1/\nhttps://example.com:99999/");
  await links(page).getByText("0x7f.1").click();
  await expect(verdict(page)).toContainText("disguised-ipv4");
  // An answer is a task of its own, so none can arrive before the items are read.
  const items = await links(page)
    .filter({ hasText: "99999" })
    .evaluate(async (cell) => {
      cell.dispatchEvent(new MouseEvent("contextmenu", { bubbles: true, cancelable: true }));
      await Promise.resolve();
      return [...document.querySelectorAll('[role="menuitem"]')].map((item) => item.textContent);
    });
  expect(items.filter((item) => /^(Ignore|Trust)/.test(item))).toEqual([
    "Ignore port-out-of-range for this link",
    "Ignore port-out-of-range everywhere",
  ]);
  await expect(verdict(page)).toContainText("port-out-of-range");
});

test("gives every sample's links", async ({ page }) => {
  for (const [name, expected] of Object.entries(SAMPLES)) {
    await page.getByLabel("Open files").setInputFiles(`e2e/files/${name}`);
    await expect(page.getByRole("status"), name).toHaveText(new RegExp(`^${expected.length} links?(?!.*shown)`));
    await page.getByRole("button", { name: "All links" }).click();
    const urls = [...new Set(expected.map((link) => link.split(" ")[0]))].sort();
    await expect.poll(async () => [...new Set(await links(page).allTextContents())].sort(), name).toEqual(urls);
    await expect(page.getByRole("alert"), name).toHaveText(name === "Nav.vue" ? [/a template fills in/] : []);
  }
});

test("unpacks a file, says when one has no link, and takes a format", async ({ page }) => {
  const packed = file("sitemap.xml.gz", gzipSync(readFileSync("e2e/files/sitemap.xml")));
  await page.getByLabel("Open files").setInputFiles([packed, file("a.css", Buffer.from("/* https://a.example/ */"))]);
  await expect(page.getByRole("status")).toContainText("3 links");
  await expect(page.getByRole("alert")).toContainText("No link was found in a.css.");
  await page.getByLabel("Format").selectOption("text");
  await expect(page.getByRole("status")).toContainText("5 links");
});
