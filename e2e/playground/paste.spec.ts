import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import encodeQR from "qr";
import { expectAccessible, test, urlField, verdict } from "./fixtures.ts";

const PASTES = JSON.parse(readFileSync("e2e/pages/pastes.json", "utf8"));
const destination = (page) => page.getByRole("region", { name: "Destination" });
const note = (page) => page.getByRole("status", { name: "What was pasted" });

/** Through the real clipboard, into the first field. */
async function paste(page, { text, html, pictures }) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await urlField(page).click();
  if (pictures)
    await page.evaluate(
      async (gifs) => {
        const canvas = new OffscreenCanvas(200 * gifs.length, 200);
        for (const [index, gif] of gifs.entries())
          canvas.getContext("2d").drawImage(await createImageBitmap(new Blob([new Uint8Array(gif)])), 200 * index, 0);
        await navigator.clipboard.write([new ClipboardItem({ "image/png": await canvas.convertToBlob() })]);
      },
      pictures.map((picture) => [...picture]),
    );
  else {
    // A copy event keeps the HTML as it is. navigator.clipboard would parse it in this page.
    await page.evaluate(
      ([plain, rich]) => {
        const fill = (event) => {
          event.preventDefault();
          event.clipboardData.setData("text/plain", plain);
          if (rich) event.clipboardData.setData("text/html", rich);
        };
        addEventListener("copy", fill, { once: true });
      },
      [text, html],
    );
    await page.keyboard.press("Control+c");
  }
  await page.keyboard.press("Control+v");
}

async function drop(page, name, content, type = "") {
  const dataTransfer = await page.evaluateHandle(
    ([bytes, ...rest]) => {
      const data = new DataTransfer();
      data.items.add(new File([new Uint8Array(bytes)], rest[0], { type: rest[1] }));
      return data;
    },
    [[...Buffer.from(content)], name, type],
  );
  await page.getByRole("banner").dispatchEvent("drop", { dataTransfer });
}

test("takes whatever a person was sent", async ({ page, open }) => {
  for (const pasted of PASTES) {
    await open();
    await paste(page, pasted);
    await expect(destination(page).locator("b").first(), pasted.text).toHaveText(pasted.goesTo);
    if (pasted.expect === "one URL") await expect(urlField(page)).toHaveValue(pasted.text);
    else await expect(note(page)).toContainText("1 link found in this");
    if (pasted.expect === "deceptive") await expect(verdict(page)).toContainText("deceptive");
    if (pasted.expect === "quiet") await expect(verdict(page)).toContainText("no problem was found");
    if (pasted.expect !== "one URL") await expect(page.getByRole("button", { name: "Use the fix" })).toHaveCount(0);
  }
});

test("lists several links worst first, loads and runs nothing, and can read the text as one URL", async ({
  page,
  open,
}) => {
  await open();
  const html = `<img src="/sink" onerror="document.title = 'ran'"><link rel="stylesheet" href="/sink"><script>document.title = "ran"</script>
    <a href="https://example.org/">Help</a> <a href="https://paypa1.com/">Pay</a>`;
  await paste(page, { text: "Help Pay", html });
  await expect(note(page)).toContainText("2 links found in this message");
  await expect(page.locator('[data-column="url"]')).toHaveText(["https://paypa1.com/", "https://example.org/"]);
  await expect(destination(page)).toContainText("Do not open this link");
  expect(await page.title()).toBe("Links · Hrefscope");
  await expectAccessible(page);
  await page.getByRole("button", { name: "Read it as one URL instead" }).click();
  await expect(urlField(page)).toHaveValue("Help Pay");
});

test("reads each QR code of a picture and a dropped mail, and says what it could not read", async ({ page, open }) => {
  await open();
  const codes = ["https://example.org/", "https://paypa1.com/qr"];
  await paste(page, { pictures: codes.map((text) => encodeQR(text, "gif", { scale: 4 })) });
  await expect(note(page)).toContainText("2 links found in this picture");
  await expect(destination(page)).toContainText("paypa1.com");
  await drop(page, "reply-to.eml", readFileSync("e2e/files/reply-to.eml"));
  await expect(destination(page)).toContainText("larkfie1d-mill.org");
  await expect(verdict(page)).toContainText("larkfield-mill.org");
  for (const [name, content, type, reason] of [
    ["icon.png", readFileSync("extension/public/icons/128.png"), "image/png", "No QR code was found"],
    ["a.pdf", "%PDF-1.7", "application/pdf", "a PDF"],
  ]) {
    await drop(page, name, content, type);
    await expect(page.getByRole("alert")).toContainText(reason);
    await expect(page.getByRole("main")).not.toContainText(/no problems|0 links/);
  }
});
