import { describePlace } from "@core/page";
import { transformWithOxc } from "vite";
import { expect, test } from "vitest";
import { traceClues, traceStack } from "./calls.ts";
import { svelte } from "./frameworks/svelte.ts";
import { vue } from "./frameworks/vue.ts";
import { traceMarkup, traceSheet } from "./markup.ts";
import { withLine } from "./search.ts";

const ORIGIN = "https://garden.example";
const { code, map } = await transformWithOxc('type A = 1;\n\n\nfetch("/a");', "Card.ts", { sourcemap: true });
const inline = (sourceMap) => `data:application/json;base64,${btoa(JSON.stringify(sourceMap))}`;
const at = (path) => ({ url: ORIGIN + path, line: 1, column: 1 });
const named = ({ places }) => places.map(describePlace);

/** The browser has `kept`. With `served`, the user has chosen the link. */
function texts(kept, served?) {
  const asked = [];
  const request = async (url) => asked.push(url) && (served[url.replace(ORIGIN, "")] ?? null);
  return {
    origin: ORIGIN,
    asked,
    kept: async (url) => kept[url.replace(ORIGIN, "")] ?? null,
    request: served && request,
  };
}

test("a request leads past libraries, through an inline map", async () => {
  const library = { ...map, sources: ["../node_modules/ky/index.js"] };
  const kept = {
    "/a.js": `${code}//# sourceMappingURL=${inline(library)}`,
    "/b.js": `${code}//# sourceMappingURL=${inline(map)}`,
    "/c.js": code,
  };
  const stack = ["/node_modules/.vite/deps/axios.js", "/a.js", "/b.js", "/c.js"].map(at);
  expect(named(await traceStack(stack, texts(kept)))).toEqual(["Card.ts:4", "c.js:1"]);
});

test("a request that its map omits leads to the served line, and is not blamed on a library", async () => {
  const kept = { "/f.js": `${code}//# sourceMappingURL=${inline({ ...map, mappings: "" })}` };
  const written = await traceStack([at("/f.js")], texts(kept));
  expect([named(written), written.note]).toEqual([["f.js:1"], expect.stringContaining("no entry")]);
});

test("a map is requested only for a chosen link, and only from the page's own origin", async () => {
  const kept = {
    "/d.js": `${code}//# sourceMappingURL=d.map`,
    "/e.js": `${code}//# sourceMappingURL=https://maps.example/e.map`,
  };
  expect(await traceStack([at("/d.js")], texts(kept))).toEqual({ places: [], note: expect.stringContaining("Select") });
  const chosen = texts(kept, { "/d.map": JSON.stringify(map) });
  expect(named(await traceStack([at("/d.js")], chosen))).toEqual(["Card.ts:4"]);
  expect((await traceStack([at("/e.js")], chosen)).note).toContain("could not be loaded");
  expect(chosen.asked).toEqual([`${ORIGIN}/d.map`]);
});

test("a stack that no map explains gives the component, and no line", async () => {
  const stack = `Error\n    at jsxDEV (${ORIGIN}/react.js:1:1)\n    at Nav (${ORIGIN}/f.js:7:3)`;
  const clues = [
    { component: "Link", file: "node_modules/a/Link.js", line: 2 },
    { component: "Nav", stack },
  ];
  expect(named(await traceClues(clues, texts({ "/f.js": code })))).toEqual(["<Nav>"]);
});

test("Vue names the template that a slot's content stands in, and Svelte the callers", () => {
  const page = { type: { __file: "/app/Page.vue" } };
  const card = { type: { __file: "/app/Card.vue" }, vnode: { ctx: page } };
  const files = (element) => vue({ parentElement: element }).map(({ file }) => file);
  expect(files({ __vueParentComponent: card })).toEqual(["/app/Card.vue", "/app/Page.vue"]);
  expect(files({ __vueParentComponent: card, __vnode: { ctx: page } })).toEqual(["/app/Page.vue"]);
  const parent = {
    type: "each",
    file: "A.svelte",
    line: 2,
    parent: { type: "component", file: "B.svelte", line: 9, column: 0 },
  };
  expect(
    svelte({ __svelte_meta: { loc: { file: "A.svelte", line: 3, column: 0 }, parent } }).map(describePlace),
  ).toEqual(["A.svelte:3", "B.svelte:9"]);
});

test("a file's line is given only if just one has the address", async () => {
  const file = '<a href="/a/b">\n<a href="/a">\n<a href="/x/a">\n<a href="/c">\n<a href="/c">';
  const chosen = texts({}, { "/@fs/app/Nav.vue?raw": `export default ${JSON.stringify(file)}` });
  const placeOf = async (url) =>
    named(await withLine({ places: [{ file: "/app/Nav.vue" }], note: "" }, { url }, chosen));
  expect([await placeOf("/a"), await placeOf("/c")]).toEqual([["Nav.vue:2"], ["Nav.vue"]]);
});

test("served markup gives its line, or Astro's", () => {
  const context = { address: `${ORIGIN}/`, base: `${ORIGIN}/`, encoding: "utf-8" };
  const html =
    '<!-- <a href="/a">A</a> -->\n<a href="/a">B</a>\n<a href="/a">A</a>\n<a href="/b" data-astro-source-file="/src/Nav.astro" data-astro-source-loc="7:3">A</a>';
  const trace = (url) => traceMarkup({ url, element: "a", attribute: "href", text: "A" }, context, html);
  expect([named(trace("/a")), named(trace("/b")), trace("/c")]).toEqual([["(index):3"], ["Nav.astro:7"], null]);
});

test("a sheet's map that marks only rules still gives the declaration's line", async () => {
  const sheetMap = {
    version: 3,
    sources: ["a.scss"],
    sourcesContent: ["\n.a {\n  color: red;\n  background: url(b.png);\n}"],
    names: [],
    mappings: "AACA",
  };
  const kept = { "/a.css": `.a {\n  background: url(b.1f2e.png)\n}\n/*# sourceMappingURL=${inline(sheetMap)} */` };
  expect(named(await traceSheet({ url: "b.1f2e.png", text: ".a" }, `${ORIGIN}/a.css`, texts(kept)))).toEqual([
    "a.scss:4",
  ]);
});
