// The command and its peers, as whole processes that take turns. docs/performance.md has the method.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { median, PEAK } from "./statistics.ts";

const MAIN = "dist/core/cli/main.js";
const folder = process.argv[2] ?? "/usr/share/doc/python3.11/html";
if (!existsSync(folder)) throw new Error(`${folder} is missing. Install python3.11-doc, or name a folder of pages.`);

function time(args: readonly string[]): number {
  const started = performance.now();
  spawnSync(process.execPath, args, { stdio: "ignore" });
  return performance.now() - started;
}

function peak(args: readonly string[]): number {
  const { stderr } = spawnSync(process.execPath, ["--import", PEAK, ...args], {
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe"],
  });
  return Number(stderr.trim().split("\n").at(-1)) / 1024;
}

function compare(work: string, ours: string[], peer: string[], rounds: number) {
  const times = Array.from({ length: rounds }, () => ({ ours: time(ours), peer: time(peer) }));
  const peaks = Array.from({ length: rounds }, () => peak(ours));
  return {
    work,
    ms: Math.round(median(times.map((pair) => pair.ours))),
    "peer, ms": Math.round(median(times.map((pair) => pair.peer))),
    "times as long": Number(median(times.map((pair) => pair.ours / pair.peer)).toFixed(2)),
    "highest peak, MB": Math.round(Math.max(...peaks)),
  };
}

console.table([
  compare("scan", [MAIN, "scan", folder, "--base", "https://docs.example/"], ["bench/bare-scan.js", folder], 7),
  compare("one URL", [MAIN, "https://www.example.com/a?b=c"], ["-e", ""], 31),
]);
