import fc from "fast-check";
import { expect, test } from "vitest";
import { InvalidUriError } from "../rfc3986/error.ts";
import { Uri } from "../rfc3986/uri.ts";
import { check, plainLike, uriLike } from "../testing/generators.ts";
import { anyUri, anyUrl } from "../testing/values.ts";
import { Url } from "../whatwg/url.ts";
import { hostKind, referenceKind } from "./kinds.ts";
import { relativize } from "./relativize.ts";

test.each([
  ["x:a#f", "absolute", "absolute"],
  ["HTTP://h/a?q#g", "absolute", "same-document"],
  ["//h", "network-path", "network-path"],
  ["/a", "absolute-path", "absolute-path"],
  ["a?q", "relative-path", "same-document"],
  ["?", "relative-path", "relative-path"],
  ["", "same-document", "same-document"],
  ["#g", "same-document", "same-document"],
])("%j is %s, and %s beside its base", (text, alone, withBase) => {
  expect(referenceKind(new Uri(text))).toBe(alone);
  expect(referenceKind(new Uri(text), new Uri("http://h/a?q#f"))).toBe(withBase);
});

test.each([
  ["http://1.2.3.4", "ipv4", "ipv4"],
  ["http://0x7f.1", "registered-name", "ipv4"],
  ["x://1.2.3.4", "ipv4", "registered-name"],
  ["x://[::1]", "ipv6", "ipv6"],
  ["x://[V1.a]", "ipvfuture", undefined],
  ["file:///a", "empty", "empty"],
  ["http:h", null, "registered-name"],
])("the host of %s is %s in a Uri and %s in a Url", (text, inUri, inUrl) => {
  const url = Url.parse(text);
  expect([hostKind(new Uri(text)), url ? hostKind(url) : undefined]).toEqual([inUri, inUrl]);
});

test.each([
  ["http://h/a/b/c?q", "http://h/a/b/c?q#f", ""],
  ["http://h/a/b/c?q#g", "http://h/a/b/c?q", "#g"],
  ["http://h/a/b/c?", "http://h/a/b/c?q", "?"],
  ["http://h/a/b/c", "http://h/a/b/c?q", "c"],
  ["http://h/a/b/", "http://h/a/b/c", "./"],
  ["http://h/docs/b", "http://h/docs/b/c", "../b"],
  ["http://h/x", "http://h/a/b/c", "/x"],
  ["http://h/docs/x:y", "http://h/docs/", "./x:y"],
  ["http://h/docs//x", "http://h/docs/", ".//x"],
  ["http://h//x", "http://h/a/b/", "/.//x"],
  ["http://h/a", "http://h", "a"],
  ["http://h/a", "http://u@h/a", "//h/a"],
  ["https://h/a", "http://h/a", "https://h/a"],
  ["file:///d:/a", "file:///c:/a/b", "/d:/a"],
])("%s from %s is %j", (target, base, reference) => {
  expect(relativize(new Uri(target), new Uri(base))).toBe(reference);
  expect(relativize(new Url(target), new Url(base))).toBe(reference);
});

test("wants two absolute links of one class", () => {
  expect(() => relativize(new Uri("a"), new Uri("x:/"))).toThrow(InvalidUriError);
  expect(() => relativize(new Uri("x:/"), new Url("x:/"))).toThrow(TypeError);
});

test.each([
  ["Uri", Uri, anyUri.filter(({ scheme }) => scheme !== null)],
  ["Url", Url, anyUrl],
])("resolve undoes relativize on a %s", (_, Link, links) => {
  check(
    fc.property(links, links, fc.oneof(uriLike, plainLike), (base, far, reference) => {
      for (const target of [far, Link.parse(reference, base) ?? base]) {
        const relative = relativize(target, base);
        expect(String(base.resolve(relative))).toBe(String(target));
        expect(relative.length).toBeLessThanOrEqual(String(target).length);
      }
    }),
  );
});

test("no reference to the same place is shorter, but for the slash after a last dot segment", () => {
  const path = (...segments) => fc.array(fc.constantFrom("a", "bb", "long-name", "", ...segments), { maxLength: 5 });
  check(
    fc.property(path(), path(".", ".."), fc.constantFrom("", "?", "#f"), (directories, steps, tail) => {
      const base = new Uri(`http://h/${directories.join("/")}`);
      const reference = steps.join("/").replace(/\.$/, "./") + tail;
      expect(relativize(base.resolve(reference), base).length).toBeLessThanOrEqual(reference.length);
    }),
  );
});
