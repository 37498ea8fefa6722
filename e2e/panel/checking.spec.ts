import { expect } from "@playwright/test";
import { Site } from "../site.ts";
import { ONE_BROWSER, test } from "./fixtures.ts";
import { DETAIL, poll, ROW } from "./panel.ts";

const anchors = (...urls) => urls.map((url) => `<a href="${url}">x</a>`).join("");
const BROWSERS_OWN = /^\/(?:favicon\.ico$|\.well-known\/)/;
const requested = (site) => site.requests.filter((path) => !BROWSERS_OWN.test(path));

/** Each link's outcome and worst warning, without the site's origin. */
const expectOutcomes = (panel, site) =>
  poll(async () =>
    Object.fromEntries(
      (await panel.exported()).map(({ url, outcome, severity, findings }) => [
        url.replace(site.origin, ""),
        severity === "warning" || severity === "danger" ? findings[0].code : outcome,
      ]),
    ),
  );

test("believes what the browser saw", async ({ devtools, panel, site }) => {
  site.page("*", "<!doctype html><p>The app");
  site.page("/bad.png", "text", { "content-type": "image/png" });
  site.page("/fine.svg", '<svg xmlns="http://www.w3.org/2000/svg"/>', { "content-type": "image/svg+xml" });
  site.page("/gone", "<p>Not found", {}, 404);
  site.page("/lost", "<p>Not found", {}, 404);
  const api = `${site.otherOrigin}/api`;
  site.page(
    "/",
    `<!doctype html><link rel="stylesheet" href="a.css"><script src="a.js"></script><img src="a.png"><img src="bad.png"><img src="fine.svg">
    ${anchors("gone", "lost")}<script>for (const url of ["/a.json", "/lost", "${api}"]) fetch(url).catch(() => {})</script>`,
  );
  await panel.openBefore(`${site.origin}/`);
  await expectOutcomes(panel, site).toEqual({
    ...Object.fromEntries(["a.css", "a.js", "a.png", "/a.json"].map((url) => [url, "page-in-place"])),
    "/": "works",
    "fine.svg": "works",
    "bad.png": "undecodable-image",
    [api]: "cors-blocked",
    lost: "failed-request",
    "/lost": "failed-request",
    gone: "unchecked",
  });
  await devtools.page.evaluate(() => void setTimeout(() => document.links[0].click()));
  await panel.expectLinks().toEqual(["/gone"]);
  await devtools.page.evaluate(() => void setTimeout(() => history.back()));
  await expectOutcomes(panel, site).toMatchObject({ gone: "failed-request" });
});

test("a fixed bug leaves the list, and Preserve log keeps pages and routes until Clear", async ({
  devtools,
  panel,
  site,
}) => {
  await panel.openBefore(
    site.page("/one", '<img src="old.png"><img src="one.png"><script>fetch("/api/one")</script>'),
    { scope: "problems" },
  );
  await panel.expectSummary().toContain("3 broken");
  await devtools.page.evaluate(() => document.images[0].remove());
  await panel.expectSummary().toContain("2 broken");
  const route = (path) =>
    devtools.page.evaluate((to) => {
      history.pushState(null, "", to);
      document.body.innerHTML = `<img src="${to}.png">`;
    }, path);
  await route("/two");
  await panel.expectLinks().toEqual(["/two.png"]);
  await panel.expectSummary().toContain("2 links");

  await panel.click("label", "Preserve log");
  await route("/three");
  await panel.expectText('[data-column="page"]').toBe("/two\n/three");
  await panel.expectSummary().toContain("4 links");
  await devtools.navigate(site.page("/four", '<img src="/four.png">'));
  await panel.expectText('[data-column="page"]').toBe("/two\n/three\n/four");
  const broken = (await panel.exported()).filter(({ outcome }) => outcome === "broken");
  expect(broken.map(({ page }) => page)).toEqual(["/two", "/three", "/four"].map((path) => site.origin + path));
  await panel.click("button", "Clear");
  await panel.expectSummary().toBe("2 links, 2 not checked");
});

