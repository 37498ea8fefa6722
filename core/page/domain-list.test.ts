import { expect, test } from "vitest";
import { readDomainList } from "./domain-list.ts";

test.each([
  "a.example\nb.example\n",
  "# ours\r\na.example # the shop\r\n\r\nhttps://www.b.example/#top\r\na.example",
  'rank,domain\r1,"a.example"\r2,"*.b.example"',
  "a.example, b.example;",
  "1,a.example\n2,b.example",
  'Our sites\nOwner;Domain;Contact\n"Ada; Bo";a.example;ada@mail.example\n;b.example;',
])("%j names two domains", (text) => {
  expect(readDomainList(text)).toEqual({ domains: ["a.example", "b.example"], refused: [] });
});

test("what names no domain is given back with its line", () => {
  expect(readDomainList("a.example\nco.uk\n7").refused).toEqual([
    { entry: "co.uk", line: 2 },
    { entry: "7", line: 3 },
  ]);
});
