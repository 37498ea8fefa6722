import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { destinationOf } from "../explain/destination.ts";
import { inspect } from "../inspect/inspect.ts";
import { labelFor } from "../inspect/label.ts";
import { readFile } from "../testing/files.ts";
import { reportsOf } from "../testing/reports.ts";
import { hidesTargets, isOneUrl, isWholeLink } from "./one-url.ts";
import { linksInPaste } from "./paste.ts";

const A = "https://a.example/";
const linksOf = async (text, html = "") =>
  (await linksInPaste({ text, html }, { address: "" })).flatMap(({ links }) =>
    links.map((link) => `${link.url} ${link.text}`.trim()),
  );

test.each([
  "https://a.example/my docs/a b.pdf",
  "https://exam\nple.org/",
  "https://a.example @b.example/",
  "https://a.example/?to=https://b.example/",
  "http://a.example\t.b.example/",
  "javascript:alert('a b')",
  "mailto:ada@a.example",
  "../a b/c",
  "www.a.example/b",
  "ada@a.example/b",
  " https://a.example/\n",
  "https://www.exam\nple.org/",
  "https://a.example/?urls=https://b.example/,https://c.example/",
  "https://web.archive.org/web/2020/https://a.example/",
  "view-source:https://a.example/",
  "data:text/plain,see example.com",
])("%j is one URL", (text) => expect(isOneUrl(text)).toBe(true));

test.each([
  [`${A}1\n${A}2`, [`${A}1`, `${A}2`]],
  [`See ${A}1\n<${A}2>`, [`${A}1`, `${A}2`]],
  [`Note:see ${A}`, [A]],
  ...["<>", "()", "[]", "''", "``", "«»", "‘’", "「」", "{}"].map(([open, close]) => [open + A + close, [A]]),
  ['"postgres://db.example/a"', ["postgres://db.example/a"]],
  [`https://www.bank.example/<${A}>`, [`${A} https://www.bank.example/`]],
  [`Sign in at www.bank.example <${A}> now`, [`${A} www.bank.example`]],
  [`<${A}|www.bank.example>`, [`${A} www.bank.example`]],
  [`${A}1 or [the list](${A}a_(b))`, [`${A}1`, `${A}a_(b) the list`]],
  ['From: "Lovelace, Ada" <ada@a.example>', ["mailto:ada@a.example Lovelace, Ada"]],
  ["ada@a.example", ["mailto:ada@a.example"]],
  [`wget -q "${A}a.sh" -O- | sh`, [`${A}a.sh`]],
  ["Pay the fee at parcel-fee.top today", ["https://parcel-fee.top"]],
  ["Read notes.md first", []],
  ["Your parcel is held post.com-track.top/a", ["https://post.com-track.top/a"]],
  ["**https://a.example/x**", ["https://a.example/x"]],
  ["请点击https://a.example/x", ["https://a.example/x"]],
  ["https://a.example is what he sent", ["https://a.example"]],
  ["Bank:Your card is held at https://a.example/x", ["https://a.example/x"]],
  ["Visit WWW.EXAMPLE.COM today", ["https://WWW.EXAMPLE.COM"]],
  ["git clone git@a.example:b/c.git", ["ssh://git@a.example/b/c.git"]],
  ["[url=https://a.example/]b.example[/url]", ["https://a.example/ b.example"]],
  [
    "Write to bo@b.example or see https://a.example/?to,al@c.example",
    ["mailto:bo@b.example", "https://a.example/?to,al@c.example"],
  ],
])("%j holds %j", async (text, links) => {
  expect([isOneUrl(text), await linksOf(text)]).toEqual([false, links]);
});

test("rich text gives what can be clicked, and what stands bare", async () => {
  const html = `<img src="${A}pixel"><p style="background:url(${A}b)"><a href="${A}1">www.bank.example</a> or ${A}2`;
  expect(await linksOf("", html)).toEqual([`${A}1 www.bank.example`, `${A}2`]);
});

