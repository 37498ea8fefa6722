import { expect } from "@playwright/test";
import { test } from "./fixtures.ts";
import { poll } from "./panel.ts";

const resolved = (links) =>
  Object.fromEntries(links.filter(({ element }) => element !== "page").map(({ url, whatwg }) => [url, whatwg]));

test("finds every attribute that holds a URL", async ({ panel, site }) => {
  const html = `<!doctype html><base href="/b/"><meta http-equiv="Refresh" content="9999; URL='refresh'">
    <link rel="preload" as="image" href="link" imagesrcset="set1 1x, set2 2x"><script src="script"></script>
    <a href="a" ping="ping1 ping2">a</a><map><area href="area"></map>
    <picture><source srcset="wide,1.png 2x,wide,2.png 3x"><img src="img" srcset="small 100w"></picture>
    <iframe src="iframe"></iframe><embed src="embed"><object data="object"></object>
    <video src="video" poster="poster"><track src="track"></video><audio src="audio"></audio><audio><source src="source"></audio>
    <form action="action"><input name="action"><input name="getAttribute"><input name="localName"><input name="namespaceURI">
      <input type="image" src="input" formaction="input-action"><button formaction="button-action"></button></form>
    <blockquote cite="blockquote"></blockquote><q cite="q"></q><ins cite="ins"></ins><del cite="del"></del>
    <svg><a href="svg-a"></a><image xlink:href="svg-image"/><use href="#shape"/></svg>`;
  for (const name of ["iframe", "embed", "object"]) site.page(`/b/${name}`, "");
  await panel.openOn(site.page("/all.html", html));
  const links = (await panel.exported()).map(({ element, attribute, url }) => `${element} ${attribute} ${url}`);
  expect(links.sort()).toEqual(
    `page  ${site.origin}/all.html|base href /b/|meta content refresh|link href link|link imagesrcset set1|link imagesrcset set2|script src script|a href a|a ping ping1|a ping ping2|area href area|source srcset wide,1.png|source srcset wide,2.png|img src img|img srcset small|iframe src iframe|embed src embed|object data object|video src video|video poster poster|track src track|audio src audio|source src source|form action action|input src input|input formaction input-action|button formaction button-action|blockquote cite blockquote|q cite q|ins cite ins|del cite del|a href svg-a|image xlink:href svg-image|use href #shape`
      .split("|")
      .sort(),
  );
});

test("reads every frame against its own base and encoding", async ({ panel, site }) => {
  site.page("/same/", '<a href="in-same">x</a><iframe src="/nested/"></iframe>');
  site.page("/nested/", '<base href="https://nested.example/x/"><a href="in-nested">x</a>');
  site.page("/cross/", Buffer.from('<a href="?q=\xe9">x</a>', "latin1"), {
    "content-type": "text/html; charset=windows-1252",
  });
  site.page("/boxed/", '<a href="in-sandbox">x</a>');
  await panel.openOn(
    site.page(
      "/top/",
      `<iframe src="/same/"></iframe><iframe src="${site.otherOrigin}/cross/"></iframe><iframe sandbox src="/boxed/"></iframe>
      <iframe srcdoc="<a href=in-srcdoc>x</a>"></iframe><iframe sandbox srcdoc="<a href=in-sandboxed-srcdoc>x</a>"></iframe>
      <iframe id="blank"></iframe><script>blank.contentDocument.write("<a href=in-blank>x</a>"); blank.contentDocument.close()</script>`,
    ),
  );
  await panel.expectSummary().toContain("13 links");
  expect(resolved(await panel.exported())).toMatchObject({
    "in-same": `${site.origin}/same/in-same`,
    "in-nested": "https://nested.example/x/in-nested",
    "?q=é": `${site.otherOrigin}/cross/?q=%E9`,
    "in-sandbox": `${site.origin}/boxed/in-sandbox`,
    "in-srcdoc": `${site.origin}/top/in-srcdoc`,
    "in-sandboxed-srcdoc": `${site.origin}/top/in-sandboxed-srcdoc`,
    "in-blank": `${site.origin}/top/in-blank`,
  });
  await panel.expectNotices().toBe("");
});

