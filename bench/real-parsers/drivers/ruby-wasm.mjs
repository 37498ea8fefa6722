// Runs read.rb in Ruby's WebAssembly build, which is under the folder that the first argument names.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const load = createRequire(join(process.argv[2] ?? "", "package.json"));
const { DefaultRubyVM } = load("@ruby/wasm-wasi/dist/node");
const { vm } = await DefaultRubyVM(
  new WebAssembly.Module(readFileSync(load.resolve("@ruby/3.4-wasm-wasi/dist/ruby+stdlib.wasm"))),
);

const driver = readFileSync(new URL("read.rb", import.meta.url), "utf8");
const request = readFileSync(0, "utf8");
if (!/^[\da-f\n]*$/.test(request)) throw new Error("The request is not lines of hex");
vm.eval(`require "stringio"; $stdin = StringIO.new("${request}"); $stdout = StringIO.new`);
if (process.argv.includes("--version")) vm.eval('ARGV << "--version"');
vm.eval(driver);
process.stdout.write(vm.eval("$stdout.string").toString());
