// Inputs for property tests. Every character here was assigned long before Unicode 17, because the
// oracle's IDNA tables are a version ahead of ours.
import fc from "fast-check";
import { TestRunner } from "vitest";

type Text = fc.Arbitrary<string>;

function setting(name: string): number | undefined {
  const text = process.env[name];
  if (!text) return undefined;
  if (!/^-?\d+$/.test(text)) throw new RangeError(`${name} must be an integer`);
  return Number(text);
}

const FIXED_SEED = 3986;
const SEED = setting("HREFSCOPE_SEED") ?? FIXED_SEED;
const RUNS = setting("HREFSCOPE_RUNS");

/**
 * Runs a property on a fixed seed. HREFSCOPE_SEED and HREFSCOPE_RUNS override the seed and `runs`.
 * The test's `meta.inputs` tells `npm run fuzz` how many inputs got past `fc.pre`.
 */
export function check<Values>(property: fc.IProperty<Values>, runs = 2000): void {
  const details = fc.check(property, { seed: SEED, numRuns: RUNS ?? runs });
  const { meta } = TestRunner.getCurrentTest();
  meta.inputs = (meta.inputs ?? 0) + details.numRuns;
  if (details.failed) throw new Error(fc.defaultReportMessage(details), { cause: details.errorInstance });
}

/** The share of values that satisfy `predicate`, to prove that a property is not vacuous. Always on one seed. */
export function shareOf<Value>(arbitrary: fc.Arbitrary<Value>, predicate: (value: Value) => boolean): number {
  const values = fc.sample(arbitrary, { seed: FIXED_SEED, numRuns: 1000 });
  return values.filter(predicate).length / values.length;
}

const text = (part: Text | string): Text => (typeof part === "string" ? fc.constant(part) : part);
const pick = (...choices: string[]): Text => fc.constantFrom(...choices);
const words = (list: string): Text => pick(...list.split(" "));
const oneOf = (characters: string): Text => pick(...characters);
const join = (...parts: (Text | string)[]): Text => fc.tuple(...parts.map(text)).map((all) => all.join(""));
const weighted = (...choices: [number, Text | string][]): Text =>
  fc.oneof(...choices.map(([weight, part]) => ({ weight, arbitrary: text(part) })));
const maybe = (part: Text | string, oneIn = 2): Text => weighted([oneIn - 1, ""], [1, part]);
const repeat = (part: Text, minLength: number, maxLength: number, separator = ""): Text =>
  fc.array(part, { minLength, maxLength }).map((all) => all.join(separator));
const codePoint = (min: number, max: number): Text => fc.integer({ min, max }).map((c) => String.fromCodePoint(c));

const word = words("a b x ab docs index.html Q v1 7 42 a-b a_b ~me");
const ascii = codePoint(0, 0x7f);
const delimiter = oneOf(":/?#[]@\\%.|");
const subDelimiter = oneOf("!$&'()*+,;=");
const blank = oneOf(" \t\n\r\0\f\x0e\x1b\x1f\x7f");
const loneSurrogate = pick("\ud83d", "\ude00", "\udc00", "\ud83d\t\ude00");
const nonAscii = weighted(
  [4, oneOf("éßçñüİıſ\u212aςσаеяאבاب١中文あｱ한€†‾−¥😀𝐚")],
  [2, oneOf("\x80\xa0\xad\u0301\u094d\u200b\u200c\u200d\u200e\u202e\u2028\u3000\ue5e5\ufdd0\ufeff\ufffd\uffff")],
  [2, oneOf("。．｡／：＠％＃０１ｘ①⒈℀≠")],
  [1, codePoint(0x80, 0x2ff)],
);
const triplet = weighted(
  [3, words("%2e %2E %2f %2F %25 %41 %61 %7e %7E %20 %00 %3a %3F %23 %40 %5C %C3%A9 %c3%a9 %EF%BB%BF %ff")],
  [2, fc.nat(0xff).map((byte) => `%${byte.toString(16).padStart(2, "0")}`)],
  [2, fc.nat(0xff).map((byte) => `%${byte.toString(16).padStart(2, "0").toUpperCase()}`)],
);
const oddity = weighted(
  [4, delimiter],
  [3, ascii],
  [2, blank],
  [3, nonAscii],
  [1, loneSurrogate],
  [1, triplet],
  [1, words("% %2 %zz %%32%65 // .. :: xn-- 0x")],
);
const looseText = repeat(weighted([6, word], [1, subDelimiter], [2, triplet], [3, oddity]), 0, 3);