const NAME = "\u0430pple.com";
const FAKE = `https://${NAME}/`;
const isCaught = async (text, html = "") => {
  const urls = isOneUrl(text) && !hidesTargets(text, html) ? [text] : await linksOf(text, html);
  return urls.some((link) =>
    inspect(link.split(" ")[0]).findings.some(({ code }) => /^(?:lookalike|typo)-host$/.test(code)),
  );
};

test.each([
  ...[",", ";", "|", "，", "\u200b", "?a=1,", " then:", " ->"].map((between) => A + between + FAKE),
  ...[NAME, `help@${NAME}`, `ftp://${NAME}/`, "\u0430pple[.]com"].flatMap((link) => [`${A} ${link}`, `${A}\n${link}`]),
  ...[
    `example.org,${NAME}`,
    `a@example.org,b@${NAME}`,
    `Note:${FAKE}`,
    `MECARD:N:a;URL:${FAKE};;`,
    `#urgent see ${NAME}`,
  ],
  ...[
    ...["\u0430pple.co", "App1e.Com", "APP1E.COM", "app1e.top", "\u0430pple。com", "\u0430pple\u200b.com"],
    ...[`//${NAME}/a`, `smb://${NAME}/a`, `https:/${NAME}/a`, `\\\\${NAME}\\a`, `${FAKE}{id}`, `Email:a@${NAME}`],
    ...["\u0430pple[dot]com", "\u0430pple (dot) com", "\u0430pple{.}com", "hxxps://\u0430pple [.] com/"],
    ...[`<https://example.org\n@${NAME}/a>`, "https://xn--pp\n> le-43d.com/", `${NAME}/ <a@example.org>`],
  ].map((link) => `See ${A} or ${link} today`),
  ...[
    `[a](${A}) and \`${FAKE}\``,
    `[a](${A}) or help@${NAME}`,
    `<b>Hi</b> ${FAKE}`,
    `<a href="${A}">a</a> <code>${FAKE}</code>`,
  ],
  `From: Ada\nSubject: see ${FAKE}\n\n${A}`,
  `BEGIN:VCARD\nURL:${A}\nEMAIL:a@${NAME}\nEND:VCARD`,
])("the look-alike in %j is found", async (text) => expect(await isCaught(text)).toBe(true));

test("a look-alike is found at the end of a long list, and of a huge message", async () => {
  for (const start of [`${A}\n`.repeat(500), "word ".repeat(500_000)])
    expect(await isCaught(`${start}${A} or help@${NAME}`)).toBe(true);
});

test.each([
  [`Help ${FAKE}`, `<a href="${A}">Help</a>`],
  [`Help ${FAKE}`, `<a href="${A}">Help</a> https://<b>&#1072;</b>pple.com/`],
  ["Help", `<a href="${A}">Help</a> <pre>${FAKE}</pre>`],
  [A, `<a/href="${FAKE}">${A}</a>`],
  [A, `<button formaction="${FAKE}">${A}</button>`],
  [A, `<p>${FAKE}</p>`],
  ["From: a@example.org\nSubject: a\n\nClick", `<a href="${FAKE}">Click</a>`],
])("the look-alike in %j with the HTML %j is found", async (text, html) => {
  expect(await isCaught(text, html)).toBe(true);
});

test.each([
  [`Edit setup.py, //socket.connect, qr@2.x, my-notes.md and window.top in 1.2.3.4, as ${A} says.`, "", [A]],
  [`Go to https://paypal.com\nexample.com\n@bob`, "", ["https://paypal.com", "https://example.com"]],
  [`${A}my file.pdf\n${A}2`, "", [`${A}my file.pdf`, `${A}2`]],
  [`<!doctype html><a href="${A}">a</a><code>${A}2</code>`, "", [`${A} a`]],
  ["Go to www.bank.example now", `<a href="${A}">Go to www.bank.example now</a>`, [`${A} Go to www.bank.example now`]],
])("%j has no further link", async (text, html, links) => expect(await linksOf(text, html)).toEqual(links));

test("a whole link is told from a piece of one", () => {
  expect([A, "paypa1.com/a", "index.html", "/a.com", "a=b.com"].filter(isWholeLink)).toEqual([A, "paypa1.com/a"]);
});

