import { expect, test } from "vitest";
import { inspect } from "../../../core/index.ts";
import { anatomyOf } from "./pieces.ts";

function piecesOfHost(input: string) {
  const host = anatomyOf(inspect(input)).find(({ whatwg }) => whatwg.component === "host");
  return host?.pieces.map(({ start, end, fault }) => [input.slice(start, end), fault]);
}

test("marks a whole right-to-left word, and only the faulty letter of any other", () => {
  expect(piecesOfHost("https://مثال.example/a b")).toEqual([
    ["مثال", "warning"],
    [".example", null],
  ]);
  expect(piecesOfHost("https://bücher.example/a b")).toEqual([
    ["b", null],
    ["ü", "warning"],
    ["cher.example", null],
  ]);
});
