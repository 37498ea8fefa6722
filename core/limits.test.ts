import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Guard } from "./host/guard.ts";
import { LIMITS } from "./limits.ts";

test("docs/limits.md lists each limit with its value", () => {
  const rows = readFileSync("docs/limits.md", "utf8").matchAll(/^\| `(\w+)` +\| +([\d,]+) /gm);
  const listed = Array.from(rows, ([, name, value]) => [name, Number(value.replaceAll(",", ""))]);
  expect(listed.sort()).toEqual(Object.entries(LIMITS).sort());
});

test("past peerDomains, a page's earlier domains and the listed ones are still guarded", () => {
  const guard = new Guard(null);
  guard.addPeer("early-shop.com");
  for (let count = 1; count < LIMITS.peerDomains; count++) guard.addPeer(`site${count}.com`);
  expect(guard.addPeer("late-shop.com")).toBe(false);
  const imitated = (host) => guard.analyze(new URL(`https://${host}`).host).imitates;
  expect(["e\u0430rly-shop.com", "p\u0430ypal.com", "l\u0430te-shop.com"].map(imitated)).toEqual([
    "early-shop.com",
    "paypal.com",
    null,
  ]);
});
