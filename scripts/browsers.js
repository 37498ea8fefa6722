// Plain JavaScript, because install.js needs it before any package is installed.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export const BROWSERS = {
  chromium: {
    variable: "HREFSCOPE_CHROMIUM",
    debianPackage: "chromium",
    // Branded Chrome no longer loads an extension from the command line, so it is not looked for.
    commands: ["chromium", "chromium-browser", "/Applications/Chromium.app/Contents/MacOS/Chromium"],
  },
  firefox: {
    variable: "HREFSCOPE_FIREFOX",
    debianPackage: "firefox-esr",
    commands: ["firefox-esr", "firefox", "/Applications/Firefox.app/Contents/MacOS/firefox"],
  },
};

/**
 * The executable named by the browser's variable, or else the first one on PATH.
 * @param {keyof typeof BROWSERS} name
 * @returns {string | undefined}
 */
export function findBrowser(name) {
  const { variable, commands } = BROWSERS[name];
  const named = process.env[variable];
  const folders = ["", ...(process.env.PATH ?? "").split(delimiter)];
  const candidates = (named ? [named] : commands).flatMap((command) => folders.map((folder) => join(folder, command)));
  return candidates.flatMap((path) => [path, `${path}.exe`]).find((path) => /[\\/]/.test(path) && existsSync(path));
}

/** Pages that the browser tests scan: documentation that Debian packages, by package name. */
export const REAL_PAGES = {
  "git-doc": "/usr/share/doc/git-doc/user-manual.html",
  "sqlite3-doc": "/usr/share/doc/sqlite3/lang_select.html",
  "debian-reference-en": "/usr/share/debian-reference/ch05.en.html",
};

/** Chromium's flags that keep it, and the links of any page it opens, off the network. */
export const OFFLINE_FLAGS = [
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
];
