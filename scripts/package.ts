// Builds, checks the Firefox build as the store would, and writes a zip for each store and one of the source.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { arch, type } from "node:os";
import { join, relative } from "node:path";
import { zipSync } from "fflate";
import project from "../package.json" with { type: "json" };
import "./build.ts";
import { sourceFiles } from "./source-files.ts";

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

function writeZip(name: string, files: Record<string, Uint8Array>): void {
  const zip = `packages/hrefscope-${project.version}-${name}.zip`;
  // A fixed date makes the zip the same for the same source.
  writeFileSync(zip, zipSync(files, { level: 9, mtime: "2020-01-01T00:00:00" }));
  console.log(zip);
}

/** Mozilla's reviewers rebuild a bundled add-on from its source, and compare every file. */
const BUILD_STEPS = `# Building Hrefscope ${project.version} for Firefox

The submitted add-on was built on ${type()} (${arch()}) with Node ${process.versions.node}. Node ${project.engines.node} and the npm
that comes with it are all that is needed: https://nodejs.org/en/download. Every package comes from npm, at the
version in \`package-lock.json\`.

In the folder that holds this file:

    npm ci --include=dev --ignore-scripts
    npm run build

\`dist/firefox\` then holds the files of \`hrefscope-${project.version}-firefox.zip\`.

The files in \`core/host/tables\` are data derived from Unicode's. \`docs/hosts.md\` says how they are made.
`;

mkdirSync("packages", { recursive: true });
for (const browser of ["chrome", "firefox"]) writeZip(browser, filesIn(`dist/${browser}`));
const source = Object.fromEntries(sourceFiles().map((path) => [path, readFileSync(path)]));
writeZip("source", { "BUILDING.md": Buffer.from(BUILD_STEPS), ...source });
