import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { test as base, expect } from "@playwright/test";

export const MAIN = resolve("dist/core/cli/main.js");

/** A scratch folder outside the checkout. */
export const test = base.extend<{ folder: string }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  folder: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), "hrefscope-"));
    await use(folder);
    rmSync(folder, { recursive: true, force: true });
  },
});

export function hrefscope(args: string[], options = {}) {
  return spawnSync(process.execPath, [MAIN, ...args], { encoding: "utf8", maxBuffer: 1 << 28, ...options });
}

export function write(folder: string, files: Record<string, string | Buffer>): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** Runs `hrefscope playground` for as long as `use` takes, once it has checked that the page and its script are served. */
export async function withPlayground(executable: string, use = async (_address: string) => {}): Promise<void> {
  const server = spawn(executable, ["playground", "--port", "0"]);
  try {
    const [line] = await once(server.stdout, "data");
    const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(line);
    const [, script] = /src="(.*?\.js)"/.exec(await (await fetch(address)).text());
    expect((await fetch(address + script)).headers.get("content-type")).toContain("javascript");
    await use(address);
  } finally {
    server.kill();
  }
}