/** Inserts, replaces, deletes or doubles code units, so that it can also cut a surrogate pair. */
function mutated(source: Text, most: number): Text {
  const edit = fc.tuple(fc.noBias(fc.nat(1023)), fc.nat(3), oddity);
  return fc.tuple(source, fc.array(edit, { minLength: 1, maxLength: most })).map(([start, edits]) =>
    edits.reduce((current, [place, kind, odd]) => {
      const at = place % (current.length + 1);
      const unit = current.charAt(at);
      return current.slice(0, at) + [odd + unit, odd, "", unit + unit][kind] + current.slice(at + 1);
    }, start),
  );
}

const octet = weighted([3, fc.nat(255).map(String)], [2, words("0 1 9 10 99 100 199 200 249 250 255")]);
const dottedQuad = repeat(octet, 4, 4, ".");
const ipv4Number = weighted(
  [6, octet],
  [4, words("00 01 0377 0400 08 0x 0X7f 0xff 0x100 0xg 256 65535 65536 16777215 16777216 4294967295 4294967296")],
  [1, pick("", "１", "%31", "-1", "1e3", "0xffffffff", "9".repeat(30))],
);
const ipv4 = join(weighted([2, repeat(ipv4Number, 4, 4, ".")], [3, repeat(ipv4Number, 1, 5, ".")]), maybe(".", 6));

const piece = words("0 0 0 1 a 00 0A db8 0db8 2001 ffff FE80");
const validIpv6 = fc
  .tuple(fc.array(piece, { minLength: 8, maxLength: 8 }), maybe(dottedQuad, 4), fc.nat(8), fc.nat(8))
  .map(([pieces, tail, start, length]) => {
    const head = tail ? pieces.slice(2) : pieces;
    const end = tail ? [tail] : [];
    if (length === 0 || start >= head.length) return [...head, ...end].join(":");
    return `${head.slice(0, start).join(":")}::${[...head.slice(start + length), ...end].join(":")}`;
  });
const looseIpv6 = join(
  maybe(words(": ::"), 4),
  repeat(weighted([14, piece], [2, ""], [1, words("12345 g .")]), 0, 9, ":"),
  maybe(join(":", repeat(weighted([8, octet], [1, pick("", "01", "256", "x")]), 2, 5, ".")), 3),
);
const ipFuture = join(oneOf("vV"), words("1 F a0"), ".", repeat(weighted([2, word], [1, oneOf(":+=")]), 1, 2));

/** Bracketed hosts on both sides of both grammars. */
export const ipLiteralLike: Text = join(
  "[",
  weighted([5, validIpv6], [6, looseIpv6], [2, mutated(validIpv6, 1)], [1, ipFuture], [1, mutated(ipFuture, 1)]),
  maybe(words("%25eth0 %eth0 %25"), 15),
  weighted([18, "]"], [1, ""], [1, "]x"]),
);

const label = weighted(
  [10, words("example com org www a b1 EXAMPLE localhost my-site")],
  [3, words("bücher faß пример 例え אבג مثال ＥＸ e\u0301 a\u200db क्\u200dष 😀 %65x b%C3%BCcher")],
  [2, words("xn--bcher-kva XN--BCHER-KVA xn--e1afmkfd xn--4dbc xn--a xn-- xn--ab- xn--ü")],
  [2, pick("", "-a", "a-", "ab--c", "a_b", "1", "0x1", "1a", "\xad", "a".repeat(63), "a".repeat(64))],
  [2, repeat(weighted([2, word], [2, nonAscii], [1, oddity]), 1, 3)],
);
const domain = weighted(
  [20, join(repeat(label, 1, 3, "."), maybe(".", 10))],
  [1, repeat(label, 2, 3, "。")],
  // 252 to 255 characters, around the longest name that DNS allows.
  [1, join("abcdefghi.".repeat(25), words("ab abc abcd abc. abcd. ü"))],
);
const drive = words("c: C: c| Z| c:x cc: 1:");

export const hostLike: Text = weighted([10, domain], [4, ipv4], [4, ipLiteralLike], [1, ""], [1, drive]);

