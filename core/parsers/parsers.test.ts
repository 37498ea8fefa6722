import fc from "fast-check";
import { expect, test } from "vitest";
import { check, urlLike } from "../testing/generators.ts";
import { namesOf, PARSER_IDS } from "./catalog.ts";
import { readAs } from "./index.ts";
import { answers, parsers } from "./recorded.json";

test.each(PARSER_IDS)("%s gives the answers that were recorded of the real program", (parser) => {
  for (const [input, ...all] of answers) {
    const real = all.slice(0, parsers.indexOf(parser) + 1).findLast((answer) => answer !== "=");
    const result = readAs(parser, input);
    expect(
      result && ["scheme", "userinfo", "host", "port", "path", "query", "fragment"].map((name) => result[name]),
      JSON.stringify(input),
    ).toEqual(real);
  }
});

test("no model throws, and each field is a string or null", () => {
  check(
    fc.property(fc.oneof(urlLike, fc.string({ unit: "binary" })), (input) =>
      PARSER_IDS.every((parser) =>
        Object.values(readAs(parser, input) ?? {}).every((part) => part === null || typeof part === "string"),
      ),
    ),
  );
});

test.each(PARSER_IDS)("%s takes very long input", (parser) => {
  for (const unit of ["a", ":", "@", "/", "1.", "%41", "[", "é", "!/jar:", "url:"])
    for (const start of ["http://", "http://[", "mailto:", "jar:"])
      expect(() => readAs(parser, `${start}${unit.repeat(100_000)}]!/`)).not.toThrow();
});

test("a wrong argument is refused by name", () => {
  expect(() => readAs("toString", "a")).toThrow("parser must be one of");
  expect(() => readAs("go", 1)).toThrow(TypeError);
});

test("a program is named as a whole only where all its parsers are meant", () => {
  expect(namesOf(["curl", "curl-8.14", "java-url", "ruby-3.4"])).toEqual(["curl", "Java's URL", "Ruby 3.4"]);
});
