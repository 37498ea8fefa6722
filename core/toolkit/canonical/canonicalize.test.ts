import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { areEquivalent, canonicalize, DataUri, fingerprint, TRACKING_PARAMETERS, Uri, Url } from "../../index.ts";
import { LIMITS } from "../../limits.ts";
import { describeWithData } from "../../testing/data.ts";
import { SchemeRegistry } from "../schemes/registry.ts";

const DEDUPE = { preset: "dedupe" };
const named = (name) => expect.objectContaining({ name });

describe("by default", () => {
  test.each([
    ["HTTP://Example.COM:80", "http://example.com/"],
    ["https://example.com:/a/./b/../%7e%c3%a9?%41=%2f#%7E", "https://example.com/a/~%C3%A9?A=%2F#~"],
    ["https://Bücher.example/ü", "https://xn--bcher-kva.example/%C3%BC"],
    [" https:\\\\shop.example\\@files.example/a b\n", "https://shop.example/@files.example/a%20b"],
    ["http://0x7f.1/", "http://127.0.0.1/"],
    ["https://example.com/%%32%65%%32%65/a|b", "https://example.com/%252e%252e/a%7Cb"],
    ["HTTP://Example.com:99999/a/../%62", "http://example.com:99999/b"],
    ["x://[v1.A]", "x://[v1.a]/"],
    ["//B%C3%BCcher.example/a/../b", "//xn--bcher-kva.example/b"],
    ["../%7ea/./é?k[0]=1", "../~a/./%C3%A9?k[0]=1"],
    ["/a/..//evil.example", "/.//evil.example"],
    ["file://localhost:/a", "file:///a"],
  ])("%j becomes %s", (input, canonical) => expect(canonicalize(input)).toBe(canonical));

  test.each([
    "https://example.com/a%2Fb//c/?b=1&a&a=&&b=1&q=a+b%20c%2B&k[1]=%FF&k%5B0%5D=&utm_source=x#a#b",
    "https://example.com/?#",
    "https://Ada:Secret@example.com./A",
    "data:text/plain,a/../b c",
    "///evil.example/../good.example",
    "http:/xn--a_%20/../evil.example",
    "",
  ])("%j stays", (input) => expect(canonicalize(input)).toBe(input));

  test("resolves against a base, as browsers do or else as RFC 3986 does", () => {
    expect(canonicalize("..\\b c", { base: new Url("https://example.com/x/y/") })).toBe("https://example.com/x/b%20c");
    expect(canonicalize(new Uri("../b"), { base: "http://h:99999/x/y/" })).toBe("http://h:99999/x/b");
    expect(canonicalize("a", { base: " https://example.com " })).toBe("https://example.com/a");
    expect(() => canonicalize("///a%20b/../evil.example", { base: "https://h/" })).toThrow(named("InvalidUrlError"));
  });

  test("knows the default ports of a registry", () => {
    const schemes = new SchemeRegistry({ redis: { defaultPort: 6379 } });
    expect(canonicalize("redis://cache:6379/0", { schemes })).toBe("redis://cache/0");
  });
});