const scheme = weighted(
  [8, words("http https")],
  [3, "file"],
  [2, words("ws wss ftp HTTP FiLe")],
  [4, words("x git+ssh web+a.b-1 mailto data blob blob:https blob:ftp")],
  [1, pick("", "1a", "a_b", "é", "c")],
);
const slashes = weighted([12, "//"], [4, repeat(oneOf("//\\"), 0, 4)]);
const userinfo = join(looseText, maybe(join(":", looseText)), "@");
const port = weighted([3, words("80 443 21 8080")], [2, pick("", "0", "080", "65535", "65536", "8a", "-1", "８")]);
const authority = join(maybe(repeat(userinfo, 1, 2), 5), hostLike, maybe(join(":", port), 4));
const dots = words(". .. .. %2e %2E .%2e %2E. %2e%2E ... .a");
const segment = weighted([5, word], [4, dots], [2, ""], [1, drive], [4, looseText]);
const path = repeat(join(weighted([9, "/"], [1, "\\"]), segment), 0, 4);
const tail = join(maybe(join("?", looseText), 3), maybe(join("#", looseText), 3));
const padding = maybe(repeat(blank, 1, 2), 10);
const absolute = weighted(
  [8, join(scheme, ":", slashes, authority, path, tail)],
  [2, join(scheme, ":", maybe(segment), path, tail)],
);
const structured = weighted(
  [12, absolute],
  [2, join(slashes, authority, path, tail)],
  [5, join(maybe(segment), path, tail)],
);

/** Anything that might stand in an href: built from components, then sometimes damaged. */
export const urlLike: Text = weighted(
  [12, join(padding, structured, padding)],
  [6, mutated(structured, 3)],
  [1, repeat(oddity, 0, 6)],
);

/** Values for a setter or wither, mostly of the component's own kind. */
export const componentLike: Record<"scheme" | "userinfo" | "host" | "port" | "path" | "query" | "fragment", Text> = {
  scheme: around(scheme),
  userinfo: around(join(looseText, maybe(join(":", looseText)))),
  host: around(weighted([5, hostLike], [1, authority])),
  port: around(port),
  path: around(join(maybe(segment), path)),
  query: around(join(maybe("?", 4), looseText)),
  fragment: around(join(maybe("#", 4), looseText)),
};

function around(component: Text): Text {
  return weighted([12, component], [4, mutated(component, 2)], [1, ""], [1, "\t"], [1, urlLike]);
}

const strictText = (extra: string): Text =>
  repeat(weighted([5, word], [1, subDelimiter], [2, triplet], [1, oneOf(extra)]), 0, 3);
const strictSegment = weighted([4, word], [4, dots], [2, ""], [3, strictText(":@")]);
const strictPath = repeat(join("/", strictSegment), 0, 4);
const strictAuthority = join(
  "//",
  maybe(join(strictText(":"), "@"), 4),
  weighted(
    [5, words("example.com EXAMPLE.org h")],
    [2, strictText(".")],
    [1, dottedQuad],
    [2, join("[", weighted([3, validIpv6], [1, ipFuture]), "]")],
  ),
  maybe(pick(":", ":80", ":080", ":99999999"), 4),
);
const strictUri = join(
  maybe(words("http: http: https: HTTP: file: x: a+b-c.1:")),
  weighted([1, strictAuthority], [1, maybe(strictSegment)]),
  strictPath,
  maybe(join("?", strictText(":@/?")), 3),
  maybe(join("#", strictText(":@/?")), 3),
);

/** RFC 3986 references, about four in five of them valid. */
export const uriLike: Text = weighted([3, strictUri], [1, mutated(strictUri, 2)]);

const plainText = repeat(weighted([12, word], [2, subDelimiter], [2, triplet], [1, oneOf(":@./?")]), 0, 2);
const plainSegment = weighted([12, word], [4, plainText], [1, dots]);
const plainAuthority = join(
  "//",
  weighted(
    [12, words("example.com www.example.org a-b.c1.net localhost 1.example")],
    [2, words("a.b1 a.1 a.0x a.0xf 1.2.3.4 a..b a.b. a-.b a.b-c ab--c.d xn--a.b a_b.c A.b u@h")],
    [1, join("a".repeat(59), words("a.bc aa.bc aaaa aaaaa aaaaa.b"))],
  ),
  maybe(pick(":8080", ":80", ":443", ":1", ":0", ":080", ":", ":9999", ":65536"), 5),
);
const plain = join(
  weighted(
    [5, join(weighted([8, words("http: https:")], [1, words("ftp: x: HTTP: file:")]), plainAuthority)],
    [1, plainAuthority],
    [2, ""],
    [2, plainSegment],
    [1, join(words("http: mailto:"), plainSegment)],
  ),
  repeat(join("/", plainSegment), 0, 3),
  maybe(join("?", plainText), 3),
  maybe(join("#", plainText), 4),
);

