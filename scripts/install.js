// Installs what is missing: the npm packages and, with --browsers, what the browser tests need.
import { spawnSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { BROWSERS, findBrowser, REAL_PAGES } from "./browsers.js";

/** @param {string} message */
function fail(message) {
  console.error(message);
  process.exit(1);
}

/** @param {string} command */
function run(command) {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  return spawnSync(command, { shell: true, stdio: "inherit", env }).status === 0;
}

function installPackages() {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  if (major < 20 || (major === 20 && minor < 19))
    fail(`Hrefscope needs Node 20.19 or later; this is ${process.version}.`);
  const stamp = "node_modules/.package-lock.json";
  if (existsSync(stamp) && statSync(stamp).mtimeMs >= statSync("package-lock.json").mtimeMs) return;
  if (!run("npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error")) fail("npm ci failed.");
}

const missingBrowsers = () =>
  /** @type {const} */ (["chromium", "firefox"]).filter((name) => !findBrowser(name)).map((name) => BROWSERS[name]);
const missingPages = () =>
  Object.entries(REAL_PAGES)
    .filter(([, path]) => !existsSync(path))
    .map(([name]) => name);

function installBrowsers() {
  for (const { variable } of missingBrowsers()) {
    if (process.env[variable]) fail(`${variable} names ${process.env[variable]}, which does not exist.`);
  }
  const packages = [...missingBrowsers().map(({ debianPackage }) => debianPackage), ...missingPages()].join(" ");
  if (packages !== "" && process.getuid?.() === 0 && existsSync("/usr/bin/apt-get")) {
    // Slim images tell dpkg to leave out /usr/share/doc, which is where two of the pages are.
    const keepDocs = "-o 'Dpkg::Options::=--path-include=/usr/share/doc/*'";
    run(
      `apt-get update -qq; apt-get install -y -qq --reinstall --no-install-recommends ${keepDocs} ${packages} fonts-dejavu-core`,
    );
  }
  const missing = missingBrowsers();
  if (missing.length > 0) {
    const names = missing.map(({ debianPackage }) => debianPackage).join(" ");
    const variables = missing.map(({ variable }) => variable).join(" and ");
    fail(
      `The browser tests need: ${names}\nOn Debian: sudo apt-get install ${names}\nElsewhere, put each on PATH or name its executable in ${variables}.`,
    );
  }
  if (missingPages().length > 0) {
    console.warn(
      `The tests on real pages will be skipped. On Debian: sudo apt-get install ${missingPages().join(" ")}`,
    );
  }
}

installPackages();
if (process.argv.includes("--browsers")) installBrowsers();
