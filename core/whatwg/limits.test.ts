import { describe, expect, test } from "vitest";
import { LIMITS } from "../limits.ts";
import { attempt } from "../testing/oracle.ts";
import { thrownBy } from "../testing/thrown.ts";
import { InvalidUrlError } from "./error.ts";
import { Url } from "./url.ts";

function expectLimit(action, name) {
  const error = thrownBy(action);
  expect(error).toBeInstanceOf(InvalidUrlError);
  expect(error.message).toContain(name);
  expect(error.message.length).toBeLessThan(200);
}

describe("urlLength", () => {
  const longest = "data:,".padEnd(LIMITS.urlLength, "a");

  test("is 2 MiB, and a URL of that length parses", () => {
    expect(new Url(longest).toString()).toHaveLength(2 ** 21);
  });

  test("past it, parse gives null and the constructor and withers name the limit", () => {
    expect(Url.parse(`${longest}a`)).toBeNull();
    expectLimit(() => new Url(`${longest}a`), "urlLength limit of 2,097,152");
    expectLimit(() => new Url("x:a").withQuery(`${longest}a`), "urlLength");
  });
});

describe("idnaHostLength", () => {
  const longest = "ü".repeat(LIMITS.idnaHostLength);

  test("a host of that length parses", () => {
    expect(new Url(`https://${longest}/`).asciiHost).toMatch(/^xn--tda+$/);
  });

  test("past it, parse gives null and the constructor and withers name the limit", () => {
    expect(Url.parse(`https://${longest}a/`)).toBeNull();
    expectLimit(() => new Url(`https://${longest}a/`), "idnaHostLength limit of 2,048");
    expectLimit(() => new Url(`https://${encodeURIComponent(longest)}a/`), "idnaHostLength");
    expectLimit(() => new Url("https://example.com/").withHost(`${longest}a`), "idnaHostLength");
  });

  test("hosts that need no IDNA are not bound by it", () => {
    const punycode = `xn--tda${"a".repeat(LIMITS.idnaHostLength)}`;
    expect(new Url(`https://${punycode}/`).unicodeHost).toBe(punycode);
    expect(new Url(`x://${longest}a/`).asciiHost).toBe(`${encodeURIComponent(longest)}a`);
  });
});

describe("a run that fills the longest URL does not overflow the stack", () => {
  /** The outcome is the length of the serialization for a given count of units, or the fatal error. */
  test.each([
    ["", "a", ":", (count) => count + 1],
    ["", " ", "x:", () => 2],
    ["x:", "a\t", "a", (count) => count + 3],
    ["http:", "/", "h", () => 9],
    ["http://", "@", "h", (count) => 3 * (count - 1) + 10],
    ["http://", ":", "@h", (count) => 3 * (count - 1) + 11],
    ["http://", "a.", "a", (count) => 2 * count + 9],
    ["http://", "%61", "", (count) => count + 8],
    ["http://", "0", "", () => 15],
    ["http://", "1.", "1", "IPv4-too-many-parts"],
    ["http://", "\u0301", "", "domain-to-ASCII"],
    ["http://[", ":", "]", "IPv6-multiple-compression"],
    ["http://h:", "0", "", () => 11],
    ["x://", "%", "", (count) => count + 4],
    ["http://h", "/", "", (count) => count + 8],
    ["http://h", "\\", "", (count) => count + 8],
    ["http://h/", "../", "", () => 9],
    ["http://h/", "%41", "", (count) => 3 * count + 9],
    ["http://h/?", "&", "", (count) => count + 10],
    ["http://h/?", "中", "", (count) => 9 * count + 10],
    ["http://h/#", "😀", "", (count) => 12 * count + 10],
  ])("%j, then %j repeated, then %j", (head, unit, tail, outcome) => {
    const count = Math.floor((LIMITS.urlLength - head.length - tail.length) / unit.length);
    const { url, errors } = attempt(() => new Url(head + unit.repeat(count) + tail));
    if (typeof outcome === "string") expect(errors.at(-1)).toMatchObject({ type: outcome, fatal: true });
    else expect(url.toUnicodeString().length).toBe(outcome(count));
  });
});
