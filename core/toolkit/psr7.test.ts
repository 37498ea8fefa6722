import fc from "fast-check";
import { expect, test } from "vitest";
import { InvalidUriError } from "../rfc3986/error.ts";
import { Uri } from "../rfc3986/uri.ts";
import { check } from "../testing/generators.ts";
import { decodedValue } from "../testing/values.ts";
import { Psr7Uri } from "./psr7.ts";
import { SchemeRegistry } from "./schemes/registry.ts";

const view = (text, options?) => new Psr7Uri(new Uri(text), options);
const NAMES = ["Scheme", "Authority", "UserInfo", "Host", "Port", "Path", "Query", "Fragment"];
const read = (uri) => NAMES.map((name) => uri[`get${name}`]());

test.each([
  ["", ["", "", "", "", null, "", "", ""], ""],
  ["HTTP://U:p@H:80/./%7e?#", ["http", "U:p@h", "U:p", "h", null, "/./%7e", "", ""], "http://U:p@h/./%7e"],
  ["//0:00?0#0", ["", "0:0", "", "0", 0, "", "0", "0"], "//0:0?0#0"],
  ["file:///a", ["file", "", "", "", null, "/a", "", ""], "file:///a"],
])("shows %j", (text, parts, string) => {
  expect([read(view(text)), String(view(text))]).toEqual([parts, string]);
});

test("withers come in any order, and the string mends a misplaced path", () => {
  const uri = view("").withPort(443).withUserInfo("a:b", "c:@").withPath("p");
  expect(String(uri)).toBe("p");
  expect(String(uri.withHost("É"))).toBe("//a%3Ab:c:%40@%C3%89:443/p");
  expect(String(uri.withHost("h").withScheme("HTTPS").withUserInfo("", "x"))).toBe("https://h/p");
  expect(String(view("http://h//a").withHost(""))).toBe("http:/a");
  expect(String(view("x:a:b").withScheme(""))).toBe("./a:b");
});

test("hides the default port of the registry it was given", () => {
  const schemes = new SchemeRegistry({ redis: { defaultPort: 6379 } });
  expect(view("redis://h", { schemes }).withPort(6379).getPort()).toBeNull();
});

test("refuses bad values", () => {
  expect(() => view("//h:65536")).toThrow(RangeError);
  expect(() => view("").withPort(-1)).toThrow(RangeError);
  expect(() => view("").withPort("80")).toThrow(TypeError);
  expect(() => view("").withHost("h:80")).toThrow(InvalidUriError);
  expect(() => view("").withScheme("http:")).toThrow(InvalidUriError);
  expect(() => view("").withPath("\ud800")).toThrow(InvalidUriError);
});

test("never encodes twice, and parses back to the same parts", () => {
  const withAll = (uri, path, query, fragment) => uri.withPath(path).withQuery(query).withFragment(fragment);
  check(
    fc.property(decodedValue, decodedValue, (a, b) => {
      const uri = withAll(view("x://h").withUserInfo(a, b), `/${a}`, b, a + b);
      expect(read(new Psr7Uri(uri.toUri()))).toEqual(read(uri));
      expect(read(withAll(uri, uri.getPath(), uri.getQuery(), uri.getFragment()))).toEqual(read(uri));
    }),
  );
});

test("getPath reduces leading slashes to one, and the whole URI keeps them", () => {
  const uri = new Psr7Uri(new Uri("https://example.com///other.example//a"));
  expect([uri.getPath(), uri.toString()]).toEqual(["/other.example//a", "https://example.com///other.example//a"]);
});
