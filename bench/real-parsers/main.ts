// Compares each model with its real program. docs/parsers.md has the method.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { PARSER_IDS } from "../../core/parsers/catalog.ts";
import { type ParserId, type ParserResult, readAs } from "../../core/parsers/index.ts";
import { COMPONENTS } from "../../core/span.ts";
import { printTable } from "../hosts/table.ts";
import { generateUrls } from "./generate.ts";
import { installPrograms } from "./install.ts";
import { readReally, versionOf } from "./programs.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    count: { type: "string", default: "200000" },
    seed: { type: "string", default: "1" },
    record: { type: "boolean" },
  },
});
const parsers = PARSER_IDS.filter((id) => positionals.length === 0 || positionals.includes(id));
const MOST_SHOWN = 12;
const RECORDED = 400;

function publicData<Item>(path: string): Item[] {
  const file = join(process.env.HREFSCOPE_DATA || "../shared/data", path);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : [];
}

const fieldsOf = (result: ParserResult | null | undefined) => (result ? COMPONENTS.map((name) => result[name]) : null);
const show = (value: unknown) =>
  JSON.stringify(value).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

function compare(parser: ParserId, inputs: readonly string[]): string {
  const real = readReally(parser, inputs);
  const misses = inputs
    .map((input, index) => ({ input, real: show(fieldsOf(real[index])), model: show(fieldsOf(readAs(parser, input))) }))
    .filter(({ real, model }) => real !== model)
    .sort((a, b) => a.input.length - b.input.length);
  for (const miss of misses.slice(0, MOST_SHOWN))
    console.log(`${parser} ${show(miss.input)} real ${miss.real} model ${miss.model}`);
  if (misses.length > inputs.length / 1000) process.exitCode = 1;
  return `${misses.length} of ${inputs.length}`;
}

/** Each line has an input and the answers, in the order of `parsers`. An answer like the one before it is "=". */
function record(): void {
  const inputs = generateUrls(RECORDED, Number(values.seed));
  const answers = PARSER_IDS.map((parser) => readReally(parser, inputs).map((result) => show(fieldsOf(result))));
  const lines = inputs.map((input, index) => {
    const own = answers.map((all) => all[index]);
    return `[${show(input)},${own.map((answer, order) => (answer === own[order - 1] ? '"="' : answer))}]`;
  });
  writeFileSync("core/parsers/recorded.json", `{"parsers":${show(PARSER_IDS)},"answers":[\n${lines.join(",\n")}\n]}\n`);
}

installPrograms();
if (values.record) record();
else {
  const sets = {
    "Web platform tests": publicData<{ input?: string }>("wpt/urltestdata.json").flatMap(({ input }) => input ?? []),
    "Real links": publicData<{ links: string[] }>("links/pages.json").flatMap(({ links }) => links),
    Generated: generateUrls(Number(values.count), Number(values.seed)),
  };
  const rows = parsers.map((parser) => [
    parser,
    versionOf(parser),
    ...Object.values(sets).map((inputs) => compare(parser, inputs)),
  ]);
  printTable([["Model, and its misses", "Real version", ...Object.keys(sets)], ...rows]);
}
