// At this size, anything quadratic would never finish, and a repeated group would overflow the matcher's stack.

import { expect, test } from "vitest";
import * as api from "../index.ts";
import { LIMITS } from "../limits.ts";

const { DataUri, Path, Uri, Url } = api;
const ROOM = LIMITS.urlLength - 64;
const fill = (unit) => unit.repeat(ROOM / unit.length);

test.each([
  ["mailto:", "a.", "@b", 1],
  ["mailto:%22", "a", "%22@b", 0],
  ["tel:+", "-", "x", 1],
  ["tel:1;phone-context=", "a-", "", 1],
  ["urn:", "a", "", 2],
  ["ftp://h/", ";type=a", "", 1],
  ["data:;base64,", "=", "A", 1],
])("checks %s%s…%s", (start, unit, end, broken) => {
  expect(api.checkScheme(new Uri(start + fill(unit) + end))).toHaveLength(broken);
});

test("walks a million segments", () => {
  const deep = new Uri(`http://h${fill("/a")}`);
  expect(Path.from(deep).withAppended("b").segments).toHaveLength(ROOM / 2 + 1);
  expect(() => new Path("/").join(fill("../"))).toThrow("climbs");
  expect(new Path(`${fill(".")}a`).extension).toBeNull();
  expect(api.relativize(new Uri("http://h/b"), deep)).toBe("/b");
  expect(api.relativize(deep, new Uri("http://h/a/"))).toHaveLength(ROOM - 3);
});

test("converts long texts", () => {
  expect(api.uriToIri(fill("%C3%A9"))).toHaveLength(Math.floor(ROOM / 6));
  expect(String(new api.Psr7Uri(new Uri("")).withPath(fill("/")))).toBe("/");
  expect(api.domainParts(new Uri(`//${fill("a.")}com`)).registrableDomain).toBe("a.com");
  expect(DataUri.fromBytes(new Uint8Array(1_500_000)).size).toBe(1_500_000);
});

test.each([
  ["buildUri", () => api.buildUri({ path: fill(" ") })],
  ["iriToUri", () => api.iriToUri(fill("é"))],
  ["applyTo", () => new Path(fill("a") + fill("b")).applyTo(new Url("http://h/"))],
  ["fromBytes", () => DataUri.fromBytes(new Uint8Array(ROOM))],
  ["a content type", () => DataUri.fromBytes(new Uint8Array(1), { contentType: `a/b;c=${fill("d")}` })],
  ["withDomainParts", () => api.withDomainParts(new Url("http://a.com/"), { subdomain: fill("é") })],
  ["a media type", () => new DataUri(`data:a/b${" ".repeat(200_000)}c,`)],
])("%s names the limit that it meets", (_, action) => {
  expect(action).toThrow(/Length limit of/);
});
