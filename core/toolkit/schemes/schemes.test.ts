import { expect, test } from "vitest";
import { Uri } from "../../rfc3986/uri.ts";
import { Url } from "../../whatwg/url.ts";
import { checkScheme, effectivePort } from "./facts.ts";
import { normalizeByScheme } from "./normalize.ts";
import { SchemeRegistry } from "./registry.ts";

const words = (text) => text.trim().split(/\s+/);

test.each(
  words(`
  HTTP://a https://u:p@[::1]:65535/?q#f ws://a/?q ftp://u:p@a/b;type=I file:/a file:///a#b file://host/a
  ftp://a/b?c;type=a mailto:Mike%26family@example.org?body=a%2Fb%3F urn:ab:c?=q?=
  mailto: mailto:?to=a@b&subject= mailto:a.b@c,d+e@f mailto:%22not%40me%22@example.org mailto:a@%5B192.0.2.1%5D
  mailto:%22a%5C%22b%22@c mailto:a@%E7%B4%8D.example tel:+1-201-555-0123;ext=1;x tel:7042;phone-context=example.com
  tel:1;ext=2;phone-context=a;b;c mailto:%EF%BF%BD@b tel:*21%23;PHONE-CONTEXT=+1-914 urn:ISBN:0451450523 urn:example:a/b:c?+r?=q#f data:, data:;charset=x,a?b
  data:text/plain;a=b;base64,YQ data:;base64,Y%20Q%3D%3D data:,a/../b constructor:a //a ../a`),
)("%s meets the rules of its scheme", (text) => {
  expect(checkScheme(new Uri(text))).toEqual([]);
});

test.each(
  Object.entries({
    host: "http:example.com https:///a wss:/a ftp://:21/",
    userinfo: "ws://u@a file://u@a/b",
    port: "http://a:65536 file://a:1/b",
    path: `ftp://a/b;type=x file:a file://a mailto:a mailto:a..b@c mailto:a@b, mailto:a@b@c tel:+ tel:555 tel:+1%202
      tel:+1;ext=a tel:1;phone-context=-a tel:+1;=a urn:a:b urn:ab urn:ab: urn:ab-:c urn:ab:/c data:text/plain
      data:text,a data:a/b;c,d data:;base64,Y data:;base64,YQ= ftp://a/b;type=a?c file:////a/b
      mailto:a&b@c mailto:a/b@c tel:+1;ext=1;EXT=2 mailto:a%FF@b.example mailto:a@%C3.example
      tel:+1-201;foo=a;ext=1 tel:1;phone-context=a;isub=1 tel:1;a;phone-context=a tel:+1;b;a`,
    query:
      "file:/a?b mailto:?a=%E9 mailto:a@b?c=d?e mailto:?body=a/b urn:ab:c?+r?= mailto:a@b?c tel:+1?a urn:ab:c?d urn:ab:c?+",
    fragment: "wss://a/#",
  }).flatMap(([component, texts]) => words(texts).map((text) => [text, component])),
)("%s is a valid URI whose %s breaks one rule", (text, component) => {
  expect(checkScheme(new Uri(text)).map((rule) => rule.component)).toEqual([component]);
});

test.each([
  ["HTTP://A:080", "http://a/", 80],
  ["https://a:/?", "https://a/?", 443],
  ["https://a:80/", "https://a:80/", 80],
  ["http://a:0/", "http://a:0/", 0],
  ["http://a:65536/", "http://a:65536/", null],
  ["x://a:0", "x://a:0/", 0],
  ["x://a", "x://a/", null],
  ["http:a", "http:a", null],
  ["x:/.//a", "x:/.//a", null],
])("%s is normalized to %s, and its port is %s", (text, normal, port) => {
  expect(normalizeByScheme(new Uri(text)).toRawString()).toBe(normal);
  expect(effectivePort(new Uri(text))).toBe(port);
});

test("a registry is extended by copy, for those who pass it", () => {
  const plain = new SchemeRegistry();
  const schemes = plain.with("Redis", { defaultPort: 6379 }).with("redis", { secure: true });
  expect(schemes.get("REDIS")).toEqual({ defaultPort: 6379, secure: true, rules: [] });
  expect(plain.get("redis")).toBeNull();
  const url = new Url("redis://a:6379");
  expect(normalizeByScheme(url, { schemes })).toBeInstanceOf(Url);
  expect(String(normalizeByScheme(url, { schemes }))).toBe("redis://a/");
  expect(String(normalizeByScheme(url))).toBe("redis://a:6379/");
  expect(new SchemeRegistry({ http: { defaultPort: 8080 } }).get("http").rules).toHaveLength(2);
  expect(plain.with("http", { defaultPort: undefined }).get("http").defaultPort).toBe(80);
  expect(() => plain.get("http").rules.pop()).toThrow(TypeError);
  expect(() => Object.assign(checkScheme(new Uri("http:a"))[0], { test: () => true })).toThrow(TypeError);
});

test("refuses what is no definition, registry or link", () => {
  expect(() => new SchemeRegistry({ "a:": {} })).toThrow(RangeError);
  expect(() => new SchemeRegistry({ a: { defaultPort: 65536 } })).toThrow(RangeError);
  expect(() => new SchemeRegistry({ a: { rules: [{}] } })).toThrow(TypeError);
  expect(() => new SchemeRegistry().with("a", 80)).toThrow(TypeError);
  expect(() => checkScheme(new Uri("a:b"), { schemes: {} })).toThrow("schemes must be a SchemeRegistry");
  expect(() => effectivePort("http://a/")).toThrow("link must be a Uri or a Url");
});