describe("each lossy step is its own option", () => {
  const input = "https://h/a//b/?z=1&&z=1&UTM_x=1&k[1]=b&k[0]=a#";
  test.each([
    ["dropTrackers", "https://h/a//b/?z=1&&z=1&k[1]=b&k[0]=a#"],
    ["dropEmptyPairs", "https://h/a//b/?z=1&z=1&UTM_x=1&k[1]=b&k[0]=a#"],
    ["dropDuplicatePairs", "https://h/a//b/?z=1&&UTM_x=1&k[1]=b&k[0]=a#"],
    ["dropIndices", "https://h/a//b/?z=1&&z=1&UTM_x=1&k%5B%5D=a&k%5B%5D=b#"],
    ["sortQuery", "https://h/a//b/?&UTM_x=1&k[0]=a&k[1]=b&z=1&z=1#"],
    ["dropEmptySegments", "https://h/a/b/?z=1&&z=1&UTM_x=1&k[1]=b&k[0]=a#"],
    ["dropTrailingSlash", "https://h/a//b?z=1&&z=1&UTM_x=1&k[1]=b&k[0]=a#"],
    ["dropEmptyFragment", "https://h/a//b/?z=1&&z=1&UTM_x=1&k[1]=b&k[0]=a"],
  ])("%s", (name, canonical) => expect(canonicalize(input, { [name]: true })).toBe(canonical));

  test("the preset takes them all, unless one is given", () => {
    expect(canonicalize(input, DEDUPE)).toBe("https://h/a/b?k%5B%5D=a&k%5B%5D=b&z=1");
    expect(canonicalize(input, { ...DEDUPE, sortQuery: false })).toBe("https://h/a/b?z=1&k%5B%5D=a&k%5B%5D=b");
  });

  test.each([
    ["/?ref=a&gclid&fbclid=b&%75tm_id=c", "/"],
    ["/?referrer=a&x=utm_source", "/?referrer=a&x=utm_source"],
    ["/?b=2&a=&b=1&a&=&b=2", "/?a&b=2&b=1"],
    ["/?size=&q=0&&t=YQ==&=x", "/?q=0&t=YQ=="],
    ["urn:ab:c?=z=1&a=2", "urn:ab:c?=z=1&a=2"],
    ["https://h/a?size=", "https://h/a"],
    ["/?a=b=c&a%3Db=c&a=b%3Dc", "/?a=b=c&a%3Db=c"],
    ["/?a%20c=1&a+b=2&a%2Ba=3", "/?a+b=2&a%20c=1&a%2Ba=3"],
    ["/?k[10]=c&k%5b2%5d=b&k[01]=a", "/?k%5B%5D=a&k%5B%5D=b&k%5B%5D=c"],
    ["/?k[2]=a&k[1]=b&k[0]=a", "/?k%5B%5D=a&k%5B%5D=b"],
    ["/?k[]=a&k%5B%5D=a", "/?k%5B%5D=a"],
    ["/?k[1][x]=b&k[0][x]=a&v=[0]", "/?k%5B%5D%5Bx%5D=a&k%5B%5D%5Bx%5D=b&v=%5B0%5D"],
    ["/?%FF=1&%FE=1&q=a+b&q=a%20b", "/?q=a+b&%FE=1&%FF=1"],
    ["https://h///?#top", "https://h/#top"],
    ["blob:https://h/id/", "blob:https://h/id/"],
    ["javascript:a?b&&a:c", "javascript:a?b&&a:c"],
  ])("%s becomes %s", (link, canonical) => expect(canonicalize(link, DEDUPE)).toBe(canonical));

  test("sorts indices by number, and takes another list of trackers", () => {
    expect(canonicalize("?k[10]&k[2]", { sortQuery: true })).toBe("?k[2]&k[10]");
    const dropTrackers = [...TRACKING_PARAMETERS.filter((key) => key !== "ref"), "s.*"];
    expect(canonicalize("?ref=1&s.id=2&sxid=3&gclid=4", { dropTrackers })).toBe("?ref=1&sxid=3");
  });

  test("takes very many pairs or segments", () => {
    const pairs = Array.from({ length: 100_000 }, (_, index) => `k[${99_999 - index}]=${99_999 - index}`);
    expect(canonicalize(`?${pairs.join("&")}`, DEDUPE)).toBe(
      `?${pairs.map((_, index) => `k%5B%5D=${index}`).join("&")}`,
    );
    expect(canonicalize(`/a${"/".repeat(250_000)}b`, { dropTrailingSlash: true })).toHaveLength(250_003);
  });
});

describe("hooks", () => {
  test("see canonical components, and their results are made canonical", () => {
    const hooks = { scheme: () => "HTTPS", host: (host) => host.replace("www.b", "Bü"), fragment: () => null };
    expect(canonicalize("http://WWW.B.example:443/#a", { hooks })).toBe("https://xn--b-eha.example/");
    expect(canonicalize("x://H/a", { hooks: { query: (_, { host }) => host } })).toBe("x://h/a?h");
  });

  test("cannot reach into another component", () => {
    const hooks = { userInfo: () => "evil.example\\", path: () => "/a?b", query: () => "c#d" };
    expect(canonicalize("https://h/", { hooks })).toBe("https://evil.example%5C@h/a%3Fb?c%23d");
    for (const bad of [{ host: () => "a/b" }, { host: () => null }, { port: () => "1@a" }, { path: () => ".evil" }]) {
      expect(() => canonicalize("https://h/a", { hooks: bad })).toThrow(named("InvalidUriError"));
    }
  });
});

