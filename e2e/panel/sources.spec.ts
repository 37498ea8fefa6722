import { expect } from "@playwright/test";
import { test } from "./fixtures.ts";
import { DETAIL, poll } from "./panel.ts";

const CSS = { "content-type": "text/css" };
const SCRIPT = { "content-type": "text/javascript" };

/** The export, polled, as what `pick` makes of each link by its URL as written. */
const expectExported = (panel, pick) =>
  poll(async () => Object.fromEntries((await panel.exported()).map((link) => [link.url, pick(link)])));
const codes = ({ findings }) => findings.filter(({ severity }) => severity !== "info").map(({ code }) => code);

test("reads styles against their own sheet, and metadata", async ({ devtools, panel, site }) => {
  site.page("/css/main.css", '@import "parts/more.css"; .unused { background: url(linked.png) }', CSS);
  site.page("/css/parts/more.css", "@font-face { font-family: A; src: url(../a.woff2) }", CSS);
  site.page("/far.css", ".unused { background: url(far.png) }", CSS);
  const html = `<link rel="stylesheet" href="/css/main.css"><link rel="stylesheet" href="${site.otherOrigin}/far.css">
    <style>.unused { background: image-set("set.png" 2x) } p { background: url(my image.png) }</style><style id="empty"></style>
    <meta property="og:image" content="/card.png"><script type="application/ld+json">{"logo": "/logo.png"}</script>
    <script type="importmap">{"imports": {"lib": "/lib.js", "bare": "js/bare.js"}}</script>
    <p hidden style="background: url(inline.png)"></p><img data-src="lazy.png"><x-card></x-card>
    <script>
      empty.sheet.insertRule(".unused { cursor: url(inserted.png), auto }");
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(".unused { mask-image: url(adopted.svg) }");
      document.querySelector("x-card").attachShadow({ mode: "closed" }).adoptedStyleSheets = [sheet];
    </script>`;
  await panel.openOn(site.page("/app/", html));
  await expectExported(panel, ({ source, whatwg }) => `${source} ${new URL(whatwg).pathname}`).toMatchObject({
    "parts/more.css": "style /css/parts/more.css",
    "linked.png": "style /css/linked.png",
    "../a.woff2": "style /css/a.woff2",
    "set.png": "style /app/set.png",
    "inline.png": "style /app/inline.png",
    "inserted.png": "style /app/inserted.png",
    "adopted.svg": "style /app/adopted.svg",
    "/card.png": "metadata /card.png",
    "/logo.png": "metadata /logo.png",
    "/lib.js": "metadata /lib.js",
    "lazy.png": "markup /app/lazy.png",
  });
  await expectExported(panel, codes).toMatchObject({
    "my image.png": ["refused-address"],
    "js/bare.js": ["refused-address"],
  });
  if (devtools.name === "firefox") {
    await panel.expectLinks().toContain("far.png");
  } else {
    await panel.click("button", "1 style sheet");
    await panel.expectText(":popover-open").toContain(`${site.otherOrigin}/far.css`);
  }
  await panel.choose("Filter by source", "metadata");
  await panel.expectLinks().toEqual(["js/bare.js", "/card.png", "/logo.png", "/lib.js"]);
});

test("lists every link beside a large data: style sheet", async ({ panel, site }) => {
  const rules = Array.from({ length: 900 }, (_, index) => `.a${index}{background:url(${site.origin}/${index}.png)}`);
  const sheet = `data:text/css,${rules.join("")}/*${"a".repeat(50_000)}*/`;
  await panel.openOn(site.page("/", `<link rel="stylesheet" href="${sheet}"><a href="https://paypa1.com/">a</a>`));
  await panel.expectSummary().toMatch(/^903 links.*1 deceptive/);
});

