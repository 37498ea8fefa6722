// Writes dist/core, dist/playground, dist/chrome and dist/firefox.
import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "vite";
import { bundleCommand } from "./bundle-command.ts";
import { thirdPartyLicenses } from "./licenses.ts";

rmSync("dist/core", { recursive: true, force: true });
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "core"], { stdio: "inherit" });
await bundleCommand();
writeFileSync("dist/core/cli/THIRD-PARTY-LICENSES.md", thirdPartyLicenses());
chmodSync("dist/core/cli/main.js", 0o755);
for (const mode of ["playground", "chrome", "firefox"]) {
  await build({ mode });
  writeFileSync(`dist/${mode}/THIRD-PARTY-LICENSES.md`, thirdPartyLicenses());
  for (const file of ["LICENSE", "LICENSE-UNICODE", "NOTICE.md"]) copyFileSync(file, `dist/${mode}/${file}`);
}
