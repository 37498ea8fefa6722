import { cpSync, existsSync, rmSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect } from "@playwright/test";
import { inspect } from "../../core/index.ts";
import { hrefscope, MAIN, test, withPlayground } from "./run.ts";

const CONFUSED = "https://shop.example\\@files.example/a/../b c";

/** What stands in the input above the carets that carry this label. */
function above(output, label) {
  const lines = output.split("\n");
  const index = lines.findIndex((line) => line.includes(`^ ${label}`));
  const input = lines.slice(0, index).findLast((line) => !line.includes("^"));
  return input.slice(lines[index].indexOf("^"), lines[index].lastIndexOf("^") + 1);
}

test("prints both parses, with carets under the errors", () => {
  const { stdout, status } = hrefscope([CONFUSED]);
  expect(above(stdout, "invalid-reverse-solidus")).toBe("\\");
  expect(above(stdout, "host-confusion")).toBe("shop.example\\@files.example");
  expect(stdout).toMatch(/^host +files.example +files.example +\| shop.example +shop.example$/m);
  expect(status).toBe(1);
});

test("keeps carets in place after wide characters, and far into a long input", () => {
  const [input, , caret] = hrefscope(["https://example.com/日本{"]).stdout.split("\n");
  expect(caret.indexOf("^")).toBe(input.indexOf("{") + 2);
  expect(above(hrefscope([`https://example.com/${"a".repeat(5000)}{`]).stdout, "invalid-URL-unit")).toBe("{");
});

test("--json prints the Report", () => {
  const { stdout, status } = hrefscope([
    "../a?q=é",
    "--base",
    "https://example.com/b/c",
    "--encoding",
    "latin1",
    "--json",
  ]);
  expect(JSON.parse(stdout)).toEqual(inspect("../a?q=é", { base: "https://example.com/b/c", encoding: "latin1" }));
  expect(status).toBe(0);
});

test("takes a command's name as a URL after --", () => {
  expect(JSON.parse(hrefscope(["--json", "--", "scan"]).stdout).input).toBe("scan");
});

test("masks a password unless it is revealed", () => {
  for (const flags of [[], ["--json"]]) {
    expect(hrefscope(["https://ada:hunter2@example.com/", ...flags]).stdout).not.toContain("hunter2");
    expect(hrefscope(["https://ada:hunter2@example.com/", "--reveal-passwords", ...flags]).stdout).toContain("hunter2");
  }
});

test("lets no control character through, in a result or in an error", () => {
  const hostile = "\x1b[2J\x07\x9b\r\u202e";
  for (const args of [
    [`https://a.example/${hostile}?${hostile}`, "--text", hostile],
    [`x${hostile}`, "--json"],
    [`--${hostile}`],
    ["scan", hostile],
    ["a", "--base", hostile],
  ]) {
    const { stdout, stderr } = hrefscope(args);
    expect(stdout + stderr).toMatch(/ESC|u001b/);
    expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
  }
});

for (const [args, message] of [
  [[], "Give a URL"],
  [["a", "b"], "Give one URL"],
  [["a", "--colour"], "--colour"],
  [["a", "--port", "1"], "does not apply"],
  [["a", "--base", "example.com"], "absolute URL"],
  [["scan"], "needs a file"],
  [["scan", "-", "--fail-on", "info"], "danger, warning, never"],
  [["scan", "-", "--protect", "co.uk"], "can be registered"],
  [["scan", "-", "--encoding", "latin-99"], "takes a label"],
  [["playground", "--port", "70000"], "0 to 65535"],
]) {
  test(`wrong usage: hrefscope ${args.join(" ")}`, () => {
    expect(hrefscope(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  });
}

test("extension prints two folders that hold a manifest", () => {
  const folders = [...hrefscope(["extension"]).stdout.matchAll(/^(?:Chrome|Firefox) +(.*)$/gm)];
  expect(folders.map(([, folder]) => existsSync(`${folder}/manifest.json`))).toEqual([true, true]);
});

test("playground serves its own folder only, and says when its port is taken", () =>
  withPlayground(MAIN, async (address) => {
    expect((await fetch(`${address}..%2Fcore%2Findex.js`)).status).toBe(404);
    expect(hrefscope(["playground", "--port", new URL(address).port])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("is in use"),
    });
  }));

test("playground outlives a backward range, a bad path and a file that has gone", ({ folder }) => {
  for (const part of ["dist/core", "dist/playground", "package.json"])
    cpSync(part, join(folder, part), { recursive: true });
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"));
  return withPlayground(join(folder, "dist/core/cli/main.js"), async (address) => {
    const status = async (path, headers = {}) => (await fetch(address + path, { headers })).status;
    for (const range of ["bytes=5-2", "bytes=-0", "bytes=x"]) expect(await status("LICENSE", { range })).toBe(200);
    for (const path of ["%00", "%E0%A4%A", "a".repeat(5000)]) expect(await status(path)).toBe(404);
    rmSync(join(folder, "dist/playground/LICENSE"));
    expect([await status("LICENSE"), await status("")]).toEqual([404, 200]);
  });
});

test("help and version answer to both of their flags", () => {
  for (const flag of ["--help", "-h"]) expect(hrefscope([flag]).stdout).toContain("Exit status");
  for (const flag of ["--version", "-v"]) expect(hrefscope([flag]).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test("picks the links out of a message, and judges a mail's senders", () => {
  const message = "Parcel held: see https://example.org/a or https://paypa1.com/b";
  expect(hrefscope([message])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^2 links found.*URL +https:\/\/paypa1.com\/b\n.*URL +https:\/\/example.org\/a\n/s),
  });
  for (const args of [
    ["--json", "--", message],
    ["--json", '"https://example.org/"'],
  ])
    expect(JSON.parse(hrefscope(args).stdout).input).toBe(args.at(-1));
  expect(hrefscope(['{"url": "https://paypa1.com/b"}']).status).toBe(1);
  expect(hrefscope(["scan", "sender.eml", "reply-to.eml"], { cwd: "e2e/files" })).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /^sender.eml:1:1: danger: This is not microsoft.com.*\nreply-to.eml:2:1: danger: This is not larkfield-mill.org/,
    ),
  });
});
