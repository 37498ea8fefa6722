// Runs core's property tests in rounds, each on a new seed, until enough inputs have run. docs/limits.md has the method.
import { randomInt } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { startVitest, type TestCase } from "vitest/node";

const USAGE = "Usage: npm run fuzz -- [--inputs COUNT] [--seed INTEGER]";

/** These compare us with an independent reading and are cheap, so they get most of the inputs. */
const DIFFERENTIAL = /agrees? with (?:whatwg-url|the ABNF|section|URLSearchParams)|a wither throws exactly/;
const OTHERS = new RegExp(`^(?!.*(?:${DIFFERENTIAL.source}))`);
/** Inputs to each property in a full round, which comes to about `ROUND` in all. */
const GROUPS = [
  { name: "differential", pattern: DIFFERENTIAL, runs: 25_000 },
  { name: "other", pattern: OTHERS, runs: 1500 },
];
const ROUND = 450_000;
/** With fewer, a test that also counts the branches it reached would fail by chance. */
const FEWEST_RUNS = 200;

function readArguments(): { wanted: number; seed: number } {
  try {
    const { values } = parseArgs({ options: { inputs: { type: "string" }, seed: { type: "string" } } });
    const { inputs = "1000000", seed = String(randomInt(2 ** 30)) } = values;
    if (!/^[1-9]\d{0,14}$/.test(inputs)) throw new Error("--inputs takes a whole number above 0");
    if (!/^\d{1,10}$/.test(seed)) throw new Error("--seed takes a whole number of up to 10 digits");
    return { wanted: Number(inputs), seed: Number(seed) };
  } catch (error) {
    console.error(`${error instanceof Error ? error.message : error}\n${USAGE}`);
    process.exit(2);
  }
}

const FILES = readdirSync("core", { recursive: true, encoding: "utf8" })
  .map((path) => `core/${path.replaceAll("\\", "/")}`)
  .filter((path) => path.endsWith(".test.ts") && /\bfc\.property\(/.test(readFileSync(path, "utf8")));

/** As `check` in core/testing/generators.ts counted them. */
function inputsOf(test: TestCase): number {
  const meta = test.meta();
  return "inputs" in meta ? Number(meta.inputs) : 0;
}

function describeFailure(test: TestCase, env: Record<string, string>): string {
  const messages = test
    .result()
    .errors?.flatMap(({ message, cause }) => [message, cause?.diff ?? cause?.message ?? ""]);
  const settings = Object.entries(env).map((pair) => pair.join("="));
  // A dot stands for any character that a shell or a pattern would read as its own.
  const command = `npx vitest run ${test.module.relativeModuleId} -t "${test.name.replace(/[^\w ,-]/g, ".")}"`;
  return [`\nFAILED ${test.fullName}`, ...(messages ?? []), `Repeat it: ${settings.join(" ")} ${command}\n`].join("\n");
}

async function run(testNamePattern: RegExp, runs: number, seed: number): Promise<{ inputs: number; failures: number }> {
  const env = { HREFSCOPE_SEED: String(seed), HREFSCOPE_RUNS: String(runs) };
  const oneThread = { pool: "threads", maxWorkers: 1, isolate: false } as const;
  const vitest = await startVitest("test", FILES, {
    ...oneThread,
    watch: false,
    reporters: [{}],
    testNamePattern,
    env,
  });
  const modules = vitest.state.getTestModules();
  const tests = modules.flatMap(({ children }) => [...children.allTests()]);
  const failures = [
    ...[...vitest.state.getUnhandledErrors(), ...modules.flatMap((module) => module.errors())],
    ...tests.filter((test) => !test.ok()).map((test) => describeFailure(test, env)),
  ];
  for (const failure of failures) console.error(failure);
  await vitest.close();
  const inputs = tests.reduce((sum, test) => sum + inputsOf(test), 0);
  if (inputs === 0) throw new Error(`No property ran for ${testNamePattern}`);
  return { inputs, failures: failures.length };
}

const { wanted, seed } = readArguments();
const count = (number: number) => number.toLocaleString("en-US");
const groups = GROUPS.map((group) => ({ ...group, inputs: 0 }));
let total = 0;
let failures = 0;

console.log(`Seed ${seed}. Repeat this run: npm run fuzz -- --inputs ${wanted} --seed ${seed}`);
for (let round = 0; total < wanted; round++) {
  const share = Math.min(1, (wanted - total) / ROUND);
  for (const group of groups) {
    const result = await run(group.pattern, Math.max(FEWEST_RUNS, Math.ceil(group.runs * share)), seed + round);
    group.inputs += result.inputs;
    total += result.inputs;
    failures += result.failures;
  }
  const split = groups.map(({ name, inputs }) => `${count(inputs)} ${name}`).join(", ");
  console.log(`${count(total)} inputs (${split}), ${failures} failed, ${Math.round(process.uptime())} s`);
}
process.exitCode = failures === 0 ? 0 : 1;
