// Whatever the panel has not read, it says.
import { expect } from "@playwright/test";
import { ONE_BROWSER, test } from "./fixtures.ts";

const CSS = { "content-type": "text/css" };

test("says no problems only of a page that it has read whole", async ({ devtools, panel, site }) => {
  await panel.openBefore(site.page("/start", ""));
  await panel.click("button", "Problems");
  await panel.expectSummary().toBe("1 link, no problems, 1 works");

  await devtools.navigate(site.page("/list.txt", "https://paypa1.com/", { "content-type": "text/plain" }));
  await panel.expectText("button").toContain("Missing: the text of 1 file");
  await panel.expectText("main").toContain("No problem was found in what was read");
  await panel.expectSummary().not.toContain("no problems");

  site.page("/far.css", ".unused { background: url(//paypa1.com/a.png) }", CSS);
  site.page("/moved.css", "", { location: `${site.otherOrigin}/far.css` }, 302);
  await devtools.navigate(
    site.page("/sheets", '<link rel="stylesheet" href="moved.css"><link rel="stylesheet" href="gone.css">'),
  );
  // Only Firefox lets an extension read it. The one that failed to load is broken, and not missing.
  if (devtools.name === "firefox") await panel.expectSummary().toContain("1 deceptive");
  else await panel.expectText("button").toContain("Missing: 1 style sheet");

  site.page("/refuses", "", { "x-frame-options": "deny" });
  site.page("/a.pdf", "%PDF-1.1", { "content-type": "application/pdf" });
  await devtools.navigate(
    site.page("/embeds", `<iframe src="/refuses"></iframe><embed src="${site.otherOrigin}/start"><embed src="a.pdf">`),
  );
  await panel.expectNotices().toContain("2 frames could not be read");
  await panel.expectSummary().toMatch(/^\d links, not all was read(?!.*broken)/);
});

test("reads an edit inside a rule, and the shadow root of an element from another frame", async ({
  devtools,
  panel,
  site,
}) => {
  await panel.openOn(
    site.page("/", '<style>@media all { p { color: red } }</style><iframe srcdoc="<p><a href=framed>x</a>"></iframe>'),
  );
  await panel.expectLinks().toContain("framed");
  await devtools.page.evaluate(() => {
    document.styleSheets[0].cssRules[0].insertRule(".unused { background: url(in-rule.png) }");
    const moved = document.body.appendChild(frames[0].document.querySelector("p"));
    moved.attachShadow({ mode: "open" }).innerHTML = '<a href="in-root">x</a>';
  });
  await panel.expectLinks().toEqual(expect.arrayContaining(["in-rule.png", "in-root"]));
});

test("says when a check ends early, and when the worker throws", ONE_BROWSER, async ({ devtools, panel, site }) => {
  site.handle("/silent", () => {});
  await panel.openOn(site.page("/", '<a href="/silent">x</a>'));
  await panel.click("button", "Check links");
  await panel.expectText("button").toContain("Stop");
  await devtools.navigate(site.page("/next", ""));
  await panel.expectNotices().toContain("The check ended early, without an answer for 1 address.");
  await panel.expectSummary().toContain("no problems");

  await devtools.panel.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (command) {
      postMessage.call(this, command.type === "links" ? { ...command, added: null } : command);
    };
  });
  await devtools.page.evaluate(() => document.body.insertAdjacentHTML("beforeend", '<a href="lost">x</a>'));
  await panel.expectNotices().toContain("The analysis hit an error");
  await panel.expectSummary().toContain("not all was read");
});