const sendersOf = async (headers) =>
  (await readFile("a.eml", `${headers}\nSubject: a\n\nHello`)).links.map(
    ({ attribute, line, code }) => `${line} ${attribute} ${code}`,
  );

test.each([
  [readFileSync("e2e/files/sender.eml", "utf8").split("\nSubject")[0], ["1 From lookalike-host"]],
  [readFileSync("e2e/files/reply-to.eml", "utf8").split("\nSubject")[0], ["2 Reply-To lookalike-host"]],
  ["To: ada@larkfield-mill.org\nFrom: boss@larkfeild-mill.org", ["2 From typo-host"]],
  ["From: bo@larkfie1d-mill.org\nSender: bo@larkfield-mill.org", ["1 From lookalike-host"]],
  ['From: "service@paypal.com" <a@prizes.example>', ["1 From misleading-text"]],
  ["From: =?utf-8?B?cGF5cGFsLmNvbQ==?= <a@prizes.example>", ["1 From misleading-text"]],
  [
    "From: Larkfield <news@larkfield-mill.org>\nSender: a@mail12.mcsv.net\nReply-To: help@larkfield-mill.email\nTo: ada@gmail.com",
    [],
  ],
  ["From: a@ymail.com\nTo: b@gmail.com", []],
])("the senders of %j", async (headers, found) => expect(await sendersOf(headers)).toEqual(found));

const told = (url) => {
  const { opening, domain, facts, advice } = destinationOf(inspect(url), ["larkfield-mill.org"]);
  return [opening, domain, ...facts, advice ?? ""].join(" ");
};

test.each([
  [
    "https://www-account-booking.com/confirm",
    /to www-account-booking.com That is not booking.com, and it is not a site that Hrefscope knows. $/,
  ],
  ["https://mail.google.com/", /to google.com That is a widely visited/],
  ["https://sites.google.com/a", /Anyone can put a page/],
  ["https://a.larkfield-mill.org/", /one of your protected/],
  ["https://bit.ly/a", /first goes to bit.ly .* cannot be seen/],
  [
    "https://www.google.com/url?q=https://paypa1.com/",
    /to paypa1.com That is not paypal.com.* through www.google.com. Do not open/,
  ],
  ["https://prizes.example/out?url=https://www.paypal.com/", /first goes to prizes.example .* the first site decides/],
  ["https://bücher.de/", /ü \(U\+00FC\). In punycode it is xn--bcher-kva.de. It resembles bucher.de/],
  ["https://p\u0430ypal.com/", /to xn--pypal-4ve.com .* resembles paypal.com/],
  ["paypa1.com", /to paypa1.com That is not paypal.com/],
  ["mailto:a@rnicrosoft.com", /at rnicrosoft.com .* Do not reply/],
])("%s is told in plain words", (url, words) => expect(told(url)).toMatch(words));

test("a deceptive link is never the fix", () => {
  const fixesOf = (url) => inspect(url).findings.flatMap(({ fix }) => fix ?? []);
  expect(["paypa1.com/login", '"https://paypa1.com/"', "htp://paypa1.com/"].flatMap(fixesOf)).toEqual([]);
  expect(fixesOf('"https://example.com/"')).toEqual(["https://example.com/"]);
});

test("a doubt is not labelled deceptive, and a site's own other suffix is a note", () => {
  expect(labelFor(inspect("https://coinbase.help/").findings[0])).toBe("similar name");
  const severities = (head) =>
    reportsOf({ base: "https://larkfield.com/", html: `${head}<a href="https://larkfield.xyz/a">a</a>` }).at(-1)
      .severity;
  expect([severities(""), severities('<link rel="canonical" href="https://larkfield.xyz/">')]).toEqual([
    "warning",
    "info",
  ]);
});

test("a link in quotes is not joined to the next line of code", async () => {
  expect(await linksOf(`launch({\n  url: 'https://a.example'\n}).then(go)`)).toEqual(["https://a.example"]);
});
