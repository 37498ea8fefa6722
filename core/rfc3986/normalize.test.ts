import { expect, test } from "vitest";
import { Uri } from "./uri.ts";

test.each([
  ["HTTP://Ada@EXAMPLE.com/A?B#C", "http://Ada@example.com/A?B#C"],
  ["//%41%c3%a9", "//a%C3%A9"],
  ["//[2001:DB8::0:0A]", "//[2001:db8::0:0a]"],
  ["/%7e%2f%3f%25%2541", "/~%2F%3F%25%2541"],
  ["x:/a/%2E%2e/b/./c", "x:/b/c"],
  ["/a/../../b", "/b"],
  ["x:/a/..//y", "x:/.//y"],
])("%s becomes %s", (input, expected) => {
  expect(new Uri(input).toString()).toBe(expected);
});

test.each(["../a", "./a:b", "a/..", "x:/.//y", "/.//y", "?b=2&a=1/../", "http://h:80", "http://h:/?#", "//0x7f.1"])(
  "%s stays",
  (input) => {
    expect(new Uri(input).toString()).toBe(input);
  },
);

test("an encoded dot segment is a dot segment to normalization (6.2.2) and a name to resolution (5.2.4)", () => {
  const text = "x:/a/b/%2e%2e/../c";
  expect(new Uri(text).toString()).toBe("x:/c");
  expect(new Uri(text, new Uri("x:/")).toString()).toBe("x:/a/b/c");
});
