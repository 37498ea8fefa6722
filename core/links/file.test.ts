import { describe, expect, test } from "vitest";
import { LIMITS } from "../limits.ts";
import { linksInFile } from "./file.ts";
import { looksLikeHtml } from "./formats/detect.ts";

async function read(chunks, options = {}) {
  const result = { links: [], problems: [], encoding: "" };
  for await (const { links, problems, context } of linksInFile([chunks].flat(), { address: "", ...options })) {
    result.links.push(...links.map(({ url, line, column }) => `${line}:${column} ${url}`));
    result.problems.push(...problems.map(({ line, message }) => `${line}: ${message}`));
    result.encoding = context.encoding;
  }
  return result;
}

const utf16be = (text) => Buffer.from(text, "utf16le").swap16();
const SAVED = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => utf16be(`\ufeff${text}`),
  "UTF-16LE without a mark": (text) => Buffer.from(text, "utf16le"),
  "UTF-16BE without a mark": utf16be,
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  CR: (text) => Buffer.from(text.replaceAll("\n", "\r")),
};

describe.each(Object.entries(SAVED))("saved as %s", (_, save) => {
  test("HTML", async () => {
    const { links } = await read(save('<meta charset="utf-8">\n\n<A HREF="https://bücher.example/">x</A>\n'));
    expect(links).toEqual(["3:10 https://bücher.example/"]);
  });

  test("a list, wherever its chunks end", async () => {
    const padding = `# ${"-".repeat(20_000)}\n`;
    const bytes = save(`${padding}https://bücher.example/\n\n  /two \n#three`);
    const tail = [...bytes.subarray(-100)].map((byte) => Uint8Array.of(byte));
    const { links } = await read([bytes.subarray(0, 1), bytes.subarray(1, -100), ...tail]);
    expect(links).toEqual(["2:1 https://bücher.example/", "4:3 /two", "5:1 #three"]);
  });
});

test.each([
  '<meta charset="windows-1252">',
  '<META HTTP-EQUIV="Content-Type" CONTENT="text/html; charset=ISO-8859-1">',
  `<!-- <meta charset=koi8-r> ${"-".repeat(2000)} --><meta charset=latin1>`,
  '<?xml version="1.0" encoding="ISO-8859-1"?>',
])("obeys a declared charset (%#)", async (declaration) => {
  const result = await read(Buffer.from(`${declaration}\n<a href=/café>`, "latin1"));
  expect(result).toEqual({ links: ["2:9 /café"], problems: [], encoding: "windows-1252" });
});

test("reads a multi-byte legacy charset", async () => {
  const bytes = Buffer.concat([
    Buffer.from("<meta charset=shift_jis><a href=/"),
    Buffer.from([0x95, 0x5c]),
    Buffer.from(">"),
  ]);
  expect((await read(bytes)).links).toEqual(["1:33 /表"]);
});

test("does not guess an undeclared code page, reads the other links, and takes the encoding as an option", async () => {
  const bytes = Buffer.from("<p>déjà\n<a href=/café></a><a href=/plain>", "latin1");
  expect(await read(bytes)).toMatchObject({
    links: ["2:27 /plain"],
    problems: [expect.stringMatching(/^2: .*not valid UTF-8/)],
  });
  expect(await read(bytes, { encoding: "latin1" })).toMatchObject({
    links: ["2:9 /café", "2:27 /plain"],
    problems: [],
  });
});

test.each([
  [Uint8Array.of(255, 254, 0, 0, 60, 0, 0, 0), {}, "UTF-32"],
  [Uint8Array.of(137, 80, 78, 71, 0, 0, 0, 13, 0, 0), {}, "not text"],
  [Buffer.from("<meta charset=iso-2022-kr>"), {}, "refuse"],
  [Buffer.from("/a"), { encoding: "latin-99" }, "names no encoding"],
  [Array(65).fill(Buffer.alloc(1 << 20, " ")), { name: "big.HTML" }, "fileSize"],
])("refuses a file, and names the cause (%#)", (bytes, options, cause) =>
  expect(read(bytes, options)).rejects.toThrow(cause),
);

test("an empty file has no links", async () => expect((await read([])).links).toEqual([]));

test("holds no more of an endless line than it takes to refuse it", async () => {
  const { links } = await read([...Array(40).fill(Buffer.alloc(1 << 18, "a/")), Buffer.from("\n/next")]);
  expect(links[0].length).toBeGreaterThan(LIMITS.urlLength);
  expect(links[0].length).toBeLessThan(1.2 * LIMITS.urlLength);
  expect(links[1]).toBe("2:1 /next");
});

test.each([
  ["\n<!doctype html>", true],
  ['See <a href="x">this</a>', true],
  ["https://example.com/?q=<img src=x>", false],
  ["<https://example.com/>", false],
  ["example.com\nexample.org", false],
])("%j is HTML: %s", (text, expected) => expect(looksLikeHtml(text)).toBe(expected));
