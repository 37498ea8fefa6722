import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { thrownBy } from "../testing/thrown.ts";
import { InvalidUrlError } from "./error.ts";
import { Url } from "./url.ts";

const FULL = "https://ada:hunter2@example.com:8443/a/b?q=1#top";

describe("components", () => {
  test("come without delimiters", () => {
    expect(new Url("HTTPS://ada:p w@Bücher.example:8443/a/../b c?q='#x y")).toMatchObject({
      scheme: "https",
      username: "ada",
      password: "p%20w",
      asciiHost: "xn--bcher-kva.example",
      unicodeHost: "bücher.example",
      port: 8443,
      path: "/b%20c",
      query: "q=%27",
      fragment: "x%20y",
      origin: "https://xn--bcher-kva.example:8443",
    });
  });

  test.each([
    ["x:", { username: null, password: null, asciiHost: null, port: null, path: "", query: null, fragment: null }],
    ["x://?#", { asciiHost: "", unicodeHost: "", path: "", query: "", fragment: "" }],
    ["file:///a", { asciiHost: "", origin: "null" }],
    ["https://:pw@example.com", { username: "", password: "pw" }],
    ["https://:@example.com:443", { username: null, password: null, port: null }],
    ["https://example.com:0", { port: 0 }],
    ["x:/.//a", { asciiHost: null, path: "//a" }],
  ])("are null when absent and empty when empty in %s", (input, expected) => {
    expect(new Url(input)).toMatchObject(expected);
  });

  test.each([
    ["https://xn--bcher-kva.example/%C3%BC", "https://bücher.example/%C3%BC"],
    ["https://xn--a.example/", "https://xn--a.example/"],
    ["x://xn--bcher-kva.example/", "x://xn--bcher-kva.example/"],
  ])("the Unicode form of %s is %s", (input, expected) => {
    expect(new Url(input).toUnicodeString()).toBe(expected);
    expect(String(new Url(input))).toBe(input);
  });

  test("cannot be changed", () => {
    const url = new Url("https://example.com/a b");
    expect(() => Object.assign(url, { path: "/" })).toThrow(TypeError);
    expect(() => url.errors.pop()).toThrow(TypeError);
    expect(() => Object.assign(url.errors[0], { start: 0 })).toThrow(TypeError);
  });
});

describe("parsing", () => {
  test("a failure is null from parse and an error from the constructor", () => {
    expect(Url.parse("https://a@b:c")).toBeNull();
    const error = thrownBy(() => new Url("https://a@b:c"));
    expect(error).toBeInstanceOf(InvalidUrlError);
    expect(error).toMatchObject({
      name: "InvalidUrlError",
      message: expect.stringContaining("index 12 (port-invalid)"),
      errors: [
        { type: "invalid-credentials", start: 8, end: 10, fatal: false },
        { type: "port-invalid", start: 12, end: 13, fatal: true },
      ],
    });
  });

  test("resolve takes a text or a Url, and leaves the base as it was", () => {
    const base = new Url("https://example.com/a/b?q#f");
    expect(base.resolve("../c d").toString()).toBe("https://example.com/c%20d");
    expect(base.resolve(new Url("x:y")).toString()).toBe("x:y");
    expect(() => base.resolve("//[")).toThrow(InvalidUrlError);
    expect(base.path).toBe("/a/b");
  });

  test.each([
    ["https://example.com/é?é#é", "Latin1", "https://example.com/%C3%A9?%E9#%C3%A9"],
    ["https://example.com/?中", "latin1", "https://example.com/?%26%2320013%3B"],
    ["https://example.com/?é", "utf-16le", "https://example.com/?%C3%A9"],
    ["https://example.com/?é", "iso-2022-kr", "https://example.com/?%C3%A9"],
    ["wss://example.com/?é", "latin1", "wss://example.com/?%C3%A9"],
    ["x:?é", "latin1", "x:?%C3%A9"],
  ])("%s in a document encoded as %s is %s", (input, encoding, expected) => {
    expect(new Url(input, undefined, { encoding }).toString()).toBe(expected);
  });

  test("a wrong argument is an error even from parse", () => {
    expect(() => Url.parse(undefined)).toThrow(TypeError);
    expect(() => Url.parse("a", "https://example.com/")).toThrow(TypeError);
    expect(() => Url.parse("https://example.com/", undefined, { encoding: "utf-9" })).toThrow(RangeError);
    expect(() => new Url(FULL).withPath(null)).toThrow(TypeError);
  });
});

