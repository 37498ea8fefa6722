// Scans a file of each format that is far past the limit on links or on elements, with a small heap. docs/performance.md has the figures.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { PEAK } from "./statistics.ts";

const SIZE = 55_000_000;
const URL = "https://a.example/b";
const MAIL = "From: a@a.example\nContent-Type: text/";

/** Each file's name, its start, and what it repeats. */
const FILES = [
  ["tidy.html", "", '<a href="b">a</a>\n'],
  ["untidy.html", "<b><p>", "<p><a href=b>a</a></b>"],
  ["srcset.html", '<img srcset="', "b, ".repeat(SIZE / 4).concat('">')],
  ["one-paragraph.md", "", "[a](b) "],
  ["images.md", "", "![a](b) "],
  ["list.md", "", "- [a](b)\n"],
  ["table.md", "|a|\n|-|\n", "|[a](b)|\n"],
  ["rows.csv.gz", "", "/b,a\n"],
  ["rules.css", "", "a{b:url(b)}"],
  ["sitemap.xml", "<urlset>", `<url><loc>${URL}</loc></url>`],
  ["feed.rss", "<rss>", "<description>&lt;a href=b&gt;a&lt;/a&gt;</description>"],
  ["requests.har", '{"log":{"entries":[', `{"request":{"url":"${URL}#"}},`],
  ["text.eml", `${MAIL}plain\n\n`, `${URL} ${URL} ${URL}\n`],
  ["html.eml", `${MAIL}html\n\n`, "<a href=b>a</a> <a href=b>a</a> <a href=b>a</a>\n"],
  ["mailbox.mbox", "", `From a b\n${MAIL}plain\n\n${URL}\n\n`],
  ["template.vue", "", '<a href="b">{{ a }}</a>\n'],
  ["code.php", "<?php\n", `echo '<a href="b">a</a>';\n`],
  ["elements.html", "<b><p></b>", '<div class="a b"><i>a b</i> c</div>\n'],
  ["attributes.html", "", "<i id=a b c d e f g h i j k l m n o p></i>"],
  ["elements.xml", "<a>", '<b c="de">fg</b>\n'],
  ["elements.vue", "", '<a :href="b">a</a>\n'],
] as const;

const folder = mkdtempSync(join(tmpdir(), "hrefscope-"));
const rows = FILES.filter(([name]) => name.includes(process.argv[2] ?? "")).map(([name, start, unit]) => {
  // A recording lists each URL once, so "#" stands for a number that makes them differ.
  const text = start + unit.repeat(SIZE / unit.length).replace(/#/g, (_, offset) => String(offset % 1e8));
  writeFileSync(join(folder, name), name.endsWith(".gz") ? gzipSync(text) : text);
  const started = performance.now();
  const args = ["--max-old-space-size=700", "--import", PEAK, "dist/core/cli/main.js", "scan", join(folder, name)];
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  return {
    file: name,
    seconds: Number(((performance.now() - started) / 1000).toFixed(1)),
    "peak, MB": Math.round(Number(stderr.trim().split("\n").at(-1)) / 1024),
    read: /^[\d,]+ links/m.exec(stdout)?.[0] ?? "FAILED",
    limit: /.*?(\w+) limit.*\n+\d+$/.exec(stderr.trim())?.[1],
  };
});
rmSync(folder, { recursive: true });
console.table(rows);