test.each([
  ["https://ada:secret@exa mple.com/", undefined, "InvalidUrlError"],
  ["not a url", undefined, "InvalidUriError"],
  ["a".repeat(LIMITS.urlLength + 1), undefined, "InvalidUrlError"],
  [`/${"é".repeat(LIMITS.urlLength / 4)}`, undefined, "InvalidUrlError"],
  ["a", { base: "/relative" }, "InvalidUriError"],
  [null, undefined, "TypeError"],
  ["a", "dedupe", "TypeError"],
  ["a", { preset: "all" }, "RangeError"],
  ["a", { sortQuery: "yes" }, "TypeError"],
  ["a", { dropTrackers: "ref" }, "TypeError"],
  ["a", { hooks: { pathname: String } }, "TypeError"],
  ["a", { dropTracking: true }, "TypeError"],
  ["a", { hooks: { path: () => undefined } }, "TypeError"],
  ["a", { algorithm: "toString" }, "RangeError"],
])("bad input %# is refused, and is not quoted", (input, options, name) => {
  expect(() => fingerprint(input, options)).toThrow(
    expect.objectContaining({ name, message: expect.not.stringContaining("secret") }),
  );
});

test.each([undefined, "sha256", "sha384", "sha512", "sha1", "md5"])("the fingerprint by %s is Node's", (algorithm) => {
  const digest = createHash(algorithm ?? "sha256").update("https://h/%C3%A9");
  expect(fingerprint("HTTPS://h/é/?ref=1", { ...DEDUPE, algorithm })).toBe(digest.digest("hex"));
});

test("a fingerprint takes any hash function", () => {
  const algorithm = (bytes) => createHash("sha3-256").update(bytes).digest();
  expect(fingerprint("a", { algorithm })).toBe(algorithm("a").toString("hex"));
});

test("compares two or more links", () => {
  expect(areEquivalent(["http://h", new Uri("HTTP://h:80/"), new Url("http://h/.")])).toBe(true);
  expect(areEquivalent(["http://h", "http://h/", "http://h/?ref=1"])).toBe(false);
  expect(areEquivalent(["http://h", "http://h/", "http://h/?ref=1"], DEDUPE)).toBe(true);
  expect(() => areEquivalent(["http://h"])).toThrow(RangeError);
  expect(() => areEquivalent("http://h", "http://h")).toThrow(TypeError);
});

test.each([
  ["data:;base%364,aGk%41", "data:;base%364,aGkA"],
  ["data:text/%70lain;a=%e9%,%e9", "data:text/%70lain;a=%e9%,%E9"],
  ["data:a?;base%364,%41#%41", "data:a?;base%364,A#A"],
])("the header of %s keeps its meaning", (input, canonical) => {
  const gist = (text) => [new DataUri(text).contentType, new DataUri(text).bytes()];
  expect(canonicalize(input)).toBe(canonical);
  expect(gist(canonical)).toEqual(gist(input));
});

test.each([
  ["URN:EXAMPLE:a%2cb", true],
  ["urn:example:a%2Cb?+r?=q#f", true],
  ["urn:example:a%2Cb#f", true],
  ["urn:example:A%2Cb", false],
  ["urn:example:a,b", false],
  ["urn:example:%61%2Cb", false],
  ["urn:example:a%2Cb/c", false],
])("by RFC 8141, that %s is urn:example:a%%2Cb is %s", (other, same) => {
  expect(areEquivalent(["urn:example:a%2Cb", other])).toBe(same);
});

describeWithData("the links of real pages", (data) => {
  test("keep their origin and their parameters", () => {
    const facts = (url) => [url.origin, [...url.searchParams]];
    for (const { base, links } of data.json("links/pages.json")) {
      for (const link of links.filter((text) => URL.canParse(text, base))) {
        expect(facts(new URL(canonicalize(link, { base }))), link).toEqual(facts(new URL(link, base)));
      }
    }
  });
});