test("joins requests to their links, and follows recorded redirects", async ({ panel, site }) => {
  site.page("/moved.png", "", { location: "img/../new.png" }, 301);
  site.page("/new.png", '<svg xmlns="http://www.w3.org/2000/svg"/>', { "content-type": "image/svg+xml" });
  site.page("/spoof.png", "", { location: "https://paypa1.com/a.png" }, 302);
  site.page("/down.png", "", { location: "http://plain.example/a.png" }, 302);
  site.page("/api", "", {}, 503);
  site.page("/me", "", {}, 401);
  site.page("/worker.js", 'fetch("/from-worker")', SCRIPT);
  for (const path of ["/from-worker", "/beacon", "/events"]) site.page(path, "");
  const html = `<img src="gone.png"><img src="moved.png"><img src="spoof.png"><img src="down.png"><img src="https://blocked.example/a.png">
    <script>fetch("/api"); fetch("/me"); new Worker("/worker.js"); navigator.sendBeacon("/beacon"); new WebSocket("wss://" + location.host + "/events")</script>`;
  site.page("/", html, { link: '</author>; rel="author"', refresh: "9999; url=/later" });
  const origin = site.secureOrigin;
  await panel.openBefore(`${origin}/`);
  await expectExported(panel, (link) => [link.status, ...codes(link)]).toEqual({
    [`${origin}/`]: [200],
    "gone.png": [404, "failed-request"],
    "moved.png": [200],
    "spoof.png": [null, "lookalike-host"],
    "down.png": [null, "insecure-redirect"],
    "https://blocked.example/a.png": [null],
    "/author": [null],
    "/later": [null],
    [`${origin}/api`]: [503, "failed-request"],
    [`${origin}/me`]: [401],
    [`${origin}/worker.js`]: [200],
    [`${origin}/from-worker`]: [200],
    [`${origin}/beacon`]: [200],
    [`${origin.replace("https", "wss")}/events`]: expect.anything(),
  });
  await panel.select("moved.png");
  await panel.expectText('[aria-selected="true"] [data-column="status"]').toBe("301 → 200");
  await panel.expectText(DETAIL).toMatch(/img\/\.\.\/new\.png through HTTP 301/s);
});

test("reads a base in srcdoc against the base of its parent", async ({ panel, site }) => {
  const frame = `srcdoc="<base href=sub/><a href=x>x</a>"`;
  await panel.openOn(
    site.page("/", `<base href="/assets/"><iframe ${frame}></iframe><iframe sandbox ${frame}></iframe>`),
  );
  await panel.expectSummary().toMatch(/^6 links, (?!.*broken)/);
  await expectExported(panel, ({ whatwg, findings }) => [whatwg, findings]).toMatchObject({
    "sub/": [`${site.origin}/assets/sub/`, []],
    x: [`${site.origin}/assets/sub/x`, []],
  });
});

test("finds mixed content in a data: frame, and none under upgrade-insecure-requests", async ({
  devtools,
  panel,
  site,
}) => {
  const html = '<iframe src="data:text/html,<script src=http://cdn.example/a.js></script>"></iframe>';
  site.page("/", html);
  site.page("/upgrading", '<script src="http://cdn.example/b.js"></script>', {
    "content-security-policy": "upgrade-insecure-requests",
  });
  await panel.openBefore(`${site.secureOrigin}/`);
  await expectExported(panel, codes).toMatchObject({ "http://cdn.example/a.js": ["mixed-content"] });
  await devtools.navigate(`${site.secureOrigin}/upgrading`);
  await expectExported(panel, codes).toEqual({ [`${site.secureOrigin}/upgrading`]: [], "http://cdn.example/b.js": [] });
});

test("reveals in a frame with a fragment, and in the second of two alike", async ({ devtools, panel, site }) => {
  test.skip(devtools.name === "firefox", "Firefox evaluates only in the top frame");
  site.page(
    "/frame",
    '<a>x</a><script>const a = document.querySelector("a"); a.id = name; a.href = "in-" + name</script>',
  );
  const frames = ["one", "two"].map((name) => `<iframe name="${name}" src="${site.otherOrigin}/frame#part"></iframe>`);
  await panel.openOn(site.page("/", frames.join("")));
  for (const name of ["two", "one"]) {
    await panel.select(`in-${name}`);
    await panel.click("button", "Reveal element");
    await poll(() => devtools.revealedId()).toBe(name);
    await devtools.showPanel();
  }
});
