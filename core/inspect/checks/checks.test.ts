import { describe, expect, test } from "vitest";
import { inspect } from "../inspect.ts";

const base = "https://page.example/a/b";

/** Each finding as its code and the text that it points at. */
function found(input, options) {
  return inspect(input, options).findings.map(({ code, start, end }) => `${code} ${input.slice(start, end)}`);
}

describe("one cause gives one finding, at its characters", () => {
  test.each([
    ["example.com:8080/login", "host-as-scheme example.com"],
    ["localhost:3000", "host-as-scheme localhost"],
    ["db.internal:5432", "host-as-scheme db.internal"],
    ["www.example.com/x", "missing-scheme www.example.com"],
    ["192.0.2.7:8080/x", "missing-scheme 192.0.2.7"],
    ["bücher.example:8080", "missing-scheme bücher.example"],
    ["https//example.com", "mistyped-scheme https"],
    ["http://https://example.com", "mistyped-scheme https"],
    ["README.md", "needs-base README.md"],
    ["https:\\\\example.com", "host-confusion example.com"],
    ["https://evil.example\\.bank.example", "host-confusion evil.example\\.bank.example"],
    ["https://example.com\\docs\\setup.py", "invalid-reverse-solidus \\"],
    ["https://www.bank.example@evil.example/", "userinfo-as-host www.bank.example"],
    ["https://bank.example:443@evil.example/", "userinfo-as-host bank.example:443"],
    ["https://bank.com-login%2Fa@evil.example/", "userinfo-as-host bank.com-login%2Fa"],
    ["https://login@bank.com@evil.example/", "userinfo-as-host login@bank.com"],
    ["https://ｂａｎｋ。com@evil.example/", "userinfo-as-host ｂａｎｋ。com"],
    ["https://192.0.2.7@evil.example/", "userinfo-as-host 192.0.2.7"],
    ["git://github.com@evil.example/", "userinfo-as-host github.com"],
    ["https://ada.lovelace@example.com/", "invalid-credentials ada.lovelace@"],
    ["https://example.com@www.example.com/", "invalid-credentials example.com@"],
    ["ftp://ada%40gmail.com:secret@files.example/", "password-in-url secret"],
    ["https://a.example/?to=ftp%3A%2F%2Fada%3Asecret%40b.example", "password-in-url secret"],
    ["https://example.com:port/@ada", "port-invalid p"],
    ["https://ex\u00adample.com/", "mapped-characters \u00ad"],
    ["https://ｅｘａｍｐｌｅ。com/", "mapped-characters ｅ"],
    ["https://\u212aite.example/", "mapped-characters \u212a"],
    ["https://BU\u0308CHER.example/", "idn BU\u0308CHER.example"],
    ["https://น้ำ.example/", "idn น้ำ.example"],
    ["https://երևան.am/", "idn երևան.am"],
    ["https://faß.de/", "idna-deviation ß"],
    ["https://βόλος.gr/", "idna-deviation ς"],
    ["https://xn--fa-hia.de/", "idn xn--fa-hia.de"],
    ["https://example.com/a\u202efdp.exe", "bidi-control \u202e"],
    ["https://example.com/a%E2%80%AEfdp.exe", "bidi-control %E2%80%AE"],
    ["https://exa\u202emple.com/", "bidi-control \u202e"],
    ["http://2130706433/", "disguised-ipv4 2130706433"],
    ["http://0xc0.0.2.7/", "disguised-ipv4 0xc0.0.2.7"],
    ["http://010.0.0.1/", "disguised-ipv4 010.0.0.1"],
    ["http://１９２.0.2.7/", "disguised-ipv4 １９２.0.2.7"],
    ["http://192.0.002.007/", "IPv4-non-decimal-part 002"],
    ["http://localhost:3000/", "local-address localhost"],
    ["http://10.1.2.3/", "local-address 10.1.2.3"],
    ["http://[fe80::1]/", "local-address [fe80::1]"],
    ["https://example.com/a b c", "invalid-URL-unit  "],
    ["https://example.com/?a=1&utm_source=x&b=2", "tracking-parameters utm_source=x"],
  ])("%j", (input, finding) => {
    expect(found(input)).toEqual([finding]);
  });

  test.each([
    ["www.example.com/x", "missing-scheme www.example.com"],
    ["/\t/evil.example", "host-confusion evil.example"],
    ["/\\evil.example", "host-confusion evil.example"],
    [" //other.example", "invalid-URL-unit  "],
    ["10:30.html", "invalid-uri 1"],
  ])("%j on a page", (input, finding) => {
    expect(found(input, { base })).toEqual([finding]);
  });
});

test.each([
  [
    "http://0x7f.1",
    "0x7f.1 is the loopback address 127.0.0.1 in disguise. Browsers go there, but RFC 3986 reads it as a host name.",
  ],
  ["https://faß.de", 'Because of "ß" (U+00DF), browsers go to xn--fa-hia.de and older software goes to fass.de.'],
  ["https://ex\u00adample.com", "Browsers go to example.com: they silently replace or drop SHY (U+00AD)."],
  ["https://bank.com@evil.example", 'This link goes to evil.example. The bank.com before the "@" is only a user name.'],
  ["https://exa mple.com", "Browsers cannot open this link. A host cannot contain a space."],
  ["https://ada:se/cret@example.com", "The / starts the path in the middle of your password. Write it as %2F."],
])("the verdict on %j", (input, verdict) => {
  expect(inspect(input).verdict).toBe(verdict);
});

