// Serves the playground with hot reload, and rebuilds the extension on each change. An open panel then reloads itself.
import { watch, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { build, createServer } from "vite";
import { BUILD_STAMP, reloadWhenRebuilt, withoutPolicy } from "./vite/development.ts";

const [browser = "chrome", ...rest] = process.argv.slice(2);
if (!["chrome", "firefox"].includes(browser) || rest.length > 0) {
  console.error("Usage: npm run dev [-- firefox]");
  process.exit(2);
}
const folder = resolve("dist-dev", browser);

let stale = false;
let building = false;

async function rebuild(): Promise<void> {
  stale = true;
  if (building) return;
  building = true;
  while (stale) {
    stale = false;
    const started = performance.now();
    try {
      const options = { outDir: folder, minify: false, reportCompressedSize: false, chunkSizeWarningLimit: Infinity };
      await build({ mode: browser, plugins: [reloadWhenRebuilt()], build: options });
      writeFileSync(`${folder}/${BUILD_STAMP}`, String(Date.now()));
      console.log(`Built the extension in ${((performance.now() - started) / 1000).toFixed(1)} s`);
    } catch (error) {
      console.error(error instanceof Error ? error.message : error);
    }
  }
  building = false;
}

const server = await (await createServer({ mode: "playground", plugins: [withoutPolicy()] })).listen();
console.log(
  `Playground  ${server.resolvedUrls?.local[0]}\nExtension   ${folder} (docs/extension.md says how to load it)`,
);
for (const source of ["core", "playground", "extension"]) {
  watch(source, { recursive: true }, (_, file) => /(?<!\.test)\.(?:tsx?|css|html)$/.test(file ?? "") && void rebuild());
}
await rebuild();
