// Long inputs for bench/linearity.ts. Each is a function of its length.

import { pathToFileURL } from "node:url";

// What is measured is the build that ships.
const built = (path: string) => import(pathToFileURL(`dist/core/${path}.js`).href);
const core: typeof import("../core/index.ts") = await built("index");
const { linksInHtml }: typeof import("../core/links/html/read.ts") = await built("links/html/read");
const { linksInText }: typeof import("../core/links/file.ts") = await built("links/file");
const { readAs }: typeof import("../core/parsers/index.ts") = await built("parsers/index");
const { PARSER_IDS }: typeof import("../core/parsers/catalog.ts") = await built("parsers/catalog");
const { Page }: typeof import("../core/page/page.ts") = await built("page/page");
const { analyzeHost, canonicalize, DataUri, InvalidUrlError, inspect, maskPasswords, Path, Query, Uri, Url } = core;

type Run = (length: number) => string;

export interface Case {
  readonly subject: string;
  readonly name: string;
  readonly input: Run;
  readonly work: (input: string) => unknown;
}

const repeated = (unit: string) => (length: number) => unit.repeat(length / unit.length);
const numbered = (unit: (index: number) => string) => (length: number) =>
  Array.from({ length: length / unit(0).length }, (_, index) => unit(index)).join("");
const id = (index: number) => (index % 36 ** 4).toString(36).padStart(4, "0");

const RUNS: Record<string, Run> = {
  ...Object.fromEntries(["@", "%", "../", "/", "&", ":", ".", "\\", "a"].map((unit) => [unit, repeated(unit)])),
  spaces: repeated(" "),
  // Two combining classes in the wrong order, which normalization has to sort.
  marks: repeated("\u0301\u0323"),
  CJK: numbered((index) => String.fromCharCode(0x4e00 + (index % 20_000))),
  "distinct pairs": numbered((index) => `${id(index * 7919)}=a/b.c&`),
};

/** The run takes the place of "*". */
const COMPONENTS = [
  "a*a://h.example/",
  "https://a*a@h.example/",
  "https://u:a*a@h.example/",
  "https://a*a.example/",
  "x://a*a/",
  "https://h.example:1*1/",
  "https://h.example/a/*a",
  "x:a*a",
  "https://h.example/?a*a",
  "https://h.example/#a*a",
  "a/*a",
];

/** Runs and places that the checks for broken links, secrets and wrappers look at. */
const FAULT_RUNS: Record<string, Run> = Object.fromEntries(
  [
    "%20",
    ")",
    '"',
    "<",
    "#",
    ",",
    "?",
    "[.]",
    "{{",
    "<?=",
    "&amp;",
    "amp;",
    "http://",
    "/undefined",
    "&password=a",
    "?a=b",
    "%26pwd%3Dabcdef",
    "&u=http://a.b",
    "?u=http://a.b/",
    "view-source:",
    "%25",
    "*",
    "a@b.c,",
    "a.",
    " ",
  ].map((unit) => [unit, repeated(unit)]),
);
const FAULT_FRAMES = [
  "*https://h.example/",
  "https://h.example/a*",
  "https://h.example/?a=*",
  "https://h*/",
  "mailto:*",
  "data:,*",
  "https://www.google.com/url?q=http://a/*",
  "https://urldefense.com/v3/__http://a/*__;AAAA",
  "https://web.archive.org/web/*",
  "https://r.search.yahoo.com/*",
  "https://www.bing.com/ck/a?*",
];

/** Makes each list of domains a new one, which no cache can answer for. */
let lists = 0;

const BASE = "https://page.example/a/b?c";

/** A refusal is an answer too, and must be as quick. */
function orRefusal(work: Case["work"], refusal: new (...values: never[]) => Error): Case["work"] {
  return (input) => {
    try {
      return work(input);
    } catch (error) {
      if (error instanceof refusal) return error;
      throw error;
    }
  };
}

