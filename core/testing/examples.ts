import { readFileSync } from "node:fs";

/** The JavaScript examples of a page of the docs, each with its line. */
export function examplesIn(page: string): [line: number, code: string][] {
  const text = readFileSync(page, "utf8");
  return [...text.matchAll(/^```js\n(.*?)^```/gms)].map(({ 1: code = "", index }) => [
    text.slice(0, index).split("\n").length,
    code,
  ]);
}

/** A line `expression; // => value` must give that value, and `expression; // throws Name` an error of that name. */
export function runExample(code: string, api: object, expect: unknown): void {
  const body = code
    .replace(/^import (\{[^}]*\}) from "hrefscope(?:\/parsers)?";/gm, "const $1 = api;")
    .replace(/^(\S.*);\s+\/\/ => (.*)$/gm, "expect($1).toEqual($2);")
    .replace(/^(\S.*);\s+\/\/ throws (\w+).*$/gm, 'expect(() => $1).toThrow(expect.objectContaining({ name: "$2" }));');
  new Function("api", "expect", `"use strict"; ${body}`)(api, expect);
}
