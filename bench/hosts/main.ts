// npm run bench:hosts -- [--seed N] [--font NAME] [--count N] [--asked N] [--misses]
import { parseArgs } from "node:util";
import { WELL_KNOWN_DOMAINS } from "../../core/host/well-known.ts";
import { analyzeHost, type HostAnalysis, inspect } from "../../core/index.ts";
import { askChromium, askFirefox, launchChromium, type Verdicts } from "./browsers.ts";
import { accented, drawnAlike } from "./glyphs.ts";
import { disguises, type Imitation, imitate, seeded, unlistedDomain } from "./imitations.ts";
import { printQuietness } from "./quietness.ts";
import { printTable, share } from "./table.ts";

const { values: options } = parseArgs({
  options: {
    seed: { type: "string", default: "11" },
    font: { type: "string", default: "Nimbus Sans" },
    count: { type: "string", default: "500" },
    asked: { type: "string", default: "25" },
    misses: { type: "boolean", default: false },
  },
});

function wholeNumber(name: "seed" | "count" | "asked"): number {
  if (!/^\d+$/.test(options[name])) throw new RangeError(`--${name} takes a whole number`);
  return Number(options[name]);
}

const [seed, count, asked] = [wholeNumber("seed"), wholeNumber("count"), wholeNumber("asked")];

/** What Hrefscope says of an imitation: the domain it imitates, or else the risk. */
type Judge = (imitation: Imitation) => string | undefined;

const verdictOf = (host: HostAnalysis | null) => host?.imitates ?? host?.risk;

const byList: Judge = ({ ascii }) => verdictOf(analyzeHost(ascii));

/** Both ways of naming the domain must agree. */
const byPage: Judge = ({ ascii, unicode, target }) => {
  const onPage = verdictOf(inspect(`https://${unicode}/login`, { base: `https://www.${target}/` }).host);
  return onPage === target ? verdictOf(analyzeHost(ascii, { protect: [target] })) : onPage;
};

function printSet(title: string, all: Imitation[], sample: Imitation[], judge: Judge, browsers: Verdicts[]) {
  const right = new Set(all.filter((imitation) => judge(imitation) === imitation.target));
  const row = (label: string, belongs: (imitation: Imitation) => boolean) => {
    const some = sample.filter(belongs);
    return [
      label,
      share(all.filter(belongs), (imitation) => right.has(imitation)),
      share(some, (imitation) => right.has(imitation)),
      ...browsers.map(({ punycode }) => share(some, ({ ascii }) => punycode.has(ascii))),
    ];
  };
  const kinds = [...new Set(all.map(({ kind }) => kind))];
  printTable([
    [
      title,
      `Hrefscope, all ${all.length}`,
      `Hrefscope, ${sample.length} asked`,
      ...browsers.map(({ browser }) => browser),
    ],
    ...kinds.map((kind) => row(kind, (imitation) => imitation.kind === kind)),
    row("All internationalized", ({ ascii, unicode }) => ascii !== unicode),
    row("All", () => true),
  ]);
  for (const miss of options.misses ? all.filter((imitation) => !right.has(imitation)) : []) {
    console.log(`missed: ${miss.unicode} for ${miss.target}: ${judge(miss)}`);
  }
  if (right.size < all.length * 0.99) process.exitCode = 1;
}

const chromium = await launchChromium();
try {
  const pick = seeded(seed);
  const kinds = disguises(await drawnAlike(await chromium.newPage(), options.font), accented(), pick);
  const listed = imitate(kinds, () => pick(WELL_KNOWN_DOMAINS), count, pick);
  const unlisted = imitate(kinds, () => unlistedDomain(pick), count, pick);
  const sampleOf = (all: Imitation[]) => all.filter((_, index) => index % count < asked);
  const hosts = [listed, unlisted].flatMap(sampleOf).map(({ ascii }) => ascii);
  const browsers = hosts.length === 0 ? [] : [await askChromium(chromium, hosts), await askFirefox(hosts)];

  console.log(`Seed ${seed}, font ${options.font}. Hrefscope must name the target; a browser need only show punycode.`);
  printSet("Listed domains", listed, sampleOf(listed), byList, browsers);
  printSet("A page's own domain", unlisted, sampleOf(unlisted), byPage, browsers);
} finally {
  await chromium.close();
}
printQuietness(options.misses);
