import { describe, expect, test } from "vitest";
import { inspect } from "../../inspect/inspect.ts";
import { analyzeHost } from "../guard.ts";
import { WELL_KNOWN_DOMAINS } from "./well-known.ts";

const words = (list: string) => list.split(/\s+/);
const cases = (byTarget: Record<string, string>) =>
  Object.entries(byTarget).flatMap(([target, hosts]) => words(hosts).map((host) => [host, target] as const));

describe("listed domains", () => {
  test.each(
    cases({
      "paypal.com": `p\u0430ypal.com www.pàypäl.com ƥayƥal.com paypa1.com paypai.com paypaí.com paypal.c0m paypal.corn
        paypal.c\u043em p\u0430ypal.com. p\u0430ypal.net secure-paypa1.example paypa1.tumblr.com pay\u0338pal.com payp☃l.com`,
      "apple.com": "аррӏе.com аррӏе.ru αρρlε.com ᴀᴘᴘʟᴇ.com ꭺꮲꮲꮮꭼ.com appl3.com",
      "microsoft.com": "rnicrosoft.com micr0s0ft.com mlcrosoft.com miᴄrosoft.com mıcrosoft.com",
      "google.com": "ցօօցlе.com ǥooǥle.com goog1e.com g00gle.com.mx gøøgle.com",
      "bing.com": "ɓɨng.com blng.com",
      "reddit.com": "reɖɖit.com reclclit.com",
      "twitter.com": "tvvitter.com тԝіттег.com",
      "amazon.de": "\u0430mazon.de",
      "bbc.co.uk": "bbc.c0.uk",
      "yahoo.com": "yaʉoo.com",
      "kraken.com": "ҡгаҡеп.com",
      "chase.com": "сһэѕе.com сһаѕв.com",
      "x.com": "\u0445.com",
      "office.com": "offlce.com",
      "instagram.com": "instagrann.com instagrann.net",
      "irs.gov": "lrs.gov.login.example",
    }),
  )("%s imitates %s", (host, imitates) => {
    const findings = [{ code: "lookalike-host", severity: "danger" }];
    expect(analyzeHost(host)).toMatchObject({ risk: "lookalike", imitates, findings });
  });

  test.each(
    cases({
      "paypal.com": `paypal.com.login.example www.paypal.com.a.b.example paypal.com-login.example www-paypal.com.a.example
        paypal.comノlogin.example paypal.com.paypal.top secure-paypal.com.verify.example`,
      "itau.com.br": "itau.com.br-login.example",
      "orange.fr": "orange.fr.facture.example",
      "mail.ru": "www.mail.ru.login.example",
    }),
  )("%s uses %s as a subdomain", (host, imitates) => {
    expect(analyzeHost(host)).toMatchObject({ imitates, findings: [{ code: "domain-as-subdomain" }] });
  });

  test.each(
    words(`www.paypal.com paypal.de google.com.au www.google.com.hk amazon.com.be apple.com.cn g00gle.google.com
      paypal.com.google.com www.apple.com.edgekey.net www.nytimes.com.ezproxy.lib.college.edu mail.ru.example.com
      hair-line.me.example.org mali.ru klanna.com lng.com.edgekey.net apple.example.com paypal-community.com paypall.com mall.ru ing.ni dhi.com cieli.com
      médium.fr télégram.be тема.com керек.com места.com bội.com ɓuɗe.com ɗhl.org bæði.is`),
  )("%s imitates nothing", (host) => {
    expect(analyzeHost(host)?.imitates).toBeNull();
  });

  test("each is listed once, and is quiet with and without www", () => {
    expect(new Set(WELL_KNOWN_DOMAINS).size).toBe(WELL_KNOWN_DOMAINS.length);
    const hosts = WELL_KNOWN_DOMAINS.flatMap((domain) => [domain, `www.${domain}`]);
    expect(hosts.filter((host) => analyzeHost(host)?.risk !== "none")).toEqual([]);
  });

  test("each is named when its first vowel takes an accent", () => {
    const imitate = (domain: string) => domain.replace(/[aeiou]/, "$&\u0300");
    expect(
      WELL_KNOWN_DOMAINS.filter(
        (domain) => /[aeiou]/.test(domain) && analyzeHost(imitate(domain))?.imitates !== domain,
      ),
    ).toEqual([]);
  });
});

describe.each([
  ["the page's own domain", (host: string, own: string) => inspect(`//${host}/`, { base: `https://www.${own}/` }).host],
  ["a protected domain", (host: string, domain: string) => analyzeHost(host, { protect: [domain] })],
])("%s", (_title, judge) => {
  test.each(
    cases({
      "willow-mill.org": `wíllow-mill.org vvillow-rnill.org wi11ow-mill.org wɨllow-mɨll.org ԝіӏӏоԝ-міӏӏ.org will0w-mill.net
        willow\u2010mill.org willow-mill.org.login.example`,
      "elm.io": "e1m.io ᴇʟᴍ.io",
      "alder.github.io": "a1der.github.io",
      "xn--bcher-kva.de": "bûcher.de büch\u0435r.de",
      "xn--80afohp.xn--p1ai": "книгa.рф kнига.рф",
    }),
  )("%s imitates %s", (host, target) => {
    expect(judge(host, target)).toMatchObject({ risk: "lookalike", imitates: target });
    expect(analyzeHost(host)?.imitates).toBeNull();
  });

  test.each(words("wilow-mill.org willow-milk.org willow-mills.org wilolw-mill.org www.willowmill.org"))(
    "%s is a typo, and only a warning",
    (host) => {
      const findings = [{ code: "typo-host", severity: "warning" }];
      expect(judge(host, "willow-mill.org")).toMatchObject({ risk: "suspicious", imitates: null, findings });
    },
  );

  test.each(
    cases({
      "willow-mill.org": `willow-mill.org cdn.willow-mill.org w1llow-mill.willow-mill.org willow-mill.de willow-mill.org.uk
        willow-mill2.org willow-mill.example.com willow-mill.org.cdn.cloudflare.net wilow-milk.org`,
      "bücher.de": "bucher.de buecher.de",
      "αθήνα.gr": "αθηνα.gr",
      "мой.рф": "мои.рф",
      "studios.com": "studio.net",
      "shop.cl": "shop.ci",
      "fern.org": "farn.org",
      "пила.рф": "липа.рф",
    }),
  )("%s is honest beside %s", (host, target) => {
    expect(judge(host, target)?.risk).toBe("none");
  });
});

test("a page that is itself a spoof is flagged, and the real domain is not", () => {
  const base = "https://paypa1.com/";
  expect(inspect("/login", { base }).host?.imitates).toBe("paypal.com");
  expect(inspect("https://paypal.com/", { base }).host?.risk).toBe("none");
  expect(inspect("https://cocoa.com/", { base: "https://сосоа.com/" }).host?.risk).toBe("none");
});

test("a protected host is named in full", () => {
  const protect = ["bank.example.com"];
  expect(analyzeHost("bank.example.com.login.example", { protect })?.imitates).toBe("bank.example.com");
  expect(analyzeHost("shop.examp1e.com", { protect })?.imitates).toBe("example.com");
});

test("protecting a domain vouches for it", () => {
  expect(analyzeHost("über.com")?.imitates).toBe("uber.com");
  expect(analyzeHost("über.com", { protect: ["über.com"] })?.risk).toBe("none");
});
