import { describe, expect, test } from "vitest";
import { parseHost } from "../whatwg/host/parse-host.ts";
import { Guard } from "./guard.ts";
import { protectedHost } from "./protected.ts";

const ascii = (host: string) => parseHost(host) ?? "";

function guardWith(...peers: string[]): Guard {
  const guard = new Guard("news.example");
  for (const peer of peers) guard.addPeer(ascii(peer));
  return guard;
}

describe("other domains of the page", () => {
  test.each(["will\u043ew-mill.org", "www.wíllow-mill.org", "will0w-mill.org", "willow-rnill.org"])(
    "%s imitates its peer, and not the other way round",
    (host) => {
      expect(guardWith("willow-mill.org").analyze(ascii(host)).imitates).toBe("willow-mill.org");
      expect(guardWith(host).analyze("willow-mill.org").risk).toBe("none");
    },
  );

  test.each(["wiilow-mill.org", "wilow-mill.org", "will0w-mill.net", "willow-mill.org.stats.example"])(
    "%s is too little against a peer",
    (host) => {
      expect(guardWith("willow-mill.org").analyze(host).risk).toBe("none");
    },
  );

  test("a later peer overturns an earlier verdict", () => {
    const guard = guardWith("other.example");
    const early = guard.analyze("will0w-mill.org");
    expect(guard.imitatesPeer(early)).toBe(false);
    expect(guard.addPeer("willow-mill.org")).toBe(true);
    expect(guard.addPeer("willow-mill.org")).toBe(false);
    expect(guard.imitatesPeer(early)).toBe(true);
  });

  test("among thousands that read alike, an imitation is still found", () => {
    const spell = (number: number) => number.toString(2).padStart(12, "0").replaceAll("0", "i").replaceAll("1", "l");
    const guard = guardWith(...Array.from({ length: 4096 }, (_, number) => `${spell(number)}.com`));
    expect(guard.analyze("111111111111.com").imitates).toMatch(/^[il]{12}\.com$/);
  });
});

test("a guard knows the listed, protected and own domains", () => {
  const guard = new Guard("www.news.example", ["bank.example"]);
  const hosts = ["www.paypal.com", "cdn.news.example", "bank.example", "other.example"];
  expect(hosts.map((host) => guard.knows(host))).toEqual([true, true, true, false]);
});

test.each([
  [" Bank.Example ", "bank.example"],
  ["*.bank.example", "bank.example"],
  ["www.bank.example.", "bank.example"],
  ["https://me@login.bank.example:8443/a?b", "login.bank.example"],
  ["bank.example/login", "bank.example"],
  ["bücher.de", "xn--bcher-kva.de"],
  ["co.uk", null],
  ["192.0.2.1", null],
  ["two words.example", null],
  ["", null],
])("the entry %j protects %j", (entry, host) => {
  expect(protectedHost(entry)).toBe(host);
});
