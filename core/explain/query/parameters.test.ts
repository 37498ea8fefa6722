import { expect, test } from "vitest";
import { inspect } from "../../inspect/inspect.ts";
import { maskPasswords } from "../../inspect/secrets/mask.ts";
import { plainText } from "./decode.ts";
import { openParameter, parametersOf } from "./parameters.ts";

const listsOf = (url, options = {}) => parametersOf(maskPasswords(inspect(url, options)), options.encoding, 3);
const decoded = (url, options) =>
  listsOf(url, options).map(({ parameters }) =>
    parameters.map(({ key, value }) => [plainText(key), value && plainText(value)]),
  );

test.each([
  ["https://h/?a+b=c%2B\td&e&f=", {}, '[[["a b","c+d"],["e",null],["f",""]]]'],
  ["https://h/?#top", {}, "[]"],
  ["https://h/#/search?q=1", {}, '[[["q","1"]]]'],
  ["https://h/#a=b?c", {}, '[[["a","b?c"]]]'],
  ["mailto:a@h?cc=b+c@h", {}, '[[["cc","b+c@h"]]]'],
  ["https://h:99999/?a=1", {}, '[[["a","1"]]]'],
  ["#top", { base: "https://h/?a=1" }, '[[["a","1"]]]'],
  ["https://h/?a=%E9é&b=%C3%A9#c=%E9", { encoding: "latin1" }, '[[["a","éé"],["b","é"]],[["c","%E9"]]]'],
  ["https://h/?a=%83A&b=%83", { encoding: "shift_jis" }, '[[["a","ア"],["b","%83"]]]'],
  ["https://h/?a=%1B$B$%22%1B(B", { encoding: "iso-2022-jp" }, '[[["a","あ"]]]'],
  ["wss://h/?a=%E9", { encoding: "latin1" }, '[[["a","%E9"]]]'],
])("reads %j with %j", (url, options, lists) => expect(decoded(url, options)).toEqual(JSON.parse(lists)));

test("marks trackers, gives spans in the input as written, and counts what it cuts", () => {
  const [{ parameters, count }] = listsOf(" https://h/?%75tm_id=1&&é=2&c&d&e");
  expect(parameters.map(({ tracker, span }) => [tracker, span.start, span.end])).toEqual([
    [true, 12, 22],
    [false, 24, 27],
    [false, 28, 29],
  ]);
  expect(count).toBe(5);
});

test.each([
  ["https%3A%2F%2Fada%3Asecret%40b.example%2F%3Fq%3D%2520%E9", "https://ada:secret@b.example/?q=%20%E9", ""],
  ["https%253A%252F%252Fb.example", "https://b.example", ""],
  ["%2Faccount", "/account", "https://h/?to=%2Faccount"],
])("opens %s", (value, url, base) => {
  const link = { url: `https://h/?to=${value}`, base: "" };
  const [{ source, parameters }] = listsOf(link.url);
  expect(JSON.stringify(parameters)).not.toContain("secret");
  expect(parameters[0].holdsUrl).toBe(true);
  expect(openParameter(link, source, parameters[0].span)).toEqual({ url, base });
});

test.each(["note:1", "12:30", "a/b", "/", ""])("%j is no URL", (value) => {
  expect(listsOf(`https://h/?a=${value}`)[0].parameters[0].holdsUrl).toBe(false);
});
