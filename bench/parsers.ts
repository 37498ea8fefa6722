// Our parsers and their peers, interleaved in one process on real links. docs/performance.md has the method.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import fastUri from "fast-uri";
import { parseURL, parseURLWithValidationErrors, serializeURL } from "whatwg-url";
import { gzippedSizeOf } from "./bundle-size.ts";
import { median } from "./statistics.ts";

// What is measured is the build that ships.
const { inspect, Uri, Url }: typeof import("../core/index.ts") = await import(pathToFileURL("dist/core/index.js").href);

const WARM_UP = 5;
const ROUNDS = 31;

interface Page {
  readonly base?: string;
  readonly links: readonly string[];
}

/** JSON in the shape of pages.json, or a list with one absolute URL on each line. */
function readPages(file: string): Page[] {
  try {
    const text = readFileSync(file, "utf8").trim();
    const pages: Page[] = text.startsWith("[") ? JSON.parse(text) : [{ links: text.split(/\s*[\r\n]\s*/) }];
    if (text === "" || !pages.every(({ links }) => links.every((link) => typeof link === "string")))
      throw new Error("it holds no links");
    return pages;
  } catch (error) {
    console.error(`Cannot read ${file}: ${error instanceof Error ? error.message : error}`);
    console.error('Give a JSON file of [{ "base": …, "links": […] }], or a list of URLs: npm run bench -- FILE');
    process.exit(2);
  }
}

/** Reading a character makes the engine join a string that is still in pieces, so that no one's work is put off. */
const consume = (text: string | null | undefined) => (text ? text.charCodeAt(text.length >> 1) : 0);

// Each has a loop of its own, so that none pays for a call site that the others have made polymorphic.
const WORK = {
  "Url.parse + toAsciiString": ({ base, links }: Page, sum = 0) => {
    const url = Url.parse(base ?? "") ?? undefined;
    for (const link of links) sum += consume(Url.parse(link, url)?.toAsciiString());
    return sum;
  },
  "native URL": ({ base, links }: Page, sum = 0) => {
    for (const link of links) {
      try {
        sum += consume(new URL(link, base).href);
      } catch {
        sum++;
      }
    }
    return sum;
  },
  "Url.parse + host, path, query": ({ base, links }: Page, sum = 0) => {
    const page = Url.parse(base ?? "") ?? undefined;
    for (const link of links) {
      const url = Url.parse(link, page);
      sum += consume(url?.asciiHost) + consume(url?.path) + consume(url?.query);
    }
    return sum;
  },
  "native URL + host, path, query": ({ base, links }: Page, sum = 0) => {
    for (const link of links) {
      try {
        const url = new URL(link, base);
        sum += consume(url.hostname) + consume(url.pathname) + consume(url.search);
      } catch {
        sum++;
      }
    }
    return sum;
  },
  "Uri.parse + toString": ({ base, links }: Page, sum = 0) => {
    const uri = base === undefined ? undefined : (Uri.parse(base) ?? undefined);
    for (const link of links) sum += consume(Uri.parse(link, uri)?.toString());
    return sum;
  },
  "fast-uri resolve": ({ base = "", links }: Page, sum = 0) => {
    for (const link of links) {
      try {
        sum += consume(fastUri.resolve(base, link));
      } catch {
        sum++;
      }
    }
    return sum;
  },
  inspect: ({ base, links }: Page, sum = 0) => {
    for (const link of links) sum += consume(inspect(link, { base }).whatwg.href);
    return sum;
  },
  "whatwg-url with errors": ({ base, links }: Page, sum = 0) => {
    const baseURL = parseURL(base ?? "") ?? undefined;
    for (const link of links) {
      const { url } = parseURLWithValidationErrors(link, { baseURL });
      sum += consume(url && serializeURL(url));
    }
    return sum;
  },
};

const PAIRS = [
  ["Url.parse + toAsciiString", "native URL"],
  ["Url.parse + host, path, query", "native URL + host, path, query"],
  ["Uri.parse + toString", "fast-uri resolve"],
  ["inspect", "whatwg-url with errors"],
] as const;

const file = process.argv[2]
  ? resolve(process.env.INIT_CWD ?? "", process.argv[2])
  : resolve(process.env.HREFSCOPE_DATA || "../shared/data", "links/pages.json");
const pages = readPages(file);
const count = pages.reduce((sum, { links }) => sum + links.length, 0);

/** Microseconds per link for one pass over all pages. */
function time(name: keyof typeof WORK): number {
  const started = performance.now();
  for (const page of pages) WORK[name](page);
  return ((performance.now() - started) * 1000) / count;
}

const rounds = Array.from({ length: WARM_UP + ROUNDS }, (_, round) =>
  // Who goes first alternates, so that neither always inherits the other's garbage.
  PAIRS.map(([ours, peer]) =>
    round % 2 === 0 ? { ours: time(ours), peer: time(peer) } : { peer: time(peer), ours: time(ours) },
  ),
);

const rounded = (value: number) => Number(value.toPrecision(3));
console.log(`${count.toLocaleString("en-US")} links, median of ${ROUNDS} rounds, Node ${process.version}`);
console.table(
  PAIRS.map(([work, peer], index) => {
    const all = rounds.flatMap((round) => round[index] ?? []);
    const warm = all.slice(WARM_UP);
    return {
      work,
      µs: rounded(median(warm.map((pair) => pair.ours))),
      peer,
      "peer, µs": rounded(median(warm.map((pair) => pair.peer))),
      "times as fast": rounded(median(warm.map((pair) => pair.peer / pair.ours))),
      "on the first, cold pass": rounded((all[0]?.peer ?? 0) / (all[0]?.ours ?? 1)),
    };
  }),
);
for (const name of ["Uri", "Url", "inspect"])
  console.log(`Importing only ${name}: ${((await gzippedSizeOf(name)) / 1000).toFixed(1)} kB gzipped`);
