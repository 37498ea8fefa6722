import fc from "fast-check";
import { expect, test } from "vitest";
import { parseURL, percentDecodeString, serializeHost, URL } from "whatwg-url";
import { Uri } from "../../rfc3986/uri.ts";
import { baseLike, check, shareOf, uriLike, urlLike } from "../../testing/generators.ts";
import { Url } from "../../whatwg/url.ts";
import { canonicalize, orNull } from "./canonicalize.ts";

const PIECES = "& & & = = k k a ref utm_x [0] [1] [10] [02] [] [ ] %5b %5D %30 %FF % + ' é #".split(" ");
const query = fc.array(fc.constantFrom(...PIECES), { maxLength: 16, size: "max" }).map((all) => `?${all.join("")}`);
const link = fc.oneof(
  urlLike,
  uriLike,
  fc.tuple(fc.oneof(baseLike, uriLike), query).map((both) => both.join("")),
);
const options = fc.record(
  {
    preset: fc.constant("dedupe"),
    dropTrackers: fc.oneof(fc.boolean(), fc.constant(["k[]", "k[1]", "a*"])),
    dropEmptyPairs: fc.boolean(),
    dropDuplicatePairs: fc.boolean(),
    dropIndices: fc.boolean(),
    sortQuery: fc.boolean(),
    dropEmptySegments: fc.boolean(),
    dropTrailingSlash: fc.boolean(),
    dropEmptyFragment: fc.boolean(),
  },
  { requiredKeys: [] },
);
const maybeBase = fc.option(baseLike, { nil: undefined, freq: 2 });
const attempt = (input, settings) => orNull(() => canonicalize(input, settings));

test("most generated links have a canonical form", () => {
  expect(shareOf(link, (input) => attempt(input) !== null)).toBeGreaterThan(0.5);
});

test("is idempotent under any options", () => {
  check(
    fc.property(link, options, maybeBase, (input, steps, base) => {
      const once = attempt(input, { ...steps, base });
      if (once !== null) expect(canonicalize(once, { ...steps, base })).toBe(once);
    }),
    8000,
  );
});

test("accepts what browsers or RFC 3986 accept", () => {
  check(
    fc.property(link, (input) => {
      if (Url.parse(input) ?? Uri.parse(input)) expect(attempt(input)).not.toBeNull();
    }),
  );
});

/** An opaque host, as of ssh, is compared as RFC 3986 compares it. */
function destination(text, base) {
  const url = parseURL(text.replace(/\p{Surrogate}/gu, "\ufffd"), { baseURL: parseURL(base) });
  const host = url && Buffer.from(percentDecodeString(serializeHost(url.host ?? ""))).toString("latin1");
  return url && [url.scheme, host.toLowerCase(), url.port];
}

test("never moves a link to another host, whether the base is given or comes later", () => {
  const base = fc.constantFrom("https://base.example/a/b", "ws://base.example/");
  check(
    fc.property(link, options, base, fc.boolean(), (input, steps, page, given) => {
      const before = destination(input, page);
      const canonical = attempt(input, { ...steps, base: given ? page : undefined });
      // Without its base, https:a is the absolute URL that it is in an address bar.
      if (before === null || canonical === null || (!given && Url.parse(input))) return;
      expect(destination(canonical, page)).toEqual(before);
    }),
    6000,
  );
});

test("by default keeps the parameters and the decoded segments", () => {
  const meaning = (text) => {
    const { pathname, searchParams } = new URL(text);
    return [(pathname || "/").split("/").map((segment) => [...percentDecodeString(segment)]), [...searchParams]];
  };
  check(
    fc.property(link, (input) => {
      const href = Url.parse(input)?.toString();
      if (href) expect(meaning(canonicalize(input))).toEqual(meaning(href));
    }),
  );
});
