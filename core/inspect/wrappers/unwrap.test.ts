import { describe, expect, test } from "vitest";
import { LIMITS } from "../../limits.ts";
import { canonicalize } from "../../toolkit/canonical/canonicalize.ts";
import { inspect } from "../inspect.ts";
import { maskPasswords } from "../secrets/mask.ts";

const INNER = "https://example.com/a-b_c?d=1";
const ENCODED = encodeURIComponent(INNER);
const google = (url) => `https://www.google.com/url?q=${encodeURIComponent(url)}&sa=D`;
const safeLinks = (url) => `https://eur01.safelinks.protection.outlook.com/?url=${encodeURIComponent(url)}&data=05`;
const hops = (input) => inspect(input).chain.map(({ depth, relation, url }) => `${depth} ${relation} ${url}`);

test.each([
  ["Google", `https://www.google.co.uk/url?sa=t&q=&url=${ENCODED}&usg=A`],
  ["Google AMP", "https://www.google.com/amp/s/example.com/a-b_c?d=1"],
  ["Bing", `https://www.bing.com/ck/a?!&&p=1&u=a1${Buffer.from(INNER).toString("base64url")}&ntb=1`],
  ["DuckDuckGo", `https://duckduckgo.com/l/?uddg=${ENCODED}&rut=1`],
  ["Yahoo", `https://r.search.yahoo.com/_ylt=A;_ylu=B/RV=2/RU=${ENCODED}/RK=2/RS=C`],
  ["YouTube", `https://www.youtube.com/redirect?event=a&q=${ENCODED}`],
  ["Facebook", `https://lm.facebook.com/l.php?u=${ENCODED}&h=A`],
  ["href.li", `https://href.li/?${INNER}`],
  ["Safe Links", `https://nam02.safelinks.protection.outlook.com?url=${ENCODED}`],
  ["Proofpoint", "https://urldefense.proofpoint.com/v2/url?u=https-3A__example.com_a-2Db-5Fc-3Fd-3D1&d=A"],
  [
    "Proofpoint",
    `https://urldefense.com/v3/__https:/example.com/a*b**A?d=1__;${Buffer.from("-_c").toString("base64url")}!!A$`,
  ],
  ["Cisco", `https://secure-web.cisco.com/1AbC/${ENCODED}`],
  ["the Wayback Machine", `https://web.archive.org/web/20200101id_/${INNER}`],
  ["the AMP cache", "https://example-com.cdn.ampproject.org/c/s/example.com/a-b_c?d=1"],
  ["view-source:", `view-source:${INNER}`],
])("unwraps %s", (wrapper, input) => {
  expect(inspect(input).chain).toMatchObject([{ url: INNER, host: "example.com", wrapper, depth: 1 }]);
});

test.each([
  ["redirect", `https://a.example/login?return_to=${ENCODED}`],
  ["redirect", `https://a.example/click?u=${encodeURIComponent(ENCODED)}`],
  ["redirect", `https://a.example/out?${INNER}`],
  ["redirect", `https://a.example/go?to=${Buffer.from(INNER).toString("base64")}`],
  ["redirect", `https://a.example/#/login?next=${ENCODED}`],
  ["mention", `https://twitter.com/intent/tweet?text=Hi&url=${ENCODED}`],
  ["mention", `https://www.google.com/search?q=${ENCODED}`],
  ["mention", `https://a.example/resize/${ENCODED}/small`],
  ["mention", `mailto:?body=${ENCODED}`],
])("an unknown site makes a %s of %s", (relation, input) => {
  expect(inspect(input).chain).toMatchObject([{ url: INNER, relation, wrapper: null }]);
});

