import fc from "fast-check";
import { expect, test } from "vitest";
import { InvalidUriError } from "../../rfc3986/error.ts";
import { Uri } from "../../rfc3986/uri.ts";
import { check } from "../../testing/generators.ts";
import { anyUri, anyUrl, decodedValue } from "../../testing/values.ts";
import { Url } from "../../whatwg/url.ts";
import { writtenParts } from "../link.ts";
import { Path } from "./path.ts";

test.each([
  ["", [], "", "", null],
  ["/", [""], "/", "", null],
  ["/a", ["a"], "/", "a", null],
  ["a.", ["a."], "", "a.", ""],
  ["/a.b/", ["a.b", ""], "/a.b", "", null],
  ["/.profile", [".profile"], "/", ".profile", null],
  ["../..", ["..", ".."], "..", "..", null],
  ["/a%2Fb/c%20d.tar.gz", ["a/b", "c d.tar.gz"], "/a%2Fb", "c d.tar.gz", "gz"],
  ["//%FF", ["", "\ufffd"], "/", "\ufffd", null],
])("reads %j", (text, segments, dirname, basename, extension) => {
  expect(new Path(text)).toMatchObject({ segments, dirname, basename, extension });
});

test("an edit leaves the other segments byte for byte", () => {
  const path = new Path("/%ff/%7e/");
  expect(String(path.withAppended("a", ""))).toBe("/%ff/%7e/a/");
  expect(String(path.withPrepended("a", "%"))).toBe("/a/%25/%ff/%7e/");
  expect(String(path.withLast("a"))).toBe("/%ff/%7e/a");
  expect(String(path.withoutLast().withoutLast())).toBe("/%ff");
  expect(String(Path.from(new Url("http://h/a[0]|%")).withAppended("b").applyTo(new Url("http://h")))).toBe(
    "http://h/a[0]|%/b",
  );
});

test("refuses what would be read back differently", () => {
  expect(() => new Path("/").withAppended("..")).toThrow(RangeError);
  expect(() => new Path("a").withPrepended("")).toThrow(RangeError);
  expect(() => new Path("a").withLast("\udc00")).toThrow("lone surrogate");
  expect(() => new Path("a?b")).toThrow(InvalidUriError);
  expect(Path.parse("a b")).toBeNull();
});

test.each([
  [new Uri("http://h?q"), new Path("a"), "http://h/a?q"],
  [new Uri("x:/"), new Path("//a"), "x:/.//a"],
  [new Uri("#f"), new Path("a:b"), "a%3Ab#f"],
  [new Uri("x:"), Path.from(new Url("x:/a|")), "x:/a%7C"],
  [new Url("http://h"), Path.from(new Url("x:/a\\b")), "http://h/a%5Cb"],
  [new Url("mailto:a@b"), new Path("c@d"), "mailto:c@d"],
])("%s with the path %s is %s", (link, path, text) => {
  expect(String(path.applyTo(link))).toBe(text);
});

test("any segments survive a trip through a link of either class, and nothing else changes", () => {
  const names = fc.array(
    decodedValue.filter((name) => name !== "." && name !== ".."),
    { minLength: 1 },
  );
  check(
    fc.property(fc.oneof(anyUri, anyUrl), names, (link, segments) => {
      const changed = new Path("/").withAppended(...segments).applyTo(link);
      expect(changed.constructor).toBe(link.constructor);
      expect(Path.from(link.constructor.parse(String(changed))).segments).toEqual(segments);
      expect({ ...writtenParts(changed), path: "" }).toEqual({ ...writtenParts(link), path: "" });
    }),
  );
});

test.each([
  ["/a/b", "../c", "/a/c"],
  ["/a/", "/b/./", "/a/b/"],
  ["/a", "..", "/"],
  ["/a", "", "/a"],
  ["/", "//h", "/h"],
  ["/a", "..%2Fb", "/a/..%2Fb"],
  ["a", "%2e%2E/b", "b"],
])("%s joined with %s is %s", (start, path, joined) => {
  expect(String(new Path(start).join(path))).toBe(joined);
});

test("a join throws exactly when it would climb above the root, even for a moment", () => {
  const DEPTHS = {
    a: 1,
    "...": 1,
    "..%2F": 1,
    "%5C..": 1,
    "": 0,
    ".": 0,
    "%2E": 0,
    "..": -1,
    ".%2e": -1,
    "%2E%2E": -1,
  };
  check(
    fc.property(fc.array(fc.constantFrom(...Object.keys(DEPTHS))), fc.boolean(), (steps, confine) => {
      const join = () => new Path("/srv/www").join(steps.join("/"), { confine });
      let depth = confine ? 0 : 2;
      const climbs = steps.some((step) => {
        depth += DEPTHS[step];
        return depth < 0;
      });
      if (climbs) {
        expect(join).toThrow("climbs above its root");
        return;
      }
      const { path } = new Url(`http://h${join()}`);
      expect(path).toBe(String(join()));
      expect(path).toMatch(confine ? /^\/srv\/www(\/|$)/ : /^\/(?!\/)/);
    }),
  );
  expect(() => new Path("/a").join("..\\b")).toThrow(InvalidUriError);
});
