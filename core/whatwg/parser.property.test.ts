import fc from "fast-check";
import { expect, test } from "vitest";
import { baseLike, check, componentLike, hostLike, ipLiteralLike, shareOf, urlLike } from "../testing/generators.ts";
import { attempt, parseWithOracle, parseWithUrl } from "../testing/oracle.ts";
import { runParser, writtenSpans } from "./parser.ts";
import { recordOf, serialize } from "./record.ts";
import { Url } from "./url.ts";

const optionalBase = fc.option(baseLike, { nil: undefined, freq: 3 });
const run = (input, base, tracer?) => runParser(input, { base: base && runParser(base).url, tracer });

function agreesWithOracle(input, base?, encoding?) {
  expect(parseWithUrl(input, base, encoding)).toEqual(parseWithOracle(input, base, encoding));
}

test("the inputs both parse and fail often", () => {
  const share = shareOf(fc.tuple(urlLike, baseLike), ([input, base]) => Url.parse(input, new Url(base)) !== null);
  expect(share).toBeGreaterThan(0.4);
  expect(share).toBeLessThan(0.9);
});

test("result and errors agree with whatwg-url without a base", () => {
  check(fc.property(urlLike, (input) => agreesWithOracle(input)));
});

test("result and errors agree with whatwg-url with a base", () => {
  check(fc.property(urlLike, baseLike, agreesWithOracle));
});

test("result and errors agree with whatwg-url on bases as odd as the inputs", () => {
  const oddBase = urlLike.filter((base) => Url.parse(base) !== null).map((base) => base.toWellFormed());
  check(fc.property(urlLike, oddBase, agreesWithOracle), 1000);
});

test("hosts agree with whatwg-url", () => {
  const scheme = fc.constantFrom("https", "https", "file", "x");
  const host = fc.oneof(hostLike, componentLike.host, ipLiteralLike);
  check(fc.property(scheme, host, (name, text) => agreesWithOracle(`${name}://${text}/`)));
});

test("any code units outside a domain agree with whatwg-url", () => {
  const unit = fc.oneof(fc.nat(0x7f), fc.nat(0xffff), fc.integer({ min: 0xd800, max: 0xdfff }));
  const units = fc.string({ unit: unit.map((code) => String.fromCharCode(code)), maxLength: 6 });
  const place = fc.constantFrom("x:*", "x://*", "x://*@h", "x://u:*@h", "x:/*", "x:?*", "ws://h/*", "ws://h?*", "x:#*");
  check(fc.property(place, units, (frame, text) => agreesWithOracle(frame.split("*").join(text))));
});

test("drive letters agree with whatwg-url", () => {
  const piece = fc.constantFrom("/", "/", "\\", "c:", "D|", "..", ".", "a", "localhost", "?", "#");
  const path = fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join(""));
  const input = fc.tuple(fc.constantFrom("", "file:"), path).map((parts) => parts.join(""));
  const base = path.map((text) => `file:${text}`).filter((text) => Url.parse(text) !== null);
  check(fc.property(input, base, agreesWithOracle));
});

test("legacy query encodings agree with whatwg-url", () => {
  const encoding = fc.constantFrom(
    ...["windows-1252", "iso-8859-2", "koi8-r", "x-user-defined"],
    ...["shift_jis", "euc-jp", "iso-2022-jp", "euc-kr", "big5", "gbk", "gb18030"],
  );
  const input = fc.oneof(
    urlLike,
    fc.tuple(componentLike.query, componentLike.query).map(([first, second]) => `?${first}${second}`),
  );
  check(fc.property(input, baseLike, encoding, agreesWithOracle));
});

test("recordOf inverts serialize", () => {
  check(
    fc.property(urlLike, optionalBase, (input, base) => {
      const { outcome, url } = run(input, base);
      fc.pre(outcome === "done");
      expect(recordOf(serialize(url))).toEqual(url);
    }),
  );
});

test("the ASCII and the Unicode form both parse back to the same URL", () => {
  check(
    fc.property(urlLike, optionalBase, (input, base) => {
      const url = Url.parse(input, base && new Url(base));
      fc.pre(url !== null);
      expect(new Url(url.toAsciiString()).toAsciiString()).toBe(url.toAsciiString());
      expect(new Url(url.toUnicodeString()).toAsciiString()).toBe(url.toAsciiString());
    }),
  );
});

test("every span lies inside the input and cuts no surrogate pair", () => {
  check(
    fc.property(urlLike, optionalBase, (input, base) => {
      const machine = run(input, base);
      const spans = [...machine.errors, ...Object.values(writtenSpans(machine))].filter((span) => span !== null);
      const cutsPair = (index) => input.codePointAt(index - 1) > 0xffff;
      const isSound = ({ start, end }) =>
        start >= 0 && start <= end && end <= input.length && !cutsPair(start) && !cutsPair(end);
      expect(spans.filter((span) => !isSound(span))).toEqual([]);
    }),
  );
});

test("the last error of a failure is fatal, and no other error is", () => {
  check(
    fc.property(urlLike, optionalBase, (input, base) => {
      const { url, errors } = attempt(() => new Url(input, base && new Url(base)));
      expect(errors.filter(({ fatal }) => fatal)).toEqual(url === null ? [errors.at(-1)] : []);
    }),
  );
});

test("a traced run, which takes one code point per step, ends as an untraced one does", () => {
  const resultOf = (machine) => [machine.outcome, machine.url, machine.errors, writtenSpans(machine)];
  check(
    fc.property(urlLike, optionalBase, (input, base) => {
      expect(resultOf(run(input, base, { step() {}, hostStep() {} }))).toEqual(resultOf(run(input, base)));
    }),
  );
});
