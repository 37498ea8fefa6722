import fc from "fast-check";
import { expect, test } from "vitest";
import { InvalidUriError } from "../rfc3986/error.ts";
import { Uri } from "../rfc3986/uri.ts";
import { check } from "../testing/generators.ts";
import { anyUri, decodedValue } from "../testing/values.ts";
import { buildUri } from "./build/build.ts";
import { iriToUri } from "./iri.ts";
import { uriToIri } from "./uri-to-iri.ts";

test.each([
  ["http://xn--99zt52a.example/D%c3%bcrst%7E", "http://納豆.example/Dürst~"],
  ["x://xn--99zt52a.b%C3%BC", "x://xn--99zt52a.bü"],
  ["//xn--a.example", "//xn--a.example"],
  ["D%fcrst%C3%C3%A9", "D%FCrst%C3é"],
  ["%2F%25%20%3C", "%2F%25%20%3C"],
  ["%e2%80%ae%E2%81%A6%C2%A0%EF%BB%BF", "%E2%80%AE%E2%81%A6%C2%A0%EF%BB%BF"],
  ["%C0%AF%ED%A0%80%F4%90%80%80%EF%BF%BD", "%C0%AF%ED%A0%80%F4%90%80%80%EF%BF%BD"],
  ["%EE%80%80?%EE%80%80#%F0%9F%98%80", "%EE%80%80?\ue000#😀"],
])("%s is the IRI %s", (uri, iri) => {
  expect(uriToIri(uri)).toBe(iri);
});

test("each direction refuses what is not of its kind", () => {
  expect(() => uriToIri("é")).toThrow(InvalidUriError);
  for (const text of ["a b", "\ud800", "\u202e", "\ue000"]) expect(() => iriToUri(text)).toThrow(InvalidUriError);
});

test("an IRI comes back from its URI", () => {
  const text = fc.string({ unit: fc.constantFrom(..."aZ/~=éßя納א😀", "%2F", "%20", "%25", "%FF") });
  const start = fc.constantFrom("https://bücher.example", "x://é@é", "//納豆.example:8");
  check(
    fc.property(start, text, text, text, (authority, path, query, fragment) => {
      const iri = `${authority}/${path}?${query}#${fragment}`;
      expect(uriToIri(iriToUri(iri))).toBe(iri);
    }),
  );
});

test("a URI comes back from its IRI, but for a host that turns into punycode", () => {
  const built = decodedValue.map((text) => buildUri({ scheme: "x", host: text, path: `/${text}`, query: text }));
  check(
    fc.property(fc.oneof(anyUri, built), (uri) => {
      const back = new Uri(iriToUri(uriToIri(uri.toRawString())));
      const punycode = uri.host?.includes("%") && uri.scheme !== "x";
      expect(String(punycode ? back.withHost(uri.host) : back)).toBe(String(uri));
    }),
  );
});
