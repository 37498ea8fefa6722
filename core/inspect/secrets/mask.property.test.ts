import fc from "fast-check";
import { expect, test } from "vitest";
import { formsOf } from "../../explain/forms.ts";
import { check } from "../../testing/generators.ts";
import { inspect } from "../inspect.ts";
import { maskPasswords, maskUrl } from "./mask.ts";

/** Every password here starts with "zq", ends in "qz", and may hold "ж", none of which stand anywhere else. */
const LEAK = /zq|qz|ж|%(25)*D0|U\+0436/i;
const password = (characters) =>
  fc.array(fc.constantFrom(...characters), { maxLength: 3 }).map((middle) => `zq${middle.join("")}qz`);
const url = (starts, characters, hosts) =>
  fc
    .tuple(
      fc.constantFrom(...starts),
      fc.constantFrom("ada", "", "a.b", "ada%40mail.example", "ada@mail.example", "www.bank.example"),
      password(characters),
      fc.constantFrom(...hosts),
      fc.constantFrom("", "/", "/a b?c#d"),
    )
    .map(([start, user, secret, host, rest]) => `${start}${user}:${secret}@${host}${rest}`);

const STARTS = ["https://", " HTTP://", "ftp://", "x://", "//", "file://", "ftp:", "ftp:\\\\", "ftp:///", "1x://"];
const HOSTS = ["example.com", "db:5432", "[::1]", "0x7f.1", "", "a b", "example.com:99999", "[::"];

function expectNoLeak(input, base) {
  const report = inspect(input, { base });
  const { verdict, findings, differences, rfc3986, host } = report;
  // The repair of a password holds it until the Report is masked.
  const unrepaired = findings.map((found) => (found.code === "unescaped-userinfo" ? found.message : found));
  const said = [verdict, unrepaired, differences.map(({ reason }) => reason), rfc3986.error, host];
  expect(JSON.stringify(said)).not.toMatch(LEAK);
  const masked = maskPasswords(report);
  expect(JSON.stringify([masked, formsOf(masked), maskUrl(input)])).not.toMatch(LEAK);
}

const base = fc.constantFrom(undefined, "https://page.example/a/");

test("a link's own password stays out, whether or not the link parses", () => {
  check(fc.property(url(STARTS, "aж:@%^[ \t", HOSTS), base, expectNoLeak));
});

test("a password that ends the authority early stays out", () => {
  check(fc.property(url(["https://", "x://", "//", "ftp:"], "aж/?#\\", HOSTS), base, expectNoLeak));
});

test("the base's password stays out", () => {
  const reference = fc.constantFrom("", "a", "/é", "?q", "#f", "//other.example", "https:a", "a b");
  check(fc.property(reference, url(STARTS, "aж:@%^[ ", HOSTS), expectNoLeak));
});

test("the password of a nested URL stays out, however it is encoded", () => {
  const outer = fc.constantFrom(
    "https://a.example/?to=",
    "/go#",
    "https://a.example/web/",
    "view-source:",
    "x:?a=b&c=",
  );
  const encode = fc.constantFrom(
    (text) => text,
    encodeURIComponent,
    (text) => encodeURIComponent(encodeURIComponent(text)),
    (text) => encodeURIComponent(text).replaceAll("%2F", "/"),
  );
  const inner = url(["https://", "redis://"], "aж:@%^&", HOSTS);
  check(fc.property(outer, encode, inner, base, (start, write, nested, at) => expectNoLeak(start + write(nested), at)));
});

test("a token stays out, wherever it stands and however it is encoded", () => {
  const start = fc.constantFrom(
    "https://a.example/?",
    "/cb#",
    "?a=1&",
    "htps://a.example/?",
    "%20https://a.example/a b?",
    "https://a:99999/?",
  );
  const key = fc.constantFrom("access_token", "accessToken", "password", "user[passwd]", "client%5Fsecret");
  const wrap = fc.constantFrom(
    (text) => text,
    (text) => `https://www.google.com/url?q=${encodeURIComponent(text)}&sa=D`,
    (text) => `/out?to=${encodeURIComponent(`https://b.example/?next=${encodeURIComponent(text)}`)}`,
  );
  const end = fc.constantFrom("", "&b=2", "#c", ")");
  check(
    fc.property(start, key, password("aж:@%^ /?=\u202e"), end, wrap, base, (before, name, secret, after, write, at) => {
      const input = write(`${before}${name}=00${secret}${after}`);
      expectNoLeak(input, at);
      expectNoLeak("#top", input);
      expect(inspect(input, { base: at }).findings.map(({ code }) => code)).toContain("secret-in-url");
    }),
  );
});