const canonical = orRefusal((input) => canonicalize(input, { preset: "dedupe", base: BASE }), InvalidUrlError);
const joined = orRefusal((input) => Path.parse(input)?.withAppended("a").join(input).segments, RangeError);
const judged = (input: string) =>
  maskPasswords(inspect(input, { base: BASE, text: "www.example.com", rules: [{ action: "ignore", url: "*a*a*b" }] }));
const readList = (input: string) => linksInText(input, { address: BASE, format: "list" });

/** Reads a file and judges each of its links, as the command and the playground do. */
function scan(markup: string, address = BASE): unknown {
  const page = new Page(address);
  return linksInHtml(markup, address).map(({ links, context }) =>
    Array.from(page.judge(links, context), ([, report]) => maskPasswords(report).severity),
  );
}

function everyRun(subject: string, frames: readonly string[], work: Case["work"], runs = RUNS): Case[] {
  return frames.flatMap((frame) =>
    Object.entries(runs).map(([name, run]) => ({
      subject,
      name: `${name} in ${frame}`,
      input: (length: number) => frame.split("*").join(run(length)),
      work,
    })),
  );
}

const halves = (first: Run, second: Run) => (length: number) => first(length / 2) + second(length / 2);
const inside = (before: string, run: Run, after: string) => (length: number) => before + run(length) + after;
const letters = repeated("a");
const attributes = numbered((index) => ` a${id(index)}`);
const links = numbered((index) => `<a href=${id(index)}>x</a>`);

/** Markup in which one part could multiply the cost of another. */
const MARKUP: Record<string, Run> = {
  links,
  "links to distinct hosts": numbered((index) => `<a href=//é${id(index)}.example>x</a>`),
  "anchors, and links to them": numbered((index) => `<a id=${id(index)} href=#${id(index * 7)}>x</a>`),
  "slotted links": halves(
    inside("<p><template shadowrootmode=open>", repeated("<a href=x><slot></slot></a>"), "</template>"),
    repeated("<b>x</b>"),
  ),
  "candidates of one srcset": inside(
    '<img srcset="',
    numbered((index) => `${id(index)} 2x,`),
    '">',
  ),
  "attributes of one tag": inside("<a href=x", attributes, ">"),
  "attributes of a form, then its buttons": halves(inside("<form", attributes, ">"), repeated("<input formaction=x>")),
  "attributes of a MathML tag, then children": halves(
    inside("<math><annotation-xml", attributes, ">"),
    repeated("<x></x>"),
  ),
  "attributes added to the body": numbered((index) => `<body a${id(index)}>`),
  "unclosed elements": repeated("<div>"),
  "unclosed formatting elements": numbered((index) => `<p><b id=${id(index)}>x</p>`),
  "a long unclosed link, then paragraphs": halves(inside("<p><a href=", letters, ">"), repeated("<p>x")),
  "misnested formatting elements": repeated("<b><p>x</b></p>"),
  "text inside a table": inside("<table>", repeated("x<br>"), ""),
  "a long base, then links": halves(inside("<base href=/", letters, "/>"), links),
  "a base with a long password, then links": halves(inside("<base href=//u:", letters, "@h.example>"), links),
  "a base with a long host, then links": halves(inside("<base href=//", repeated("a."), "example>"), links),
  "a long base, then frames": halves(
    inside("<base href=/", letters, "/>"),
    repeated('<iframe srcdoc="<base href=x>"></iframe>'),
  ),
};