test.each([
  "",
  "#top",
  "jquery.min.js",
  "docs.rs/index.html",
  "tel:5550100",
  "mailto:ada@example.com",
  "https://example.com/@ada",
  "https://example.com/%D7%90%E2%80%8E",
  "https://example.com/npm//pkg:core@2",
  "https://example.com/?to=https://b.example:8080&from=ada@example.com",
  "https://example.com/?to=https://b.example&from=mailto:ada@example.com",
  "http://192.0.2.7/",
])("%j is quiet on a page", (input) => {
  expect(found(input, { base })).toEqual([]);
});

test("a local page's relative links are quiet", () => {
  expect(found("a", { base: "http://localhost:3000/" })).toEqual([]);
});

describe("link text", () => {
  test.each([
    "www.bank.example",
    "https://bank.example/login",
    `https://bank.example/${"a".repeat(400)}`,
    "bank.com",
    "BANK.COM",
    "Log in at paypal.com.",
    "(www.ba\u200bnk.example)",
  ])("%j names another site", (text) => {
    expect(found("https://shop.example.com/", { base, text })).toEqual(["misleading-text shop.example.com"]);
  });

  test("a bare name counts under a generic suffix that is no word of code", () => {
    const codes = (text) => found("https://shop.example.com/", { base, text });
    expect(codes("mossfield.shop")).toEqual(["misleading-text shop.example.com"]);
    expect(codes("window.top")).toEqual([]);
  });

  test("a link within the page may name any site", () => {
    expect(found("#where", { base: "https://example.com/faq", text: "Where is www.python.org?" })).toEqual([]);
  });

  test.each([
    "example.com",
    "https://www.example.com/other",
    "www.example.co…",
    "Moved from www.old.example to www.example.com",
    "README.md",
    "Node.js",
    "ASP.NET",
    "Socket.IO",
    "py.test",
    "v1.2.3",
    "1.2.3.4",
    "ada@bank.com",
    "Read more...",
    "How os.link works",
  ])("%j is honest", (text) => {
    expect(found("https://www.example.com/", { base, text })).toEqual([]);
  });

  test("a name and its punycode agree", () => {
    expect(inspect("https://xn--bcher-kva.example/", { text: "www.bücher.example" }).severity).toBe("info");
  });

  test("a page may title its own article with a site's name", () => {
    expect(found("/wiki/Amazon", { base, text: "Amazon.com" })).toEqual([]);
  });
});

describe("a domain that is named but is no host", () => {
  test.each([
    "mailto:ada@example.com,help@p\u0430ypal.com?subject=Hi",
    "p\u0430ypal.com",
    "www.p\u0430ypal.com/signin",
    "//p\u0430ypal.com/",
  ])("%s is a look-alike", (input) => expect(found(input)[0]).toBe("lookalike-host \u0430"));

  test.each(["mailto:help@paypal.com", "mailto:ada@xn--bcher-kva.example", "mailto:root@127.0.0.1"])(
    "%s is quiet",
    (input) => {
      expect(found(input)).toEqual([]);
    },
  );

  test("with a base, a bare name is only a path of that site", () => {
    expect(inspect("p\u0430ypal.com", { base }).severity).toBe("warning");
  });
});

test("a page's links to its own local address are quiet", () => {
  expect(found("http://localhost:3000/a", { base: "http://localhost:3000/" })).toEqual([]);
  expect(found("http://localhost:3000/a", { base })).toEqual(["local-link localhost"]);
  expect(found("http://localhost:3000/a", { base, text: "your local server" })).toEqual(["local-address localhost"]);
});

test("a user name dressed as a host is quoted as it reads", () => {
  const [{ message }] = inspect("https://b\u00fccher.com@evil.example/").findings;
  expect(message).toBe('This link goes to evil.example. The bücher.com before the "@" is only a user name.');
});

describe("a look-alike is found wherever a link names it", () => {
  const host = "p\u0430ypal.com";
  test.each([
    `mailto:${Array.from({ length: 50 }, (_, index) => `a@a${index}.example,`).join("")}a@${host}`,
    `mailto:${"a".repeat(9000)}@${host}`,
    `mailto:a@a.example?subject=Hi&CC=b@a.example%2C%20c%40${encodeURIComponent(host)}`,
    `mailto:?to=a@${host}`,
    `xmpp:a@${host}/phone`,
    `sip:a@${host}:5060;transport=tcp`,
    `git@${host}:a/b.git`,
    `\\\\${host}\\share`,
    `microsoft-edge:https://${host}`,
    `ms-word:ofe|u|https://${host}/a.docx`,
    `javascript:open('https://a.example');location="https://${host}"`,
    `https://a.example/r/https%3A%2F%2Fb.example/https%3A%2F%2F${host}`,
  ])("%#", (input) => expect(inspect(input).findings.map(({ code }) => code)).toContain("lookalike-host"));

  test.each([
    `mailto:a@a.example?body=Beware%20of%20a@${encodeURIComponent(host)}`,
    "mailto:a@a.example?cc=b@paypal.com",
  ])("%s is quiet", (input) => expect(found(input)).toEqual([]));

  test("each domain is reported once", () => {
    expect(found(`mailto:a@${host},b@${host}`).filter((each) => each.startsWith("lookalike"))).toHaveLength(1);
  });
});
