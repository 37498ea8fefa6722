// Runs strings through the real parsers. They only parse: no name is resolved and no connection is opened.
// A driver reads an input on each line, as hex of its UTF-8. It answers "!" for a rejection, or else seven fields: "-"
// for null, or "x" and hex.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { ParserId, ParserResult } from "../../core/parsers/index.ts";
import { NEWER } from "./install.ts";

const driver = (name: string) => join("bench/real-parsers/drivers", name);
const PYTHON = "/usr/bin/python3";

const COMMANDS: Record<ParserId, readonly string[]> = {
  python: [PYTHON, driver("read.py"), "urlsplit"],
  curl: [PYTHON, driver("read.py"), "curl"],
  "curl-8.14": [PYTHON, driver("read.py"), "curl"],
  go: ["go", "run", driver("read.go")],
  "java-uri": ["java", driver("Read.java"), "uri"],
  "java-url": ["java", driver("Read.java"), "url"],
  php: ["php", driver("read.php")],
  ruby: ["ruby", driver("read.rb")],
  "ruby-3.4": [process.execPath, "--no-warnings", driver("ruby-wasm.mjs"), NEWER],
  node: [process.execPath, "--no-deprecation", driver("read.mjs")],
  "node-26": [
    join(NEWER, `node_modules/node-${process.platform}-${process.arch}/bin/node`),
    "--no-deprecation",
    driver("read.mjs"),
  ],
};

function run(parser: ParserId, input: string, ...more: string[]): string {
  const [program = "", ...args] = COMMANDS[parser];
  const env = { ...process.env };
  if (parser === "curl-8.14") {
    const libraries = join(NEWER, "curl/usr/lib");
    const folders = readdirSync(libraries).map((name) => join(libraries, name));
    env.LD_LIBRARY_PATH = folders.join(":");
  }
  return execFileSync(program, [...args, ...more], { input, env, encoding: "utf8", maxBuffer: 2 ** 29 });
}

function decode(line: string): ParserResult | null {
  if (line === "!") return null;
  const [scheme = null, userinfo = null, host = null, port = null, path = null, query = null, fragment = null] = line
    .split(" ")
    .map((field) => (field === "-" ? null : Buffer.from(field.slice(1), "hex").toString()));
  return { scheme, userinfo, host, port, path, query, fragment };
}

const BATCH = 50_000;

export function readReally(parser: ParserId, inputs: readonly string[]): (ParserResult | null)[] {
  const lines = [];
  for (let start = 0; start < inputs.length; start += BATCH) {
    const request = inputs.slice(start, start + BATCH).map((input) => `${Buffer.from(input).toString("hex")}\n`);
    lines.push(run(parser, request.join("")).split("\n").slice(0, -1));
  }
  if (lines.flat().length !== inputs.length) throw new Error(`${parser} did not answer every input`);
  return lines.flat().map(decode);
}

export function versionOf(parser: ParserId): string {
  return run(parser, "", "--version").trim();
}