/** Everyday links, and ones a single step away from what the fast paths accept. */
export const plainLike: Text = weighted([3, plain], [1, mutated(plain, 1)]);

const basePath = repeat(join("/", weighted([8, word], [2, ""], [1, words(". .. %2e %7e %2F c: a:b")])), 0, 3);
const baseTail = join(maybe(pick("?", "?q=1", "?a/b?c"), 3), maybe(pick("#", "#top", "#a/b?c"), 4));

/** Absolute URLs that both standards accept. */
export const baseLike: Text = join(
  weighted(
    [
      9,
      join(
        weighted([6, words("http:// https://")], [2, words("ws:// ftp:// HTTP:// x://")]),
        maybe(words("ada@ ada:secret@"), 6),
        weighted([5, "example.com"], [2, words("www.Example.org xn--bcher-kva.example 192.0.2.7 [2001:db8::7]")]),
        maybe(words(":80 :443 :8080"), 5),
        basePath,
      ),
    ],
    [3, join(words("file:// file:///c: file:///c:/users file://server file://server/c:"), basePath)],
    [2, join(words("x:/a x:/.//a x:// x:a"), basePath)],
    [1, words("mailto:ada@example.com about:blank data:,a x: x:/ blob:https://example.com/id")],
  ),
  baseTail,
);

const honest = join(
  words(
    "https://example.com http://www.example.org https://bücher.example https://a.example.co.uk /docs . mailto:ada@example.com",
  ),
  maybe(join("/", word), 2),
  maybe(words(".html ?a=1&b=2 ?q=a+b #part /"), 2),
);
const junk = repeat(
  pick("%20", " ", "\u200b", "\xa0", "%E2%80%8B", '"', "'", "“", "”", "<", ">", "(", ")", "/", ".", ",", "%22", "</a>"),
  1,
  2,
);
const leftover = words(
  "undefined null NaN [object%20Object] {{id}} $%7Bid%7D <%=a%> &amp; &amp;amp; &#38; %2520 ?c=3 \\ # |",
);
const wrapper = words(
  `https://www.google.com/url?q= https://a.example/out?next= https://a.example/?u= view-source: blob:
  https://web.archive.org/web/1/ https://urldefense.com/v3/__ https://www.bing.com/ck/a?u=a1aHR0c`.replace(/\s+/g, " "),
);
const fault = weighted(
  [2, join(junk, honest, maybe(junk))],
  [2, join(honest, junk)],
  [1, join(honest, honest)],
  [
    2,
    join(
      words("htps hhttp ttps https http hxxps maito mailto tel"),
      words(":// :/ ;// // : :: ://https:// [:]//"),
      words("example.com/a example[.]com ada@example.com +15550100"),
    ),
  ],
  [
    2,
    join(
      words("https:// mailto:ada@ //"),
      words("example www,example example. ex\xadample"),
      words(".con ,com .ogr .comm com .com. .com&subject=a"),
      maybe("/a"),
    ),
  ],
  [
    1,
    words(
      "www.example.com/a example.com:8080 ada@example.com git@example.com:a C:\\a file:///a //localhost 10:30.html",
    ),
  ],
  [2, join(honest, leftover, maybe(word), maybe(leftover))],
  [
    1,
    join("data:", words("image/svg+xml, ;base64, text/plain"), repeat(pick("<a b='", "#", "123", "'/>", "AAAA"), 1, 5)),
  ],
  [1, join(honest, words("?password= #access_token= ?a=eyJhbGciOiJub25lIn0.e30."), looseText)],
);

/** Links with the faults of real pages: junk, slips, leftovers and secrets, some of them wrapped or damaged further. */
export const faultyLike: Text = weighted(
  [6, fault],
  [2, mutated(fault, 2)],
  [2, join(repeat(wrapper, 1, 2), weighted([1, fault], [1, honest.map(encodeURIComponent)]))],
);

const barePiece = fc.constantFrom(
  ..."/ / / a . www. example.com https http // # - ~ .html undefined 0x7f.1 ? & = + , %20 %27 %26 %2F %3A %3F %3D %2C https%3A%2F%2F ?a= ?a= s amp aHR0cDovL2EuYi8".split(
    " ",
  ),
);
/** Links of plain words, of which many are bare. */
export const bareLike = fc
  .tuple(
    fc.constantFrom("/", "https://", "https://example.com/", "#", "", "../", "../../a"),
    fc.array(barePiece, { maxLength: 6 }),
  )
  .map((all) => all.flat().join(""));
