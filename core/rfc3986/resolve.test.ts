import { describe, expect, test } from "vitest";
import { thrownBy } from "../testing/thrown.ts";
import { Uri } from "./uri.ts";

const base = new Uri("http://a/b/c/d;p?q");

const NORMAL = [
  ["g:h", "g:h"],
  ["g", "http://a/b/c/g"],
  ["./g", "http://a/b/c/g"],
  ["g/", "http://a/b/c/g/"],
  ["/g", "http://a/g"],
  ["//g", "http://g"],
  ["?y", "http://a/b/c/d;p?y"],
  ["g?y", "http://a/b/c/g?y"],
  ["#s", "http://a/b/c/d;p?q#s"],
  ["g#s", "http://a/b/c/g#s"],
  ["g?y#s", "http://a/b/c/g?y#s"],
  [";x", "http://a/b/c/;x"],
  ["g;x", "http://a/b/c/g;x"],
  ["g;x?y#s", "http://a/b/c/g;x?y#s"],
  ["", "http://a/b/c/d;p?q"],
  [".", "http://a/b/c/"],
  ["./", "http://a/b/c/"],
  ["..", "http://a/b/"],
  ["../", "http://a/b/"],
  ["../g", "http://a/b/g"],
  ["../..", "http://a/"],
  ["../../", "http://a/"],
  ["../../g", "http://a/g"],
];

const ABNORMAL = [
  ["../../../g", "http://a/g"],
  ["../../../../g", "http://a/g"],
  ["/./g", "http://a/g"],
  ["/../g", "http://a/g"],
  ["g.", "http://a/b/c/g."],
  [".g", "http://a/b/c/.g"],
  ["g..", "http://a/b/c/g.."],
  ["..g", "http://a/b/c/..g"],
  ["./../g", "http://a/b/g"],
  ["./g/.", "http://a/b/c/g/"],
  ["g/./h", "http://a/b/c/g/h"],
  ["g/../h", "http://a/b/c/h"],
  ["g;x=1/./y", "http://a/b/c/g;x=1/y"],
  ["g;x=1/../y", "http://a/b/c/y"],
  ["g?y/./x", "http://a/b/c/g?y/./x"],
  ["g?y/../x", "http://a/b/c/g?y/../x"],
  ["g#s/./x", "http://a/b/c/g#s/./x"],
  ["g#s/../x", "http://a/b/c/g#s/../x"],
];

describe("the examples of section 5.4", () => {
  test.each([...NORMAL, ...ABNORMAL])("%j is %s", (reference, target) => {
    expect(new Uri(reference, base).toRawString()).toBe(target);
    expect(base.resolve(new Uri(reference)).toString()).toBe(target);
    expect(base.resolve(reference, { strict: false }).toRawString()).toBe(target);
  });

  test("the base's own scheme is ignored only when not strict", () => {
    expect(base.resolve("http:g").toString()).toBe("http:g");
    expect(base.resolve("http:g", { strict: false }).toString()).toBe("http://a/b/c/g");
    expect(base.resolve("HTTP:g", { strict: false }).toString()).toBe("http://a/b/c/g");
  });
});

test.each([
  ["http://h", "a", "http://h/a"],
  ["http://h/a?q#f", "", "http://h/a?q"],
  ["http://h/a?q", "?", "http://h/a?"],
  ["http://h/a/../b", "#f", "http://h/a/../b#f"],
  ["HTTP://H/%7e/a", "%7eb", "HTTP://H/%7e/%7eb"],
  ["http://u@h:1/a", "//g", "http://g"],
  ["urn:a:b", "c", "urn:c"],
  ["x:/a", "..//b", "x:/.//b"],
  ["a/b", "x:c/./d", "x:c/d"],
])("against %s, %j is %s as written", (baseText, reference, target) => {
  expect(new Uri(baseText).resolve(reference).toRawString()).toBe(target);
});

test("a relative reference needs a base with a scheme", () => {
  expect(Uri.parse("a", new Uri("//h/b"))).toBeNull();
  expect(thrownBy(() => new Uri("//h/b").resolve("a"))).toMatchObject({ index: 0, rule: "absolute-URI" });
});
