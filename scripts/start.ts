// Builds everything, says where the extensions are, and serves the playground on loopback.
import { resolve } from "node:path";
import { preview } from "vite";
import "./build.ts";

const server = await preview({
  mode: "playground",
  preview: { host: "127.0.0.1", port: Number(process.env.PORT ?? 4173) },
});
console.log(`
Playground  ${server.resolvedUrls?.local[0]}

Chrome      ${resolve("dist/chrome")}
            Open chrome://extensions, turn on Developer mode, and choose "Load unpacked".
Firefox     ${resolve("dist/firefox/manifest.json")}
            Open about:debugging#/runtime/this-firefox, and choose "Load Temporary Add-on".

Then open DevTools on any page and choose the Hrefscope tab. Ctrl+C stops the playground.`);