describe("withers", () => {
  test.each([
    ["withScheme", "WSS", "wss://ada:hunter2@example.com:8443/a/b?q=1#top"],
    ["withUsername", "a@b", "https://a%40b:hunter2@example.com:8443/a/b?q=1#top"],
    ["withUsername", null, "https://:hunter2@example.com:8443/a/b?q=1#top"],
    ["withPassword", null, "https://ada@example.com:8443/a/b?q=1#top"],
    ["withHost", "0xc0.0.519", "https://ada:hunter2@192.0.2.7:8443/a/b?q=1#top"],
    ["withPort", 443, "https://ada:hunter2@example.com/a/b?q=1#top"],
    ["withPort", "80/x", "https://ada:hunter2@example.com:80/a/b?q=1#top"],
    ["withPort", null, "https://ada:hunter2@example.com/a/b?q=1#top"],
    ["withPath", "c/../d?e", "https://ada:hunter2@example.com:8443/d%3Fe?q=1#top"],
    ["withQuery", "?a#b", "https://ada:hunter2@example.com:8443/a/b?a%23b#top"],
    ["withQuery", "?", "https://ada:hunter2@example.com:8443/a/b?#top"],
    ["withQuery", null, "https://ada:hunter2@example.com:8443/a/b#top"],
    ["withFragment", null, "https://ada:hunter2@example.com:8443/a/b?q=1"],
  ])("%s(%j) gives %s", (wither, value, expected) => {
    const url = new Url(FULL);
    expect(url[wither](value).toString()).toBe(expected);
    expect(url).toMatchObject({ scheme: "https", username: "ada", port: 8443, path: "/a/b", query: "q=1" });
  });

  test.each([
    ["withScheme", ""],
    ["withScheme", "1x"],
    ["withScheme", "a b"],
    ["withHost", null],
    ["withHost", "a b"],
    ["withHost", "example.org:80"],
    ["withPort", 65536],
    ["withPort", -1],
    ["withPort", "ssl"],
  ])("%s(%j) throws", (wither, value) => {
    expect(() => new Url(FULL)[wither](value)).toThrow(InvalidUrlError);
  });

  test("the host cannot be emptied beside credentials or a port", () => {
    expect(() => new Url("x://a@h").withHost("")).toThrow(InvalidUrlError);
    expect(() => new Url("x://h:1").withHost("")).toThrow(InvalidUrlError);
    expect(new Url("x://h").withHost("").toString()).toBe("x://");
  });

  test.each([
    ["https://example.com/", "withScheme", "x"],
    ["x://example.com/", "withScheme", "https"],
    ["https://example.com:8443/", "withScheme", "file"],
    ["file:///a", "withScheme", "https"],
    ["file://server/a", "withUsername", "ada"],
    ["x:///a", "withPassword", "pw"],
    ["x:/a", "withPort", 80],
    ["mailto:ada", "withHost", "example.com"],
    ["mailto:ada", "withPath", "/a"],
  ])("%s ignores %s(%j)", (input, wither, value) => {
    const url = new Url(input);
    expect(url[wither](value)).toBe(url);
  });

  test("errors are those of the value, with spans in it", () => {
    expect(new Url(FULL).withQuery("?a b").errors).toEqual([
      { type: "invalid-URL-unit", start: 2, end: 3, fatal: false },
    ]);
    expect(thrownBy(() => new Url(FULL).withHost("a^b")).errors).toEqual([
      { type: "domain-to-ASCII", start: 1, end: 2, fatal: true },
    ]);
  });
});

describe("equals", () => {
  test.each([
    ["HTTPS://BÜCHER.example:443/a/..", "https://xn--bcher-kva.example", true, true],
    ["x:a#1", "x:a#2", true, false],
    ["x:a#", "x:a", true, false],
    ["x:a?", "x:a", false, false],
    ["x:%41", "x:A", false, false],
  ])("%s and %s: %s, and with fragments %s", (a, b, without, including) => {
    expect(new Url(a).equals(new Url(b))).toBe(without);
    expect(new Url(a).equals(new Url(b), { fragment: "exclude" })).toBe(without);
    expect(new Url(a).equals(new Url(b), { fragment: "include" })).toBe(including);
  });

  test("refuses anything but a Url and a known option", () => {
    expect(() => new Url(FULL).equals(FULL)).toThrow(TypeError);
    expect(() => new Url(FULL).equals(new Url(FULL), { fragment: true })).toThrow(RangeError);
  });
});

test("JSON holds the ASCII form, and fromJSON checks it", () => {
  const json = JSON.stringify(new Url("https://ada:pw@bücher.example/?#"));
  expect(json).toBe('"https://ada:pw@xn--bcher-kva.example/?#"');
  expect(JSON.stringify(Url.fromJSON(JSON.parse(json)))).toBe(json);
  expect(() => Url.fromJSON({})).toThrow(TypeError);
  expect(() => Url.fromJSON("/a")).toThrow(InvalidUrlError);
});

describe("passwords stay out of logs", () => {
  test("util.inspect shows the components and masks the password", () => {
    const logged = inspect(new Url(FULL), { showHidden: true });
    expect(logged).toContain("asciiHost: 'example.com'");
    expect(logged).toContain("password: '***'");
    expect(logged).not.toContain("hunter2");
  });

  test.each([
    ["a bad port", () => new Url("https://ada:hunter2/")],
    ["a bad host", () => new Url("https://ada:hunter2@hunter2^/")],
    ["a missing scheme", () => new Url("//ada:hunter2@example.com/")],
    ["a wither", () => new Url(FULL).withHost("ada:hunter2@example.com")],
    ["a base of the wrong type", () => new Url("a", FULL)],
  ])("the error for %s does not hold the input", (_name, action) => {
    expect(inspect(thrownBy(action), { depth: null })).not.toContain("hunter2");
  });
});
