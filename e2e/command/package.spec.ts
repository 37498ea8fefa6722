import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import { sourceFiles } from "../../scripts/source-files.ts";
import { SAMPLES } from "../samples.ts";
import { test, withPlayground, write } from "./run.ts";

// Each test installs from the registry, and one builds everything.
test.describe.configure({ timeout: 900_000 });

/** The variables of the `npm test` around this run would steer the npm inside it. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?:package|lifecycle|command|config_local_prefix)/.test(name)),
);
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });

/** Every format, and one of them gzipped. */
const FILES = [...Object.keys(SAMPLES).map((name) => resolve("e2e/files", name)), "list.gz"];
/** Beside the samples' links, one in the list and one that holds an expression. */
const LINKS = Object.values(SAMPLES).flat().length + 2;

const PROGRAM = `import { analyzeHost, inspect, type Report, Uri, Url } from "hrefscope";
import { readAs } from "hrefscope/parsers";
import { scan } from "hrefscope/scan";
if (typeof readAs !== "function") throw new Error("no parsers");
const { problems, counts } = await scan(${JSON.stringify(FILES)});
if (problems.length > 0 || counts.links !== ${LINKS}) throw new Error(JSON.stringify([problems, counts]));
if ((await scan("page.html")).findings[0]?.line !== 1) throw new Error("scan found nothing");
const report: Report = inspect("http://0x7f.1/");
// @ts-expect-error: the types are real, not any
const wrong: number = new Uri("a:b").path;
export default [report.severity, new Url("https://bücher.example").asciiHost, analyzeHost("p\\u0430ypal.com")?.imitates, wrong];`;

async function expectToWork(folder, specifier) {
  const user = join(folder, "user");
  write(user, {
    "package.json": '{ "type": "module" }',
    "program.ts": PROGRAM,
    "page.html": '<a href="a b">x</a>',
    "list.gz": gzipSync("https://example.com/"),
  });
  run(user, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", specifier);
  expect(readdirSync(join(user, "node_modules"))).not.toContain("react");

  run(
    user,
    resolve("node_modules/.bin/tsc"),
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "--lib",
    "es2023",
    "program.ts",
  );
  const printed = run(
    user,
    process.execPath,
    "-e",
    'import("./program.js").then((module) => console.log(module.default.join()))',
  );
  expect(printed).toBe("danger,xn--bcher-kva.example,paypal.com,b\n");

  const command = join(user, "node_modules/.bin/hrefscope");
  expect(run(user, command, "https://example.com/")).toContain("WHATWG: parsed");
  expect(run(user, command, "scan", "page.html")).toContain("page.html:1:10: warning");
  expect(run(user, command, "scan", "--fail-on", "never", ...FILES)).toContain(`\n${LINKS} links`);
  const [, chrome] = /^Chrome +(.*)$/m.exec(run(user, command, "extension"));
  expect(existsSync(join(chrome, "manifest.json"))).toBe(true);
  for (const build of ["chrome", "firefox", "playground"])
    expect(readFileSync(join(chrome, "..", build, "LICENSE-UNICODE"), "utf8")).toContain("UNICODE LICENSE V3");
  await withPlayground(command);
}

test("installs from npm pack, and publint is clean", async ({ folder }) => {
  // The build is there already, and the next test proves that npm makes one.
  run(".", "npm", "pack", "--ignore-scripts", "--pack-destination", folder);
  const tarball = join(
    folder,
    readdirSync(folder).find((name) => name.endsWith(".tgz")),
  );
  expect(run(".", resolve("node_modules/.bin/publint"), "run", tarball, "--strict")).toContain("All good");
  await expectToWork(folder, tarball);
});

test("installs from a git URL", async ({ folder }) => {
  const source = join(folder, "source");
  for (const file of sourceFiles()) cpSync(file, join(source, file));
  run(source, "git", "init", "--quiet");
  run(source, "git", "add", "--all");
  run(
    source,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.invalid",
    "commit",
    "--quiet",
    "--no-gpg-sign",
    "--message",
    "Test",
  );
  await expectToWork(folder, `git+file://${source}`);
});