describe("the inner link is judged", () => {
  test("through several layers, with the place where it is written", () => {
    const input = safeLinks(google("https://p\u0430ypal.com/"));
    const { findings, chain } = inspect(input);
    expect(chain).toMatchObject([
      { depth: 1, wrapper: "Safe Links", host: "www.google.com" },
      { depth: 2, wrapper: "Google", impact: "deceptive" },
    ]);
    expect(findings).toMatchObject([
      { code: "lookalike-host", severity: "danger", start: input.indexOf("=") + 1, end: input.indexOf("&") },
    ]);
    expect(findings[0].message).toMatch(/^Sends you on to xn--pypal-4ve.com. This is not paypal.com/);
  });

  test.each([
    ["https://example.com/", null, null],
    ["https://paypal-login.com/", "warning", "deceptive"],
    ["https://paypa1.com/", "danger", "deceptive"],
  ])("and the chain says how loud its own finding is: %s", (inner, severity, impact) => {
    expect(inspect(google(inner)).chain).toMatchObject([{ severity, impact }]);
  });

  test("less loudly where it is only mentioned", () => {
    const { severity, verdict } = inspect("https://www.facebook.com/sharer.php?u=https://paypa1.com/");
    expect([severity, verdict.slice(0, 20)]).toEqual(["warning", "Mentions paypa1.com."]);
  });

  test("but its untidiness is not the outer link's", () => {
    expect(inspect(google("https://example.com/a b")).findings.map(({ code }) => code)).toEqual(["wrapped-link"]);
    expect(inspect(google("https://example.con/")).findings).toMatchObject([{ code: "no-such-domain" }]);
  });

  test("when it is defanged", () => {
    expect(inspect("hxxps://paypa1[.]com/").findings.map(({ code }) => code)).toEqual(["lookalike-host", "defanged"]);
  });
});

test("each inner link follows the one that holds it, and where it leads comes first", () => {
  expect(hops(`https://a.example/?from=https://b.example/&next=${encodeURIComponent(google(INNER))}`)).toEqual([
    `1 redirect ${google(INNER)}`,
    `2 redirect ${INNER}`,
    "1 mention https://b.example/",
  ]);
});

test.each([
  ["wrapperDepth", (count) => `${"view-source:".repeat(count)}${INNER}`],
  ["innerLinks", (count) => `https://a.example/?${"u=https://b.example/&".repeat(count)}`],
])("past %s, it says so", (limit, make) => {
  expect(inspect(make(LIMITS[limit])).severity).not.toBe("warning");
  const { chain, findings } = inspect(make(LIMITS[limit] + 1));
  expect([chain.length, findings[0].code]).toEqual([LIMITS[limit], "limit-exceeded"]);
});

test("an inner link's secret is masked in the chain too", () => {
  const masked = maskPasswords(inspect(safeLinks(google("https://example.com/?access_token=zq0a0a0a0a&b=1"))));
  expect(JSON.stringify(masked)).not.toContain("zq0a");
  expect(masked.chain.at(-1).url).toBe("https://example.com/?access_token=**********&b=1");
});

const base64 = (text) => Buffer.from(text).toString("base64");
const FAKE = "https://www.arnazon.com/signin";

test.each([
  "https://click.pstmrk.it/2sm/www.arnazon.com%2Fsignin/AbCdEf/1aB/cDeF",
  "https://track.pstmrk.it/3ts/www.arnazon.com/AbCdEf/1aB",
  "https://click.news.example/3s/www.arnazon.com%2Fsignin/AbCdEf",
  "https://mail.news.example/CL0/https:%2F%2Fwww.arnazon.com%2Fsignin/1/0100/AbCd",
  `https://x1.mjt.lu/lnk/AbCd/1/EfGh/${base64(FAKE)}`,
  `https://click.convertkit-mail2.com/ab12/cd34/${base64(FAKE)}`,
  `https://news.example.net/c/ab12/${base64(FAKE)}`,
  `https://news.example.net/track?redirectUrl=${base64(encodeURIComponent(FAKE))}`,
  `https://go.example.net/#${base64(FAKE)}`,
  `https://news.example.net/#/${base64(FAKE)}`,
  `https://www.google.com/url?q=https://example.org/&url=${FAKE}`,
  `https://www.google.com/url?url=https://example.org/&q=${FAKE}`,
  `https://www.facebook.com/l.php?u=${ENCODED}&u=${FAKE}`,
])("finds the look-alike in %s", (input) => {
  const { findings, chain } = inspect(input);
  expect(findings[0].impact).toBe("deceptive");
  expect(chain.filter(({ host }) => host === "www.arnazon.com")).toHaveLength(1);
});

test.each(["https://git.example/api/projects/docs.app%2Fsite", "https://a.example/#aHR0cA"])(
  "%s wraps nothing",
  (input) => {
    expect(inspect(input).chain).toEqual([]);
  },
);

test.each([
  "https://urldefense.com/v3/__https://example.com/?b=1&a=2&utm_source=news__;!!Ab$",
  "https://protect.checkpoint.com/v2/___https://example.com/?a=1&utm_source=news___.YzJ1",
])("removing trackers leaves %s whole", (input) => {
  expect(canonicalize(input, { preset: "dedupe" })).toBe(input);
});
