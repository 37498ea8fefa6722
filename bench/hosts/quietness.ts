import { Guard } from "../../core/host/guard.ts";
import { analyzeHost } from "../../core/index.ts";
import { median } from "../statistics.ts";
import { documentedHosts, everydayWords } from "./honest.ts";
import { printTable } from "./table.ts";

const WORDS_PER_LANGUAGE = 2000;

/** The median of several passes, each with a new guard so that no verdict is remembered. */
function microsecondsPerHost(hosts: readonly string[]): number {
  const passes = Array.from({ length: 41 }, () => {
    const guard = new Guard("www.garden-centre.example");
    const start = performance.now();
    for (const host of hosts) guard.analyze(host);
    return ((performance.now() - start) * 1000) / hosts.length;
  });
  return median(passes);
}

/** Prints how many honest names are flagged, and what judging a plain host costs. */
export function printQuietness(listEach: boolean): void {
  const words = everydayWords(WORDS_PER_LANGUAGE);
  const documented = documentedHosts();
  const samples = {
    "Words under their country's domain": words.map(({ word, home }) => `${word}.${home}`),
    "The same words under .com": words.map(({ word }) => `${word}.com`),
    "Hosts in the system's documentation": documented,
  };
  const cost = microsecondsPerHost(documented);
  const rows = Object.entries(samples).map(([title, hosts]) => {
    const flagged = hosts.flatMap((host) => analyzeHost(host) ?? []).filter(({ risk }) => risk !== "none");
    for (const { unicode, findings } of listEach ? flagged : [])
      console.log(`flagged: ${unicode}: ${findings[0]?.code}`);
    const lookalikes = flagged.filter(({ risk }) => risk === "lookalike").length;
    return [title, `${hosts.length}`, `${flagged.length - lookalikes}`, `${lookalikes}`];
  });
  printTable([["Honest names", "Names", "Suspicious", "Look-alike"], ...rows]);
  if (documented.length > 0) console.log(`\nJudging a new plain host takes ${cost.toFixed(1)} µs.`);
}
