import fc from "fast-check";
import { expect, test } from "vitest";
import { COMPONENTS } from "../span.ts";
import { matchUriReference } from "../testing/abnf.ts";
import { check, ipLiteralLike, shareOf, uriLike, urlLike } from "../testing/generators.ts";
import { isAscii } from "../text/percent.ts";
import { encodeParts } from "./encode.ts";
import { checkReference, componentOf } from "./grammar.ts";
import { checkIriReference } from "./iri.ts";
import { recompose, spansOf, split } from "./parts.ts";
import { Uri } from "./uri.ts";

const anyText = fc.oneof(uriLike, urlLike);
const bracketed = ipLiteralLike.map((host) => `//${host}`);

test.each([
  ["references", anyText],
  ["IP literals", bracketed],
])("validity and components of %s agree with the ABNF", (_name, texts) => {
  const share = shareOf(texts, (text) => matchUriReference(text) !== null);
  expect(share).toBeGreaterThan(0.25);
  expect(share).toBeLessThan(0.75);
  check(
    fc.property(texts, (text) => {
      const expected = matchUriReference(text);
      if (expected === null) expect(Uri.parse(text)).toBeNull();
      else expect(Uri.parse(text)?.raw).toMatchObject(expected);
    }),
    4000,
  );
});

test("the split loses nothing of any text, and its spans hold its components", () => {
  check(
    fc.property(anyText, (text) => {
      const parts = split(text);
      const spans = spansOf(parts);
      expect(recompose(parts)).toBe(text);
      expect(COMPONENTS.map((name) => spans[name] && text.slice(spans[name].start, spans[name].end))).toEqual(
        COMPONENTS.map((name) => componentOf(parts, name)),
      );
    }),
  );
});

test("a rejection points into the text", () => {
  check(
    fc.property(fc.oneof(urlLike, bracketed), (text) => {
      const rejection = checkReference(split(text));
      fc.pre(rejection !== null);
      expect(rejection.index).toBeGreaterThanOrEqual(0);
      expect(rejection.index).toBeLessThanOrEqual(text.length);
    }),
  );
});

test("an IRI in ASCII is a URI, and any other encodes to one", () => {
  check(
    fc.property(anyText, (text) => {
      const isIri = checkIriReference(split(text)) === null;
      expect(isIri && isAscii(text)).toBe(matchUriReference(text) !== null);
      if (isIri) expect(matchUriReference(recompose(encodeParts(split(text))))).not.toBeNull();
    }),
  );
});
