import fc from "fast-check";
import { expect, test } from "vitest";
import { check } from "../testing/generators.ts";
import { removeDotSegments } from "./dot-segments.ts";

/** Section 5.2.4 to the letter, on two strings. */
function byTheLetter(path) {
  let input = path;
  let output = "";
  while (input !== "") {
    if (input.startsWith("../")) {
      input = input.slice(3);
    } else if (input.startsWith("./")) {
      input = input.slice(2);
    } else if (input.startsWith("/./") || input === "/.") {
      input = `/${input.slice(3)}`;
    } else if (input.startsWith("/../") || input === "/..") {
      input = `/${input.slice(4)}`;
      output = output.slice(0, Math.max(output.lastIndexOf("/"), 0));
    } else if (input === "." || input === "..") {
      input = "";
    } else {
      const [segment] = /^\/?[^/]*/.exec(input);
      output += segment;
      input = input.slice(segment.length);
    }
  }
  return output;
}

const paths = fc
  .array(fc.constantFrom("", ".", "..", "..", "...", "a", "b", ".a", "a.", "..a", "%2e"), { maxLength: 8 })
  .map((segments) => segments.join("/"));

test("agrees with section 5.2.4, observed or not", () => {
  check(
    fc.property(paths, (path) => {
      expect(removeDotSegments(path)).toBe(byTheLetter(path));
      expect(removeDotSegments(path, () => {})).toBe(byTheLetter(path));
    }),
    5000,
  );
});
