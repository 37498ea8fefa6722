// Apps that nobody here wrote. What their server saw requested must be in the table.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createServer } from "vite";
import { test } from "./fixtures.ts";
import { poll } from "./panel.ts";

const BROWSERS_OWN = /^\/(?:favicon\.ico$|\.well-known\/)/;

async function expectAllListed(panel, requested: () => string[], least: number) {
  await poll(() => new Set(requested()).size).toBeGreaterThan(least);
  await poll(async () => {
    const listed = (await panel.exported()).map(({ whatwg }) => new URL(whatwg).pathname);
    return requested().filter((path) => !listed.includes(path) && !BROWSERS_OWN.test(path));
  }).toEqual([]);
  await panel.expectSummary().not.toMatch(/deceptive|broken|insecure|untidy/);
}

test("lists every request of a page of Shoelace's web components", async ({ panel, site }) => {
  const folder = site.folder("/shoelace/", "node_modules/@shoelace-style/shoelace/cdn");
  const url = site.page(
    "/",
    `<link rel="stylesheet" href="${folder}themes/light.css"><script type="module" src="${folder}shoelace-autoloader.js"></script>
    <sl-button href="/">Home</sl-button><sl-icon name="flower1"></sl-icon><sl-select><sl-option>A</sl-option></sl-select>`,
  );
  await panel.openBefore(url);
  await poll(() => site.requests).toContain("/shoelace/assets/icons/flower1.svg");
  await expectAllListed(panel, () => site.requests, 40);
});

test("lists every request of Vite's React template on its dev server", async ({ devtools, panel }) => {
  const root = mkdtempSync(join(tmpdir(), "hrefscope-vite-"));
  cpSync("node_modules/create-vite/template-react", root, { recursive: true });
  symlinkSync(resolve("node_modules"), join(root, "node_modules"));
  mkdirSync(join(root, "src/node_modules"));
  writeFileSync(join(root, "src/node_modules/link.jsx"), "export default (props) => <a {...props} />;");
  const server = await createServer({
    root,
    cacheDir: join(root, ".cache"),
    logLevel: "error",
    server: { host: "127.0.0.1", port: 0 },
  });
  const requests: string[] = [];
  server.httpServer.prependListener("request", ({ url }) => requests.push(url.split("?")[0]));
  try {
    await server.listen();
    await panel.openBefore(server.resolvedUrls.local[0]);
    await poll(() => devtools.page.evaluate(() => document.images.length)).toBeGreaterThan(0);
    await expectAllListed(panel, () => requests, 10);
    await poll(async () => (await panel.exported()).map(({ url }) => url.slice(0, 3))).toContain("ws:");

    // An edit adds a bad link through a library's wrapper, and another mends it.
    const app = join(root, "src/App.jsx");
    const sound = readFileSync(app, "utf8");
    const lines = ["", "function Nav({ user }) {", '  return <Link href={"/user/" + user}>Profile</Link>;', "}"];
    writeFileSync(
      app,
      `import Link from "./node_modules/link.jsx";\n${sound.replace("<h1>", "<Nav /><h1>")}${lines.join("\n")}`,
    );
    await panel.click("button", "Problems");
    await panel.select("/user/undefined");
    await panel.click('[role="tab"]', "Request");
    const lineOf = (text) => readFileSync(app, "utf8").split(text)[0].split("\n").length;
    await panel
      .expectText('[aria-label="Request"] li')
      .toBe(`App.jsx:${lineOf("<Link")}\nfromApp.jsx:${lineOf("<Nav")}\nfrommain.jsx:8`);
    writeFileSync(app, sound);
    await panel.expectSummary().not.toContain("broken");
  } finally {
    await devtools.navigate("about:blank");
    await server.close();
    rmSync(root, { recursive: true, force: true });
  }
});
