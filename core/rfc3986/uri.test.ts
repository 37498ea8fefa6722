import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { thrownBy } from "../testing/thrown.ts";
import { InvalidUriError } from "./error.ts";
import { Uri } from "./uri.ts";

const FULL = "https://ada:hunter2@example.com:8443/a/b?q=1#top";

describe("components", () => {
  test("come normalized from the getters and as written from raw", () => {
    const uri = new Uri("HTTP://%61da:p:%77@Example.COM:080/a/../%7eb?%71=%2f#%54op");
    expect(uri).toMatchObject({
      scheme: "http",
      userInfo: "ada:p:w",
      username: "ada",
      password: "p:w",
      host: "example.com",
      port: "080",
      path: "/~b",
      query: "q=%2F",
      fragment: "Top",
    });
    expect(uri.raw).toEqual({
      scheme: "HTTP",
      userInfo: "%61da:p:%77",
      username: "%61da",
      password: "p:%77",
      host: "Example.COM",
      port: "080",
      path: "/a/../%7eb",
      query: "%71=%2f",
      fragment: "%54op",
    });
  });

  test.each([
    [
      "",
      { scheme: null, userInfo: null, username: null, host: null, port: null, path: "", query: null, fragment: null },
    ],
    ["//@:?#", { userInfo: "", username: "", password: null, host: "", port: "", path: "", query: "", fragment: "" }],
    ["//:@h", { userInfo: ":", username: "", password: "", port: null }],
  ])("are null when absent and empty when empty in %j", (input, expected) => {
    expect(new Uri(input)).toMatchObject(expected);
    expect(new Uri(input).raw).toMatchObject(expected);
  });

  test("cannot be changed", () => {
    expect(() => Object.assign(new Uri(FULL), { path: "/" })).toThrow(TypeError);
    expect(() => Object.assign(new Uri(FULL).raw, { path: "/" })).toThrow(TypeError);
  });
});

test("a wrong argument is an error even from parse", () => {
  expect(() => Uri.parse(undefined)).toThrow(TypeError);
  expect(() => Uri.parse("a", FULL)).toThrow(TypeError);
  expect(() => new Uri(FULL).withPath(null)).toThrow(TypeError);
  expect(() => new Uri(FULL).withQuery(undefined)).toThrow(TypeError);
});

describe("withers", () => {
  test.each([
    ["withScheme", "Y", "Y://u@H:1/%7e?q#f"],
    ["withScheme", null, "//u@H:1/%7e?q#f"],
    ["withUserInfo", "a:b", "x://a:b@H:1/%7e?q#f"],
    ["withUserInfo", null, "x://H:1/%7e?q#f"],
    ["withHost", "[::1]", "x://u@[::1]:1/%7e?q#f"],
    ["withPort", 0, "x://u@H:0/%7e?q#f"],
    ["withPort", "", "x://u@H:/%7e?q#f"],
    ["withPort", null, "x://u@H/%7e?q#f"],
    ["withPath", "//a/..", "x://u@H:1//a/..?q#f"],
    ["withQuery", "", "x://u@H:1/%7e?#f"],
    ["withQuery", "?a", "x://u@H:1/%7e??a#f"],
    ["withQuery", null, "x://u@H:1/%7e#f"],
    ["withFragment", null, "x://u@H:1/%7e?q"],
  ])("%s(%j) gives %s", (wither, value, expected) => {
    const uri = new Uri("x://u@H:1/%7e?q#f");
    expect(uri[wither](value).toRawString()).toBe(expected);
    expect(uri.toRawString()).toBe("x://u@H:1/%7e?q#f");
  });

  test.each([
    [FULL, "withScheme", "", 0, "scheme"],
    [FULL, "withScheme", "http:", 4, "scheme"],
    [FULL, "withUserInfo", "ada@", 3, "userinfo"],
    [FULL, "withHost", "h:80", 1, "reg-name"],
    [FULL, "withHost", "[::1]:80", 5, "IP-literal"],
    [FULL, "withPort", -1, 0, "port"],
    [FULL, "withPort", 1.5, 1, "port"],
    [FULL, "withPath", "/a?b", 2, "segment"],
    [FULL, "withQuery", "100%", 3, "pct-encoded"],
    [FULL, "withFragment", "#a", 0, "fragment"],
    [FULL, "withPath", "a", 0, "path-abempty"],
    [FULL, "withHost", null, 0, "authority"],
    ["x:a", "withHost", "h", 0, "path-abempty"],
    ["x:/a", "withPort", 80, 0, "authority"],
    ["x:/a", "withPath", "//h", 1, "path-absolute"],
    ["x://h//a", "withHost", null, 1, "path-absolute"],
    ["x:a:b", "withScheme", null, 1, "segment-nz-nc"],
  ])("%s refuses %s(%j) at %i by the rule %s", (input, wither, value, index, rule) => {
    const error = thrownBy(() => new Uri(input)[wither](value));
    expect(error).toBeInstanceOf(InvalidUriError);
    expect(error).toMatchObject({ index, rule });
  });
});

describe("equals", () => {
  test.each([
    ["HTTP://H/a/../%7e%2f", "http://h/~%2F", true, true],
    ["x:a#1", "x:a#2", true, false],
    ["x:a#", "x:a", true, false],
    ["x:a?", "x:a", false, false],
    ["x:a%2Fb", "x:a/b", false, false],
    ["http://h:80/", "http://h/", false, false],
  ])("%s and %s: %s, and with fragments %s", (a, b, without, including) => {
    expect(new Uri(a).equals(new Uri(b))).toBe(without);
    expect(new Uri(a).equals(new Uri(b), { fragment: "exclude" })).toBe(without);
    expect(new Uri(a).equals(new Uri(b), { fragment: "include" })).toBe(including);
  });

  test("refuses anything but a Uri and a known option", () => {
    expect(() => new Uri(FULL).equals(FULL)).toThrow(TypeError);
    expect(() => new Uri(FULL).equals(new Uri(FULL), { fragment: true })).toThrow(RangeError);
  });
});

test("JSON holds the text as written, and fromJSON checks it", () => {
  const json = JSON.stringify(new Uri("X://H/%7e/.."));
  expect(json).toBe('"X://H/%7e/.."');
  expect(Uri.fromJSON(JSON.parse(json)).toRawString()).toBe("X://H/%7e/..");
  expect(() => Uri.fromJSON({})).toThrow(TypeError);
  expect(() => Uri.fromJSON("a b")).toThrow(InvalidUriError);
});

describe("passwords stay out of logs", () => {
  test("util.inspect shows the components and masks the password", () => {
    const logged = inspect(new Uri(FULL), { showHidden: true });
    expect(logged).toContain("host: 'example.com'");
    expect(logged).toContain("password: '***'");
    expect(logged).not.toContain("hunter2");
  });

  test.each([
    ["a bad password", () => new Uri("https://ada:hunter2^@example.com/")],
    ["a bad port", () => new Uri("https://ada:hunter2/")],
    ["a wither", () => new Uri(FULL).withUserInfo("ada:hunter2@")],
    ["a base of the wrong type", () => new Uri("a", FULL)],
  ])("the error for %s does not hold the input", (_name, action) => {
    expect(inspect(thrownBy(action), { depth: null })).not.toContain("hunter2");
  });
});
