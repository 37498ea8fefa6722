// Writes dist/core, dist/playground, dist/chrome and dist/firefox.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { build } from "vite";

rmSync("dist/core", { recursive: true, force: true });
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "core"], { stdio: "inherit" });
for (const mode of ["playground", "chrome", "firefox"]) await build({ mode });