/** The start of a file of each format, and the units that are repeated after it. */
const FILE_STARTS: Record<string, readonly string[]> = {
  "a.html": ["", "<p>", "<a href=x>", "<style>"],
  "a.xml": ["<a>", "<!DOCTYPE a [", "<rss><description>"],
  "a.md": [""],
  "a.css": ["", "a{b:"],
  "a.har": ['{"log":{"entries":['],
  "a.eml": [
    "From: a\n",
    "Content-Type: multipart/mixed; boundary=b\n\n",
    "Content-Transfer-Encoding: quoted-printable\n\n",
  ],
  "a.csv": [""],
  "a.jsx": [""],
  "a.txt": ["See this: "],
  "no name": [""],
};
const FILE_UNITS = [
  ...`< <a <a> </a> <!-- <? <![CDATA[ & &a; &lt;a&gt; [ ]( [a](b) [a][b] * \` { {{ ={ ( ) url( url(a) " , ; = \\ a. www. a[.] http:// http://a.b) <noscript> <base/href=a>`.split(
    " ",
  ),
  ...[
    " ",
    "\n",
    "\r",
    "--b\n\n",
    "a: b\n",
    "[a]: b\n",
    "> ",
    '<!ENTITY a "',
    "<link>/a</link>",
    '{"request":{"url":"http://a.b/"}},',
    "http://a.b ",
  ],
];

export const CASES: readonly Case[] = [
  ...everyRun("Uri", COMPONENTS, (input) => Uri.parse(input, new Uri(BASE))?.toString()),
  ...everyRun("Url", COMPONENTS, (input) => Url.parse(input, new Url(BASE))?.toUnicodeString()),
  ...everyRun("inspect", COMPONENTS, (input) => inspect(input, { base: BASE })),
  ...everyRun("inspect: faults", FAULT_FRAMES, judged, FAULT_RUNS),
  ...everyRun("inspect: base", COMPONENTS, (base) => inspect("../a b", { base })),
  ...everyRun("inspect: text", COMPONENTS, (text) => inspect("https://h.example/", { text })),
  ...everyRun("inspect: protect", ["a*a.example", "https://a*a@h.example/"], (entry) =>
    inspect("https://h.example/", { protect: [entry, `${lists++}.example`] }),
  ),
  ...everyRun("readAs", [...COMPONENTS, "jar:*!/", "mailto:*", "*"], (input) =>
    PARSER_IDS.map((parser) => readAs(parser, input)),
  ),
  ...everyRun("maskPasswords", COMPONENTS, (input) => maskPasswords(inspect(`${input}?//u:p@h`, { base: BASE }))),
  ...everyRun("canonicalize", COMPONENTS, canonical),
  ...everyRun("analyzeHost", ["a*a.example", "xn--a*a.example", "[1*1]", "1*1"], (host) => analyzeHost(host)),
  ...everyRun("Query", ["a*a=b", "a=b*b", "a[*]=b"], (input) => new Query(input).toSorted().toObject()),
  ...everyRun("Path", ["/a/*a", "a.*"], joined),
  ...everyRun("DataUri", ["data:a/b;c=*d,", "data:,a*a", "data:;base64,a*a"], (input) => DataUri.parse(input)?.text()),
  ...everyRun("List reader", ["x:*a", "x:a\n*a\n"], readList),
  ...everyRun(
    "HTML reader",
    ['<a href="*">', "<a href=x>a*a", '<img srcset="a*a">', '<a ping="a*a">', '<meta http-equiv=refresh content="0*">'],
    (markup) => linksInHtml(markup, BASE),
  ),
  { subject: "List reader", name: "lines", input: repeated("x:a\r\n"), work: readList },
  ...Object.entries(FILE_STARTS).flatMap(([name, starts]) =>
    starts.flatMap((start) =>
      FILE_UNITS.map((unit) => ({
        subject: "Other formats",
        name: `${unit} after ${start} in ${name}`,
        input: inside(start, repeated(unit), ""),
        work: (text: string) =>
          linksInText(text, { address: BASE, name }).catch((error: Error) => {
            if (error.name !== "UnreadableFileError") throw error;
          }),
      })),
    ),
  ),
  ...Object.entries(MARKUP).map(([name, input]) => ({ subject: "Whole page", name, input, work: scan })),
  ...["/", "/?", "/#"].map((start) => ({
    subject: "Whole page",
    name: `a long address after ${start}, and links`,
    input: links,
    work: (markup: string) => scan(markup, `https://u:p@page.example${start}${letters(markup.length)}/`),
  })),
];
