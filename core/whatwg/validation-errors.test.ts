import { describe, expect, test } from "vitest";
import { attempt, parseWithOracle } from "../testing/oracle.ts";
import { Url } from "./url.ts";
import { VALIDATION_ERRORS } from "./validation-errors.ts";

const soft = (marked, base?) => ({ marked, base, fatal: false });
const fatal = (marked, base?) => ({ marked, base, fatal: true });

/** ‹ and › enclose the span of the last error of that type. */
const CASES = {
  "invalid-URL-unit": [
    soft("https://example.com/a‹ ›b"),
    soft("https://example.com/😀‹^›"),
    soft("https://example.com/?😀=‹%›2"),
    soft("https://example.com/#a‹#›"),
    soft("https://example.com/‹\u{1fffe}›"),
    soft("https://example.com/‹\ud83d›a"),
    soft("mailto:a‹ ›?b"),
    soft("x://😀‹{›a"),
    soft("x://a‹%›zz"),
  ],
  "special-scheme-missing-following-solidus": [
    soft("https‹:›example.com"),
    soft("https‹:›docs", "https://example.com/"),
    soft("https‹:/›docs", "https://example.com/"),
    soft("https://‹/›example.com"),
    soft("file‹:/›etc"),
  ],
  "missing-scheme-non-relative-URL": [fatal("‹../😀.png›"), fatal("‹?q›", "mailto:ada@example.com")],
  "invalid-reverse-solidus": [
    soft("https://example.com‹\\›a"),
    soft("https://example.com/😀‹\\›a"),
    soft("‹\\›a", "https://example.com/"),
    soft("/‹\\›example.org", "https://example.com/"),
    soft("file:/‹\\›server"),
  ],
  "invalid-credentials": [soft("https://‹ada:😀@›example.com"), soft("https://a@‹b@›example.com")],
  "host-missing": [fatal("https://‹›:8443"), fatal("https://‹›?q"), fatal("x://😀@‹›/")],
  "port-out-of-range": [fatal("https://example.com:‹65536›/")],
  "port-invalid": [fatal("https://example.com:80‹a›/"), fatal("https://example.com:‹😀›/")],
  "file-invalid-Windows-drive-letter": [soft("‹d|›/music", "file:///c:/users/")],
  "file-invalid-Windows-drive-letter-host": [soft("file://‹d:›/music")],
  "domain-to-ASCII": [
    soft("https://a‹_›b.example/"),
    soft("https://www.‹-a›.example/"),
    soft("https://www.‹xn--a›.example/"),
    soft("https://a‹.›.example/"),
    soft("https://‹.›example/"),
    soft("https://example.com‹.›/"),
    soft(`https://www.‹${"a".repeat(64)}›.example/`),
    fatal("https://a_b‹^›c.example/"),
    fatal("https://😀‹%2F›.example/"),
    fatal("https://😀.‹a\u200db›.example/"),
    fatal("https://‹\xad›/"),
  ],
  "domain-percent-encoded": [soft("https://b‹%C3%BC›cher.example/")],
  "host-invalid-code-point": [fatal("x://😀‹^›b/")],
  "IPv4-empty-part": [soft("http://192.0.2.7‹.›/")],
  "IPv4-too-few-parts": [soft("http://‹192.0.7›/")],
  "IPv4-too-many-parts": [fatal("http://192.0.2.7‹.8.9›/")],
  "IPv4-non-numeric-part": [fatal("http://192.‹x›.2.7/"), fatal("http://192.0.2.‹08›/"), fatal("http://192.‹›.2.7/")],
  "IPv4-non-decimal-part": [
    soft("http://192.‹0X0›.2.7/"),
    soft("http://192.0.2.‹07›/"),
    soft("http://‹%30300.0.2.7›/"),
  ],
  "IPv4-out-of-range-part": [
    soft("http://192.0.‹519›/"),
    fatal("http://192.‹256›.2.7/"),
    fatal("http://192.0.‹65536›/"),
  ],
  "IPv4-non-ASCII-input": [soft("http://‹192.0.2.𝟕›/")],
  "IPv6-unclosed": [fatal("http://‹[::7›/")],
  "IPv6-invalid-compression": [fatal("http://[‹:›7]/")],
  "IPv6-too-many-pieces": [fatal("http://[1:2:3:4:5:6:7:8:‹9:a›]/")],
  "IPv6-multiple-compression": [fatal("http://[1::2‹::›3]/")],
  "IPv6-invalid-code-point": [fatal("http://[1::‹😀›]/"), fatal("http://[::1234‹5›]/"), fatal("http://[::1‹:›]/")],
  "IPv6-too-few-pieces": [fatal("http://[‹1:2:3›]/"), fatal("http://[‹›]/")],
  "IPv6-piece-leading-zero": [soft("http://[2001:‹0db8›::7]/")],
  "IPv4-in-IPv6-too-many-pieces": [fatal("http://[1:2:3:4:5:6:7:‹192.0.2.7›]/")],
  "IPv4-in-IPv6-invalid-code-point": [
    fatal("http://[::‹.›0.2.7]/"),
    fatal("http://[::192.‹x›.2.7]/"),
    fatal("http://[::192.‹00›.2.7]/"),
    fatal("http://[::192.0.2.7‹.›8]/"),
  ],
  "IPv4-in-IPv6-out-of-range-part": [fatal("http://[::192.0.‹256›.7]/")],
  "IPv4-in-IPv6-too-few-parts": [fatal("http://[::‹192.0.2›]/")],
};

