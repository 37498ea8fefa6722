import fc from "fast-check";
import { expect, test } from "vitest";
import { removeDotsByTheLetter } from "../testing/by-the-letter.ts";
import { check } from "../testing/generators.ts";
import { removeDotSegments } from "./dot-segments.ts";

const paths = fc
  .array(fc.constantFrom("", ".", "..", "..", "...", "a", "b", ".a", "a.", "..a", "%2e"), { maxLength: 8 })
  .map((segments) => segments.join("/"));

test("agrees with section 5.2.4, observed or not", () => {
  check(
    fc.property(paths, (path) => {
      expect(removeDotSegments(path)).toBe(removeDotsByTheLetter(path));
      expect(removeDotSegments(path, () => {})).toBe(removeDotsByTheLetter(path));
    }),
    5000,
  );
});
