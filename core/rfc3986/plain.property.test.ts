import fc from "fast-check";
import { expect, test } from "vitest";
import { baseLike, check, plainLike, shareOf, uriLike } from "../testing/generators.ts";
import { checkReference } from "./grammar.ts";
import { normalize } from "./normalize.ts";
import { recompose, split } from "./parts.ts";
import { isPlainReference, isPlainUri } from "./plain.ts";
import { resolve } from "./resolve.ts";
import { Uri } from "./uri.ts";

const link = fc.oneof({ weight: 3, arbitrary: plainLike }, { weight: 1, arbitrary: uriLike });

function fullParser(input, base) {
  const parts = split(input);
  if (checkReference(parts) !== null) return null;
  const target = base === null ? parts : resolve(parts, split(base));
  return [recompose(target), recompose(normalize(target))];
}

test("Uri gives what the full parser gives, whichever path it takes", () => {
  check(
    fc.property(link, fc.option(baseLike), (input, base) => {
      const uri = Uri.parse(input, base === null ? undefined : new Uri(base));
      expect(uri && [uri.toRawString(), uri.toString()]).toEqual(fullParser(input, base));
    }),
    8000,
  );
});

test.each([
  ["a URI", isPlainUri],
  ["a relative reference", isPlainReference],
  ["the full parser", (input) => !isPlainUri(input) && !isPlainReference(input)],
])("the inputs reach the branch for %s", (_branch, reaches) => {
  expect(shareOf(link, reaches)).toBeGreaterThan(0.15);
});

test("a triplet is plain exactly when normalization keeps it", () => {
  for (let byte = 0; byte < 256; byte++) {
    const hex = byte.toString(16).padStart(2, "0");
    for (const input of [`x:/a%${hex}`, `x:/a%${hex.toUpperCase()}`]) {
      expect(isPlainUri(input), input).toBe(fullParser(input, null)[1] === input);
    }
  }
});