const errorsOf = (input, base?) => attempt(() => new Url(input, base && new Url(base))).errors;

/** Ways to move a span without changing its cause. */
const SHIFTS = {
  "as it is": (marked) => marked,
  "behind leading spaces": (marked) => ` \0 ${marked} `,
  "behind tabs and newlines": (marked) => marked.replace(/[^‹]*/, (head) => [...head].map((c) => `${c}\t\n`).join("")),
  "behind astral characters": (marked) => marked.replace(/^(https?|x):\/\/(?!‹?\/|‹[^›]*@)/, "$&😀𝐚@"),
};

test("every validation error has cases", () => {
  expect(Object.keys(CASES).sort()).toEqual(Object.keys(VALIDATION_ERRORS).sort());
});

describe.each(Object.entries(VALIDATION_ERRORS))("%s", (type, entry) => {
  test("is triggered by its entry's example, in whatwg-url too", () => {
    expect(errorsOf(entry.example, entry.base).map((error) => error.type)).toContain(type);
    expect(parseWithOracle(entry.example, entry.base).errors).toContain(type);
  });

  for (const { marked, base, fatal } of CASES[type]) {
    test(`has the span in ${JSON.stringify(marked)}`, () => {
      for (const [name, shift] of Object.entries(SHIFTS)) {
        const [before, cause, after] = shift(marked).split(/[‹›]/);
        const error = errorsOf(before + cause + after, base).findLast((found) => found.type === type);
        expect(error, name).toEqual({ type, start: before.length, end: before.length + cause.length, fatal });
      }
    });
  }
});

describe("what the parser removes first", () => {
  const spansOf = (input) => errorsOf(input).map(({ start, end }) => [start, end]);

  test("trimming is one error, on the leading run if there is one", () => {
    expect(spansOf("  x:a \n")).toEqual([[0, 2]]);
    expect(spansOf("x:a \n")).toEqual([[3, 5]]);
  });

  test("tabs and newlines are one error, on the first run", () => {
    expect(spansOf("x:a\r\nb\tc")).toEqual([[3, 5]]);
  });

  test("a span covers a tab inside it, but none beside it", () => {
    expect(errorsOf("http://h:\t99\t999\t/").at(-1)).toMatchObject({ type: "port-out-of-range", start: 10, end: 16 });
  });

  test("two lone surrogates do not pair up across a tab", () => {
    expect(new Url("x:\ud83d\t\ude00").path).toBe("%EF%BF%BD".repeat(2));
    expect(new Url("x:\ud83d\ud83d\t\ude00\ude00").path).toBe("%EF%BF%BD".repeat(4));
  });
});
