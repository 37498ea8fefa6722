import { expect } from "@playwright/test";
import { test } from "./fixtures.ts";

test("shows links that are added, changed and removed later", async ({ devtools, panel, site }) => {
  const address = site.page("/", '<a id="first" href="one">x</a><div></div>');
  site.page("/late", '<a href="in-late-frame">x</a>');
  await panel.openOn(address);
  await devtools.page.evaluate(() => document.body.insertAdjacentHTML("beforeend", '<a href="two">x</a>'));
  await panel.expectLinks().toEqual(["/", "one", "two"]);
  await devtools.page.evaluate(() => document.getElementById("first").setAttribute("href", "http://0x7f.1/"));
  await panel.expectLinks().toEqual(["http://0x7f.1/", "/", "two"]);
  await devtools.page.evaluate(() => document.getElementById("first").remove());
  await panel.expectLinks().toEqual(["/", "two"]);

  await devtools.page.evaluate(() => {
    document.querySelector("div").attachShadow({ mode: "closed" }).innerHTML = '<a href="in-late-root">x</a>';
  });
  await panel.expectLinks().toContain("in-late-root");
  await devtools.page.evaluate(
    (src) => document.body.insertAdjacentHTML("beforeend", `<iframe src="${src}"></iframe>`),
    `${site.otherOrigin}/late`,
  );
  await panel.expectLinks().toContain("in-late-frame");
  await devtools.page.evaluate(() => document.querySelector("iframe").remove());
  await panel.expectLinks().not.toContain("in-late-frame");
});

test("follows navigations, single-page ones and going back included", async ({ devtools, panel, site }) => {
  await panel.openOn(site.page("/one/", '<a href="first">x</a>'));
  await devtools.page.evaluate(() => history.pushState(null, "", "/app/view"));
  await panel.choose("Filter by source", "markup");
  await panel.expectLinks().toEqual(["/app/view", "first"]);
  expect((await panel.exported())[1].whatwg).toBe(`${site.origin}/app/first`);

  site.page("/two/", '<a href="second">x</a>');
  site.page("/app/view", '<a href="first">x</a>');
  await devtools.navigate(`${site.otherOrigin}/two/`);
  await panel.expectLinks().toEqual(["/two/", "second"]);
  await devtools.page.evaluate(() => void setTimeout(() => history.back()));
  await panel.expectLinks().toEqual(["/app/view", "first"]);
});

test("keeps up with a page that never stops changing", async ({ devtools, panel, site }) => {
  const churn = 'let n = 0; setInterval(() => { ticker.href = "tick/" + n++; }, 1)';
  await panel.openOn(
    site.page("/", `<a id="ticker">x</a><a href="https://steady.example/">x</a><script>${churn}</script>`),
  );
  await panel.select("steady.example");
  await devtools.page.evaluate(() => document.body.insertAdjacentHTML("beforeend", '<a href="late">x</a>'));
  await panel.expectLinks().toContain("late");
  await panel.expectSummary().toContain("4 links");
});

test("survives the background script being stopped", async ({ devtools, panel, site }) => {
  const address = site.page("/", '<a href="before">x</a>');
  await panel.openOn(address);
  await devtools.stopBackground();
  await devtools.page.evaluate(() => document.body.insertAdjacentHTML("beforeend", '<a href="after">x</a>'));
  await panel.expectLinks().toEqual(["/", "before", "after"]);
  await panel.expectSummary().toContain("3 links");
});

test("says that a browser page is closed to it, and recovers", async ({ devtools, panel, site }) => {
  await panel.openOn(site.page("/", '<a href="one">x</a>'));
  await devtools.navigate(devtools.name === "firefox" ? "about:license" : "chrome://version");
  await panel.expectNotices().toContain("Hrefscope cannot read this page.");
  await panel.expectSummary().toBe("Not scanned");
  await devtools.navigate(site.origin);
  await panel.expectLinks().toContain("one");
  await panel.expectNotices().toBe("");
});

test("counts the frames that it could not read, and reads a lazy one later", async ({ devtools, panel, site }) => {
  site.page("/refuses", "", { "x-frame-options": "deny" });
  site.page("/object", '<a href="in-object">x</a>');
  site.page("/lazy", '<a href="in-lazy">x</a>');
  const frames = '<iframe src="/refuses"></iframe><object data="/object"></object><iframe sandbox></iframe>';
  await panel.openOn(
    site.page(
      "/",
      `${frames}<p style="height: 30000px"></p><iframe loading="lazy" src="/lazy"></iframe><iframe sandbox loading="lazy" src="/lazy"></iframe>`,
    ),
  );
  await panel.expectLinks().toContain("in-object");
  await panel.expectNotices().toContain("3 frames could not be read");
  await devtools.page.evaluate(() => scrollTo(0, 30000));
  await panel.expectLinks().toContain("in-lazy");
  await panel.expectNotices().toContain("1 frame could not be read");

  // document.open() removes every listener, so nobody hears these frames load.
  await devtools.page.evaluate(() => {
    document.open().write('<iframe src="/lazy"></iframe>');
    document.close();
  });
  await panel.choose("Filter by source", "markup");
  await panel.expectLinks().toEqual(["/", "/lazy", "in-lazy"]);
  await panel.settled();
});
