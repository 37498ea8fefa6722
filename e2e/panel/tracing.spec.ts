import { expect } from "@playwright/test";
import { transformWithOxc } from "vite";
import { test } from "./fixtures.ts";
import { DETAIL, poll, ROW } from "./panel.ts";

const REQUEST = '[aria-label="Request"]';

test("leads to the line of served HTML, of CSS and of a mapped request, whatever the page claims", async ({
  devtools,
  panel,
  site,
}) => {
  const isChrome = devtools.name === "chromium";
  const { code, map } = await transformWithOxc('type A = 1;\n\n\nfetch("/api/gone");', "load.ts", { sourcemap: true });
  site.page("/load.js", `${code}//# sourceMappingURL=load.map`, { "content-type": "text/javascript" });
  site.page("/load.map", JSON.stringify(map), { "content-type": "application/json" });
  site.page("/main.css", "p { color: red }\n\np { background: url(gone.png) }", { "content-type": "text/css" });
  const html = `<!doctype html><link rel="stylesheet" href="main.css"><script src="load.js"></script>
    <p><a id="lies" href="/u/undefined">a</a>
    <a id="throws" href="/u/null">b</a>
    <script>
      lies.__svelte_meta = { loc: { file: "<img src=x>.svelte", line: 3, column: 0 } };
      Object.defineProperty(throws, "__svelte_meta", { get() { throw new Error("no") } });
    </script>`;
  await panel.openBefore(site.page("/page.html", html), { scope: "problems" });
  await panel
    .expectText('[data-column="written"]')
    .toMatch(/^(?=.*main\.css:3)(?=.*page\.html:3)(?=.*<img src=x>\.svelte:3)/s);
  await panel.expectSummary().toContain("4 broken");
  expect(site.requests.filter((path) => path === "/page.html")).toHaveLength(1);

  await panel.select("/api/gone");
  await panel.expectText(`${DETAIL} [aria-selected="true"]`).toBe("Request");
  await panel
    .expectText(REQUEST)
    .toMatch(isChrome ? /404.*The page \(fetch\).*load\.ts:4/ : /404.*Firefox does not tell/);
  await panel.expectText('[role="tab"]').not.toContain("Errors");
  expect((await panel.exported()).find(({ url }) => url === "gone.png").writtenAt).toBe(`${site.origin}/main.css:3`);
  await panel.click(`${ROW} button`, isChrome ? "load.ts:4" : "main.css:3");
  if (isChrome) await poll(() => devtools.openedSource().catch(() => null)).toBe('4: fetch("/api/gone");');
  else await panel.expectNotices().toContain(`Copied ${site.origin}/main.css:3`);
  await devtools.showPanel();
});
