import fc from "fast-check";
import { expect, test } from "vitest";
import { InvalidUriError } from "../../rfc3986/error.ts";
import { Uri } from "../../rfc3986/uri.ts";
import { check, componentLike } from "../../testing/generators.ts";
import { thrownBy } from "../../testing/thrown.ts";
import { anyUri, decodedValue } from "../../testing/values.ts";
import { Path } from "../path/path.ts";
import { Query } from "../query/query.ts";
import { buildUri } from "./build.ts";
import { encodeComponent, isValidComponent } from "./component.ts";
import { composeUri } from "./compose.ts";

const decoded = (text) => text && decodeURIComponent(text);
const optional = fc.option(decodedValue);

test("composing is the inverse of raw", () => {
  check(fc.property(anyUri, (uri) => composeUri(uri.raw).toRawString() === uri.toRawString()));
});

test("components are refused, or parse back as they were given", () => {
  const { userinfo, path, ...rest } = componentLike;
  const fields = Object.entries({ ...rest, userInfo: userinfo }).map(([name, text]) => [
    name,
    fc.option(text, { freq: 2 }),
  ]);
  let composed = 0;
  check(
    fc.property(
      fc.record({ ...Object.fromEntries(fields), path: fc.oneof(path, fc.constantFrom("", "//a", "a:b")) }),
      (parts) => {
        let uri: Uri;
        try {
          uri = composeUri(parts);
        } catch (error) {
          return error instanceof InvalidUriError;
        }
        composed++;
        expect(uri.raw).toMatchObject(parts);
      },
    ),
    5000,
  );
  expect(composed).toBeGreaterThan(0);
});

test("the builder round-trips any decoded values", () => {
  const path = decodedValue.map((text) => `/${text}`);
  const values = {
    username: decodedValue,
    password: optional,
    host: decodedValue,
    path,
    query: optional,
    fragment: optional,
  };
  check(
    fc.property(fc.record(values), (given) => {
      fc.pre(!isValidComponent("host", `[${given.host}]`));
      const { raw } = buildUri(given);
      for (const name of Object.keys(given)) expect(decoded(raw[name])).toBe(given[name]);
    }),
  );
});

test("pairs come back through URLSearchParams", () => {
  check(
    fc.property(fc.array(fc.tuple(decodedValue, decodedValue)), (query) => {
      expect([...new URLSearchParams(`?${buildUri({ query }).query ?? ""}`)]).toEqual(query);
    }),
  );
});

test("what an encoder writes, its validator accepts", () => {
  const names = fc.constantFrom(..."userinfo username password host path segment query parameter fragment".split(" "));
  check(fc.property(names, decodedValue, (name, value) => isValidComponent(name, encodeComponent(name, value))));
});

test.each([
  [{}, ""],
  [{ host: "::1", port: 0 }, "//[::1]:0"],
  [{ host: "v1.example" }, "//v1.example"],
  [{ host: "a/b@c" }, "//a%2Fb%40c"],
  [{ host: "h", password: "a:b" }, "//:a:b@h"],
  [{ path: "a:b/c:d" }, "a%3Ab/c:d"],
  [{ scheme: "urn", path: "a:b" }, "urn:a:b"],
  [{ path: new Path("/").withAppended("a/b") }, "/a%2Fb"],
  [{ query: new Query("a&b[]=%ff+") }, "?a&b%5B%5D=%ff+"],
  [{ query: { q: "a b", debug: null } }, "?q=a%20b&debug"],
  [{ query: new Map([["a", null]]), fragment: "" }, "?a#"],
])("builds %j", (values, text) => {
  expect(buildUri(values).toRawString()).toBe(text);
});

test.each([
  [{ host: "h", path: "a" }, "path-abempty"],
  [{ scheme: "x", path: "//a" }, "path-absolute"],
  [{ port: 80 }, "authority"],
  [{ username: "u" }, "authority"],
  [{ host: "h", port: 1.5 }, "port"],
  [{ scheme: "" }, "scheme"],
  [{ fragment: "a\ud800" }, "pct-encoded"],
])("refuses %j", (values, rule) => {
  expect(thrownBy(() => buildUri(values))).toMatchObject({ name: "InvalidUriError", rule });
});

test("nothing given is dropped in silence", () => {
  expect(() => buildUri({ hostname: "h" })).toThrow("not hostname");
  expect(() => buildUri(new URL("http://h/"))).toThrow(TypeError);
  expect(() => buildUri({ query: new Uri("?a") })).toThrow("plain object");
  expect(() => buildUri({ query: ["ab"] })).toThrow("[key, value]");
  expect(() => composeUri({ ...new Uri("//u:p@h").raw, password: "q" })).toThrow("disagrees");
  expect(() => composeUri({ host: "h", username: "a:b" })).toThrow(InvalidUriError);
  expect(() => encodeComponent("toString", "a")).toThrow(RangeError);
});

test("refuses a flag without a key, which would be read back as no pair", () => {
  expect(() => buildUri({ query: [["", null]] })).toThrow("A flag needs a key");
});
