// Builds, checks the Firefox build as the store would, and writes one zip for each browser's store.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { zipSync } from "fflate";
import project from "../package.json" with { type: "json" };
import "./build.ts";

function filesIn(folder: string): Record<string, Uint8Array> {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(
    paths.sort().map((path) => [relative(folder, path).replaceAll("\\", "/"), readFileSync(path)]),
  );
}

const lint = ["node_modules/web-ext/bin/web-ext.js", "lint", "--source-dir", "dist/firefox", "--no-config-discovery"];
execFileSync(process.execPath, lint, { stdio: "inherit", env: { ...process.env, NO_UPDATE_NOTIFIER: "1" } });

mkdirSync("packages", { recursive: true });
for (const browser of ["chrome", "firefox"]) {
  const zip = `packages/hrefscope-${project.version}-${browser}.zip`;
  // A fixed date makes the zip the same for the same source.
  writeFileSync(zip, zipSync(filesIn(`dist/${browser}`), { level: 9, mtime: "2020-01-01T00:00:00" }));
  console.log(zip);
}
