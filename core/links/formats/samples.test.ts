import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { SAMPLES } from "../../../e2e/samples.ts";
import { readFile } from "../../testing/files.ts";

const bytesOf = (name) => readFileSync(`e2e/files/${name}`);
const textOf = (name) =>
  new TextDecoder(name === "utf16.csv" ? "utf-16le" : "utf-8").decode(bytesOf(name)).replaceAll("\r\n", "\n");
const verdicts = ({ links, problems }) => [...links.map(({ url, code }) => `${url} ${code ?? ""}`.trim()), ...problems];

const SAVED = {
  "with a mark": (text) => `\ufeff${text}`,
  "in UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "in UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "with CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "with CR": (text) => text.replaceAll("\n", "\r"),
  gzipped: (text) => gzipSync(text),
};

describe.each(Object.entries(SAMPLES))("%s", (name, expected) => {
  test("gives its links", async () => expect(verdicts(await readFile(name, bytesOf(name)))).toEqual(expected));

  test("gives them without its name", async () =>
    expect(verdicts(await readFile("-", bytesOf(name)))).toEqual(expected));

  test.each(Object.keys(SAVED))("gives them at the same places %s", async (way) => {
    const places = ({ links }) => links.map(({ line, column }) => `${line}:${column}`);
    const result = await readFile(name, SAVED[way](textOf(name)));
    expect(verdicts(result)).toEqual(expected);
    expect(places(result)).toEqual(places(await readFile(name, textOf(name))));
  });

  test.skipIf(/base64|^mime-(?!split)|^link-header/.test(name))("places each link at its first character", async () => {
    const lines = textOf(name).split("\n");
    for (const { url, line, column } of (await readFile(name, bytesOf(name))).links)
      expect(lines[line - 1][column - 1], url).toBe(name === "base-srcdoc.html" && url !== "/assets/" ? "<" : url[0]);
  });

  test("never throws when it is cut short", async () => {
    const text = textOf(name);
    for (let length = 0; length < text.length; length += 7)
      expect((await readFile(name, text.slice(0, length))).links.length).toBeLessThanOrEqual(expected.length + 1);
  });
});

test.each([
  ["sitemap.xml", "99999", "not well-formed XML"],
  ["feed.rss", "99999", "not well-formed XML"],
  ["requests.har", "99999", "JSON is damaged or cut short"],
  ["site.css", "99999", "damaged or cut short"],
  ["crawl.csv", "99999", "quote in this row"],
  ["page.mhtml", "99999", "cut short"],
  ["select.html", "</option", "cut short"],
])("%s, cut short, says so and keeps its links", async (name, mark, message) => {
  const text = textOf(name);
  const { links, problems } = await readFile(name, text.slice(0, text.indexOf(mark) + 3));
  expect(problems).toEqual([expect.stringContaining(message)]);
  expect(links.map(({ code }) => code)).toContain("lookalike-host");
});

test("a base counts only where a browser obeys it", async () => {
  const last = async (name) => (await readFile(name, bytesOf(name), { address: "https://garden.example/" })).links;
  expect((await last("base-shadow.html")).at(-1).href).toBe("https://garden.example/x");
  expect((await last("base-two.html")).map(({ code, href }) => code ?? href).slice(1)).toEqual([
    "https://other.example/",
    "https://garden.example/a/x",
  ]);
  expect((await last("base-srcdoc.html")).map(({ href }) => href).slice(1)).toEqual([
    "https://garden.example/assets/sub/",
    "https://garden.example/assets/sub/x",
  ]);
});

test("a button belongs to the form that it names, or that was open", async () => {
  const { links } = await readFile("a.html", bytesOf("form-owner.html"), { address: "http://garden.example/" });
  expect(links.filter(({ attribute }) => attribute === "formaction").map(({ code }) => code)).toEqual(
    Array(3).fill("insecure-form"),
  );
});
