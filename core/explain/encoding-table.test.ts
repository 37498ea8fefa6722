import { expect, test } from "vitest";
import { parseURL, serializeURL } from "whatwg-url";
import { ENCODING_GROUPS, encodingCell, tripletsOf } from "./encoding-table.ts";

const [rfc3986, special, other] = ENCODING_GROUPS;
const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
const PUNCTUATION = ASCII.filter((character) => /[ -~]/.test(character) && !/[a-z\d]/i.test(character));

const cell = (character, group, label) =>
  encodingCell(
    character,
    group.columns.find((column) => column.label === label),
  );
const treated = (treatment, group, label) =>
  PUNCTUATION.filter((character) => cell(character, group, label).treatment === treatment).join("");

test.each([
  ["userinfo", "!$&'()*+,-.:;=_~", "#/?"],
  ["host", "!$&'()*+,-.;=_~", "#/:?@"],
  ["path", "!$&'()*+,-./:;=@_~", "#?"],
  ["query", "!$&'()*+,-./:;=?@_~", "#"],
  ["fragment", "!$&'()*+,-./:;=?@_~", ""],
])("RFC 3986 keeps in a %s what its grammar lists, and encodes nothing", (label, kept, delimiters) => {
  expect(treated("kept", rfc3986, label)).toBe(kept);
  expect(treated("delimiter", rfc3986, label)).toBe(delimiters);
  expect(treated("encoded", rfc3986, label)).toBe("");
});

test.each([
  ["userinfo", special, ' ";<=>@[]^`{|}', "#/?\\"],
  ["host", special, "", "#/:?@\\"],
  ["path", special, ' "<>^`{}', "#?"],
  ["query", special, " \"'<>", "#"],
  ["fragment", special, ' "<>`', ""],
  ["host", other, "", "#/:?@"],
  ["query", other, ' "<>', "#"],
  ["opaque path", other, "", "#?"],
])("WHATWG encodes in a %s what its percent-encode set holds (%#)", (label, group, encoded, delimiters) => {
  expect(treated("encoded", group, label)).toBe(encoded);
  expect(treated("delimiter", group, label)).toBe(delimiters);
});

test.each([
  ["\t", special, "path", "dropped", "", "invalid-URL-unit"],
  ["\t", rfc3986, "path", "rejected", null, null],
  ["\\", special, "path", "rewritten", "/", "invalid-reverse-solidus"],
  ["\\", other, "path", "kept", "\\", "invalid-URL-unit"],
  ["%", special, "query", "kept", "%", "invalid-URL-unit"],
  ["%", special, "host", "rejected", null, null],
  ["$", special, "path", "kept", "$", null],
  ["A", rfc3986, "host", "rewritten", "a", null],
  ["A", other, "host", "kept", "A", null],
  ["a", special, "userinfo", "kept", "a", null],
  ["@", special, "userinfo", "encoded", "%40", "invalid-credentials"],
  ["é", special, "host", "rewritten", "xn--xy-bja", null],
  ["é", other, "host", "encoded", "%C3%A9", null],
  ["\u00ad", special, "host", "dropped", "", null],
  ["\ud800", special, "path", "encoded", "%EF%BF%BD", "invalid-URL-unit"],
])("%j is classed by what the parser did (%#)", (character, group, label, treatment, written, softError) => {
  expect(cell(character, group, label)).toMatchObject({ treatment, written, softError });
});

test("every WHATWG cell rests on the result that the reference parser gives", () => {
  for (const column of [...special.columns, ...other.columns]) {
    for (const character of [...ASCII, "é", "😀"]) {
      const { input, href } = encodingCell(character, column);
      const record = parseURL(input);
      expect(href, input).toBe(record && serializeURL(record));
    }
  }
});

test("any character has triplets", () => {
  expect(["a", "\n", "é", "😀", "\u2028"].map(tripletsOf)).toEqual([
    "%61",
    "%0A",
    "%C3%A9",
    "%F0%9F%98%80",
    "%E2%80%A8",
  ]);
});
