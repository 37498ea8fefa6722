// Time and memory at one length and at ten times that length. docs/limits.md has the method.
import { GCProfiler, getHeapStatistics } from "node:v8";
import { printTable } from "./hosts/table.ts";
import { CASES, type Case } from "./linearity-cases.ts";

/** Past the length at which IDNA stops, so that a host takes the same route at both sizes. */
const LENGTH = 5000;
/** Ten times the last is just within the limit on a URL's length. */
const GREATER_LENGTHS = [50_000, 200_000];
/** Linear work gives 10, and quadratic work 100. */
const SUSPECT = 20;
const TOO_STEEP = 30;
/** Below these a ratio is noise, so a smaller cost at 1x counts as this much. */
const FLOOR = { milliseconds: 0.1, bytes: 50_000 };

type Cost = typeof FLOOR;
const KINDS = ["milliseconds", "bytes"] as const;

let calls = 0;

/** `bytes` is all that was allocated on the heap, which bounds the peak. */
async function costOf({ input, work }: Case, length: number): Promise<Cost> {
  // A slightly different length each time keeps the caches of hosts and bases from answering.
  const text = Buffer.from(input(length + 6 * (calls++ % 32))).toString();
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  const [start, cpuStart] = [performance.now(), process.cpuUsage()];
  await work(text);
  const { user, system } = process.cpuUsage(cpuStart);
  // The clock also counts other processes, and processor time also counts the collector's threads.
  const milliseconds = Math.min(performance.now() - start, (user + system) / 1000);
  let bytes = getHeapStatistics().used_heap_size - before;
  for (const { beforeGC, afterGC } of profiler.stop().statistics)
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  return { milliseconds, bytes };
}

function leastOf(costs: readonly Cost[]): Cost {
  const least = (kind: keyof Cost) => Math.min(...costs.map((cost) => cost[kind]));
  return { milliseconds: least("milliseconds"), bytes: least("bytes") };
}

/** Noise only adds, so a case that looks steep is measured again and the least costs count. */
async function compare(each: Case, length: number) {
  const costs: [Cost[], Cost[]] = [[await costOf(each, length)], []];
  for (;;) {
    costs[0].push(await costOf(each, length));
    costs[1].push(await costOf(each, length * 10));
    const [small, large] = [leastOf(costs[0]), leastOf(costs[1])];
    const [time = 0, memory = 0] = KINDS.map((kind) => large[kind] / Math.max(small[kind], FLOOR[kind]));
    const spent = costs[1].reduce((sum, { milliseconds }) => sum + milliseconds, 0);
    if (Math.max(time, memory) <= SUSPECT || costs[1].length === 3 || spent > 3000) return { large, time, memory };
  }
}

/**
 * Outgrowing the young heap or a processor cache is one step up in cost, while quadratic work stays steep.
 * So a case that is still steep is judged at greater lengths, if even quadratic work could be waited for there.
 */
async function measure(each: Case) {
  const first = await compare(each, LENGTH);
  let last = { ...first, length: LENGTH };
  for (const length of GREATER_LENGTHS) {
    const longestWait = last.large.milliseconds * (length / last.length) ** 2;
    if (Math.max(last.time, last.memory) <= SUSPECT || longestWait > 30_000) break;
    last = { ...(await compare(each, length)), length };
  }
  return { ...each, ...first.large, time: last.time, memory: last.memory, again: last.length > LENGTH };
}

const known = [...new Set(CASES.map(({ subject }) => subject))];
const subjects = process.argv.length > 2 ? process.argv.slice(2) : known;
if (!subjects.every((subject) => known.includes(subject))) {
  console.error(`Usage: npm run bench:linearity -- [SUBJECT…]\nThe subjects are: ${known.join(", ")}`);
  process.exit(2);
}

const results: Awaited<ReturnType<typeof measure>>[] = [];
for (const subject of subjects) {
  console.error(`Measuring ${subject}`);
  for (const each of CASES.filter((other) => other.subject === subject)) results.push(await measure(each));
}
const steepness = ({ time, memory }: (typeof results)[number]) => Math.max(time, memory);

console.log(
  `${results.length} cases at ${LENGTH} and ${LENGTH * 10} code units, in ${Math.round(process.uptime())} s.`,
);
console.log(`${results.filter(({ again }) => again).length} were judged at greater lengths.`);
printTable([
  ["Subject", "Cases", "Worst time ratio", "Worst memory ratio", "Slowest at 10x", "Most allocated at 10x"],
  ...subjects.map((subject) => {
    const own = results.filter((result) => result.subject === subject);
    const most = (key: "time" | "memory" | keyof Cost) => Math.max(...own.map((result) => result[key]));
    const costs = [`${most("milliseconds").toFixed(0)} ms`, `${(most("bytes") / 1e6).toFixed(0)} MB`];
    return [subject, String(own.length), most("time").toFixed(1), most("memory").toFixed(1), ...costs];
  }),
]);
printTable([
  ["Steepest cases", "Input", "Time ratio", "Memory ratio", "At 10x"],
  ...results
    .toSorted((a, b) => steepness(b) - steepness(a))
    .filter((result, rank) => rank < 10 || steepness(result) > TOO_STEEP)
    .map(({ subject, name, time, memory, milliseconds }) => [
      subject,
      JSON.stringify(name).slice(1, -1),
      ...[time, memory].map((ratio) => ratio.toFixed(1)),
      `${milliseconds.toFixed(0)} ms`,
    ]),
]);
process.exitCode = results.some((result) => steepness(result) > TOO_STEEP) ? 1 : 0;
