// The whole API on any text, lone surrogates included: an answer or an error of its own, never the engine's.
import fc from "fast-check";
import { expect, test } from "vitest";
import * as api from "./index.ts";
import { linksInHtml } from "./links/html/read.ts";
import { Page } from "./page/page.ts";
import { check, componentLike, urlLike } from "./testing/generators.ts";
import { anyUri, anyUrl } from "./testing/values.ts";

const { DataUri, Path, Psr7Uri, Query } = api;
const REFUSALS = [api.InvalidUriError, api.InvalidUrlError, api.InvalidDataUriError, RangeError];
const PARTS = ["userinfo", "username", "password", "host", "path", "segment", "query", "parameter", "fragment"];

const surrogates = fc.string({ unit: fc.constantFrom(..."a/%.=", "\ud83d", "\ude00"), maxLength: 4 });
const text = fc.oneof(urlLike, surrogates, ...Object.values(componentLike));

/** The calls of each part of the toolkit on a text and a link. */
const CALLS = {
  buildUri: (value) =>
    ["username", "host", "path", "query", "fragment"].map((name) => () => api.buildUri({ host: "h", [name]: value })),
  encodeComponent: (value) => PARTS.map((name) => () => api.encodeComponent(name, value)),
  iri: (value) => [() => api.iriToUri(value), () => api.uriToIri(value)],
  canonical: (value, link) => [
    () => api.canonicalize(value, { preset: "dedupe", base: link }),
    () => api.fingerprint(value),
    () => api.canonicalize(link, { hooks: { host: () => value } }),
    () => api.canonicalize(link, { hooks: { path: () => value, query: () => value } }),
  ],
  path: (value, link) => [
    () => new Path(value).applyTo(link),
    () => Path.from(link).withAppended(value).applyTo(link),
    () => Path.from(link).join(value, { confine: true }).basename,
  ],
  query: (value, link) => [
    () => Query.from(link).with(value, value),
    () => new Query(value).toSorted().values().next().value,
  ],
  domain: (value, link) =>
    ["subdomain", "registrableDomain", "publicSuffix"].map(
      (name) => () => api.withDomainParts(link, { [name]: value }),
    ),
  data: (value) => [
    () => new DataUri(`data:${value},${value}`).text(),
    () => new DataUri(`data:${value},a`).withBase64(true),
    () => DataUri.fromBytes(new Uint8Array(1), { contentType: `a/b;c=${value}` }),
  ],
  psr7: (value) =>
    ["withScheme", "withUserInfo", "withHost", "withPath", "withQuery", "withFragment"].map(
      (wither) => () => new Psr7Uri(new api.Uri("http://h/"))[wither](value),
    ),
};

test.each(Object.entries(CALLS))("%s gives well-formed text or a refusal", (_, callsOn) => {
  check(
    fc.property(text, fc.oneof(anyUri, anyUrl), (value, link) => {
      for (const call of callsOn(value, link)) {
        let result = "";
        try {
          result = String(call());
        } catch (error) {
          if (!REFUSALS.includes(error.constructor)) throw error;
        }
        expect(result).toBe(result.toWellFormed());
      }
    }),
    500,
  );
});

test("any link has a kind, parts and a scheme check, and its scheme's normal form is stable", () => {
  check(
    fc.property(fc.oneof(anyUri, anyUrl), (link) => {
      for (const read of [api.hostKind, api.referenceKind, api.domainParts, api.checkScheme, api.effectivePort])
        expect(read(link)).not.toBeUndefined();
      const normal = api.normalizeByScheme(link);
      expect(String(api.normalizeByScheme(normal))).toBe(String(normal));
    }),
  );
});

test("any markup gives links that stand inside it and can be judged", () => {
  const tag = fc.constantFrom(
    ...["<a href=", '<a href="', "<base href=", "<img srcset=", '<iframe srcdoc="<a href=', "<svg><a xlink:href="],
    ...["<meta http-equiv=refresh content=0;", "<form method=post><input formaction=", "<table><b><p>", "</a></b>"],
  );
  const markup = fc.array(fc.tuple(tag, text, fc.constantFrom(">", '">', ">\r\n")), { maxLength: 4 });
  check(
    fc.property(markup, urlLike, (pieces, address) => {
      const source = pieces.flat().join("");
      const lines = source.split(/\r\n?|\n/);
      const page = new Page(address);
      for (const { links, context } of linksInHtml(source, address)) {
        for (const link of links) {
          expect(link.line).toBeLessThanOrEqual(lines.length);
          expect(link.column).toBeLessThanOrEqual(lines[link.line - 1].length + 1);
          expect(page.inspect(link, context).input).toBe(link.url);
        }
      }
    }),
    1000,
  );
});