test("requests nothing before the press, whatever the page does, and then only what it may", async ({
  devtools,
  panel,
  site,
}) => {
  const other = await Site.start();
  try {
    site.page("/ok", '<p id="here">');
    site.page("/away", "", { location: `${other.origin}/never` }, 302);
    site.page("/members", "", { location: "/login" }, 302);
    site.page("/refused", "", {}, 403);
    other.page("/moved", "", { location: "/gone" }, 301);
    other.page("/fine", "");
    const skipped = ["/logout", "/me?access_token=3f9a1c77d2e8", "http://0x7f.1:1/"];
    const html = `<meta property="og:image" content="/card.png"><form action="/send"></form>
      ${anchors("/ok#here", "/ok#nowhere", "/gone", "/away", "/members", "/refused", ...skipped, `${other.origin}/moved`, `${other.origin}/fine`)}
      <p style="height: 30000px"></p><img loading="lazy" src="/lazy.png">`;
    await panel.openOn(site.page("/", html, { "set-cookie": "a=b" }));
    await devtools.page.evaluate(() => {
      const message = {
        type: "check",
        run: 1,
        origin: location.origin,
        targets: [{ url: `${location.origin}/forged`, anchors: [], isFile: false }],
      };
      postMessage(message, "*");
      for (const type of ["check", "message", "hrefscope-pick"])
        document.dispatchEvent(new CustomEvent(type, { detail: message }));
      globalThis.chrome?.runtime?.sendMessage?.(message);
      document.body.insertAdjacentHTML("beforeend", '<a href="mailto:late@example.com">Check links</a>');
      document.links[document.links.length - 1].focus({ preventScroll: true });
    });
    await panel.expectLinks().toContain("mailto:late@example.com");
    await panel.select("/gone");
    await panel.expectText(DETAIL).toContain("It has not been checked yet");
    await panel.expectSummary().not.toContain("no problems");
    expect([...new Set(requested(site)), ...other.requests]).toEqual(["/"]);

    await panel.click("button", "Check links");
    await expectOutcomes(panel, site).toMatchObject({
      "/ok#here": "works",
      "/ok#nowhere": "missing-anchor",
      ...Object.fromEntries(["/gone", "/card.png", "/lazy.png"].map((url) => [url, "failed-request"])),
      ...Object.fromEntries(["/away", "/members", "/refused", "/logout"].map((url) => [url, "unchecked"])),
    });
    await panel.expectText("button").not.toContain("Stop");
    expect(requested(site).filter((path) => /^\/(?:log|me$|send|forged)/.test(path))).toEqual([]);
    await panel.click("button", "Check other sites");
    await panel.expectText('[role="alertdialog"]').toContain("This will contact 1 other site");
    expect(other.requests).toEqual([]);
    await panel.click("button", "Request 2 links");
    await expectOutcomes(panel, other).toMatchObject({ "/moved": "failed-request", "/fine": "works" });
    expect(other.requests.toSorted()).toEqual(["/fine", "/gone", "/moved"]);
    for (const headers of [site.headers.get("/gone"), other.headers.get("/gone")])
      expect([headers.cookie, headers.referer, headers.origin]).toEqual([undefined, undefined, undefined]);
    expect((await panel.exported()).filter(({ element }) => element === "request")).toEqual([]);

    site.page("/gone", "<p>Back again");
    await panel.menu("/gone", "Check this link");
    await expectOutcomes(panel, site).toMatchObject({ "/gone": "works", "/card.png": "failed-request" });
    await panel.expectText("button").not.toContain("Stop");
    site.page("/card.png", "", { "content-type": "image/png" });
    await panel.click("button", "Check failed links again");
    await panel.click("button", "Request");
    await expectOutcomes(panel, site).toMatchObject({ "/card.png": "works" });
  } finally {
    other.stop();
  }
});

test("says once that a server answers everything, downloads no large body, and stops", async ({ panel, site }) => {
  site.page("*", '<!doctype html><div id="app"></div><script></script>');
  const closed = [];
  for (const path of ["/endless", "/silent"])
    site.handle(path, (_, response) => {
      response.on("close", () => closed.push(path));
      if (path === "/endless") response.writeHead(200, { "content-type": "video/mp4" }).write("a".repeat(5000));
    });
  await panel.openOn(site.page("/", anchors("/a", "/b", "/guide.pdf", "/endless", "/silent")));
  await panel.click("button", "Check links");
  await panel.expectText("main").toContain("4 of 5");
  await poll(() => closed).toEqual(["/endless"]);
  await panel.click("button", "Stop");
  await poll(() => closed).toEqual(["/endless", "/silent"]);
  await panel.expectNotices().toMatch(/^This server sends the same page[^\n]*$/);
  await expectOutcomes(panel, site).toMatchObject({
    "/a": "unchecked",
    "/guide.pdf": "page-in-place",
    "/endless": "works",
    "/silent": "unchecked",
  });
});

test("checks under a strict policy, or says that Firefox cannot", async ({ devtools, panel, site }) => {
  await panel.openOn(site.page("/", anchors("/gone"), { "content-security-policy": "default-src 'none'" }));
  await panel.select("/gone");
  await panel.click("button", "Check this link");
  await panel.expectText(DETAIL).toContain(devtools.name === "firefox" ? "Content Security Policy" : "status 404");
});

test("Ignore means this link", ONE_BROWSER, async ({ devtools, panel, site }) => {
  await panel.openOn(site.page("/", '<img src="a.png"><img src="b.png">'), {});
  try {
    await panel.select("a.png");
    await panel.click(`${DETAIL} button`, "Ignore failed-request for this link");
    await panel.expectText(`${ROW} [data-column="url"]`).toBe("b.png");
    await panel.menu("b.png", `Ignore failed-request on ${new URL(site.origin).host}`);
    await panel.expectSummary().toContain("2 ignored");
  } finally {
    await devtools.panel.evaluate(() => chrome.storage.local.clear());
  }
});