const HIDDEN_AWAY = (otherOrigin: string) => `
  <div id="open"></div><x-closed></x-closed><iframe src="${otherOrigin}/frame"></iframe>
  <script>
    document.getElementById("open").attachShadow({ mode: "open" }).innerHTML = '<a href="in-open">x</a>';
    const closed = document.querySelector("x-closed").attachShadow({ mode: "closed" });
    closed.innerHTML = '<a id="secret" href="in-closed">x</a><p></p>';
    closed.lastChild.attachShadow({ mode: "closed" }).innerHTML = '<a href="in-nested">x</a>';
  </script>`;

test("finds and reveals links in shadow roots and cross-origin frames", async ({ devtools, panel, site }) => {
  site.page("/frame", '<a id="far" href="in-frame">x</a>');
  await panel.openOn(site.page("/", HIDDEN_AWAY(site.otherOrigin)));
  await panel.expectLinks().toEqual(expect.arrayContaining(["in-open", "in-closed", "in-nested", "in-frame"]));

  await panel.select("in-closed");
  await panel.click("button", "Reveal element");
  await poll(() => devtools.revealedId()).toBe("secret");
  await devtools.showPanel();
  await panel.select("in-frame");
  await panel.click("button", "Reveal element");
  if (devtools.name === "chromium") await poll(() => devtools.revealedId()).toBe("far");
  else await panel.expectNotices().toContain("Firefox cannot reveal this element");
});

test("scans a page that replaces built-ins", async ({ panel, site }) => {
  const sabotage = `
    for (const owner of [Document.prototype, Element.prototype]) owner.querySelectorAll = () => [];
    Element.prototype.getAttribute = () => "forged";
    JSON.stringify = () => "[]"; Array.from = () => []; Array.prototype.map = () => [];
    window.MutationObserver = window.URL = window.Map = window.MessageChannel = undefined;`;
  const clobbering =
    '<img name="querySelectorAll"><img name="baseURI"><form name="characterSet"></form><img name="addEventListener">';
  await panel.openOn(site.page("/", `<a href="honest">x</a>${clobbering}<script>${sabotage}</script>`));
  expect(resolved(await panel.exported())).toEqual({ honest: `${site.origin}/honest` });
});

test("scans a page under a strict policy, and a sandboxed one", async ({ devtools, panel, site }) => {
  const under = (path, policy) => site.page(path, `<a href="in${path}">x</a>`, { "content-security-policy": policy });
  await panel.openOn(under("/strict", "default-src 'none'; require-trusted-types-for 'script'"));
  await panel.expectLinks().toContain("in/strict");
  await devtools.navigate(under("/sandbox", "sandbox"));
  await panel.expectLinks().toContain("in/sandbox");
});

test("reports what is wrong with a link because of its page", async ({ panel, site }) => {
  site.page(
    "/",
    `<base href="https://elsewhere.example/"><img src="http://cdn.example/a.png"><a href="http://plain.example/">x</a>
    <form method="post" action="http://forms.example/"></form><a href="javascript:open('a b')">x</a>`,
  );
  await panel.openOn(`${site.secureOrigin}/`);
  const links = (await panel.exported()).filter(({ element }) => element !== "page");
  expect(Object.fromEntries(links.map(({ url, findings }) => [url, findings.map(({ code }) => code)]))).toEqual({
    "https://elsewhere.example/": ["foreign-base"],
    "http://cdn.example/a.png": ["mixed-content"],
    "http://forms.example/": ["insecure-form"],
    "javascript:open('a b')": ["javascript-link"],
    "http://plain.example/": [],
  });
});

test("says where this browser resolves a link differently from the standard", async ({ devtools, panel, site }) => {
  const candidates = [
    "https://a*b.example/",
    "https://a b.example/",
    "https://a{b.example/",
    "file://server/C|/x",
    "https://xn--a.example/",
    "https://example.com/",
  ];
  await panel.openOn(site.page("/", candidates.map((url) => `<a href="${url}">x</a>`).join("")));
  const own = await devtools.page.evaluate(() =>
    [...document.links].map((link) => (link.protocol === ":" ? null : link.href)),
  );
  const links = await panel.exported();
  const departing = candidates.filter((url, index) => links.find((link) => link.url === url).whatwg !== own[index]);
  const flagged = links
    .filter(({ findings }) => findings.some(({ code }) => code.startsWith("browser-")))
    .map(({ url }) => url);
  test.skip(departing.length === 0, "this browser follows the standard on every candidate");
  expect(flagged.sort()).toEqual(departing.sort());
});
