import { expect, test } from "vitest";
import { Uri } from "../rfc3986/uri.ts";
import { Url } from "../whatwg/url.ts";
import { domainParts, withDomainParts } from "./domain.ts";

test.each([
  ["//a.b.Example.co.uk.", ["a.b", "example.co.uk", "co.uk"]],
  ["//ada.github.io", [null, "ada.github.io", "github.io"]],
  ["//b%C3%BCcher.de", [null, "xn--bcher-kva.de", "de"]],
  ["//co.uk", [null, null, "co.uk"]],
  ["//0x7f.1", [null, null, null]],
  ["//[::1]", [null, null, null]],
  ["mailto:a@example.com", [null, null, null]],
])("cuts %s", (text, [subdomain, registrableDomain, publicSuffix]) => {
  expect(domainParts(new Uri(text))).toEqual({ subdomain, registrableDomain, publicSuffix });
});

test.each([
  [{}, "www.example.co.uk."],
  [{ subdomain: null }, "example.co.uk."],
  [{ subdomain: "1.Bücher" }, "1.xn--bcher-kva.example.co.uk."],
  [{ registrableDomain: "other.org" }, "www.other.org."],
  [{ publicSuffix: "рф", subdomain: "" }, "example.xn--p1ai."],
])("applies %j to both classes", (changes, host) => {
  for (const Link of [Uri, Url]) {
    const changed = withDomainParts(new Link("https://u@www.example.co.uk.:8/a"), changes);
    expect(changed).toBeInstanceOf(Link);
    expect(String(changed)).toBe(`https://u@${host}:8/a`);
  }
});

test.each([
  { subdomain: "other.org/" },
  { subdomain: "a..b" },
  { subdomain: "\ud800" },
  { registrableDomain: "a.other.org" },
  { registrableDomain: "co.uk" },
  { registrableDomain: "other.org", publicSuffix: "com" },
  { publicSuffix: "other.org" },
  { publicSuffix: "1" },
  { publicSuffix: "" },
])("refuses %j, which would not be read back", (changes) => {
  expect(() => withDomainParts(new Url("https://www.example.com/"), changes)).toThrow(RangeError);
});

test("an address has no parts to replace", () => {
  expect(() => withDomainParts(new Url("http://192.0.2.1/"), { subdomain: "a" })).toThrow("no registrable domain");
});
