import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { LIMITS } from "../../limits.ts";
import { readFile } from "../../testing/files.ts";

const A = "https://a.example/";
const B = "https://b.example/";
const mail = (headers, body) => `From: a@example.com\nMIME-Version: 1.0\n${headers}\n\n${body}`;
const multipart = (boundary, ...parts) =>
  `Content-Type: multipart/mixed; boundary="${boundary}"\n\n${parts.map((part) => `--${boundary}\n${part}\n`).join("")}--${boundary}--`;

test.each([
  ...["http://a.example;.b.example/", "https://a.example,@b.example/", "https://a.example a b c @b.example/"].map(
    (line) => ["-", line, [line]],
  ),
  ["-", `${A}\nhttps://a.example\t@b.example/`, [A, "https://a.example\t@b.example/"]],
  [
    "a.mdx",
    `<Tabs>\n  <Tab>\n    [a](${A})\n  </Tab>\n</Tabs>\n\n<Card href="${B}" /> <a href={props.url}>x</a> {/* ${B}no */}`,
    [A, B],
  ],
  ["a.md", `A[^1]\n\n!!! note\n\n    [a](${A})\n\n[^1]: [b](${B})\n[^2]: Ibid.`, [A, B]],
  ["a.txt", `Hi <${A}|our site> and ${A}1,${B}2 or ${A}?u=a|b,${B}\nthanks`, [A, `${A}1`, `${B}2`, `${A}?u=a|b,${B}`]],
  ["a.txt", `${A}1\n${A}2\n${A}3\nLogin: ${B}`, [`${A}1`, `${A}2`, `${A}3`, `Login: ${B}`, B]],
  [
    "a.vue",
    `<v-btn href="${A}1"/><a :href="'${A}2'"/><a href={\`${B}u/\${id}\`}/>{# <a href="${B}no"> #}`,
    [`${A}1`, `${A}2`, B],
  ],
  ["a.html", '{{ range .Pages }}<a href="{{ .Permalink }}">x</a>{{ end }}<a href="/a">', ["/a"]],
  ["a.html", '<h1>Using {% block %}</h1><a href="/u/{{id}}">x</a>', ["/u/{{id}}"]],
  ["a.eml", mail("Content-Type: text/html", `<!--[if mso]><v:roundrect href="${A}"></v:roundrect><![endif]-->`), [A]],
  ["a.atom", `<feed><summary>See ${A} now</summary></feed>`, [A]],
  [
    "a.md",
    `[a][r] ![b](b.png "t") \`${B}code\`\n\n    ${B}indented\n\n\`\`\`\n[x](${B})\n\`\`\`\n\n[r]: ${A}\n[//]: # (note)`,
    ["b.png", A],
  ],
  [
    "a.md",
    `See ${A}a_b_c, www.example.com or <a href="/x">${B}</a>.\n\n| a |\n|-|\n| [b](<b c>) |`,
    [`${A}a_b_c`, "https://www.example.com", "/x", "b c"],
  ],
  ["a.md", `[a]({{site.url}}/a) [b](javascript:x) <!-- ${B} -->\n\n[unused]: ${A}`, ["javascript:x", A]],
  ["a.txt", `One (${A}a_(b)), two "${B}", three: ${A}?a=1&b=2.`, [`${A}a_(b)`, B, `${A}?a=1&b=2`]],
  [
    "a.txt",
    `请看${A}a，或 example.org/b. Mail ada@example.com, read notes.md and/or use http:// alone`,
    [`${A}a`, "https://example.org/b"],
  ],
  ["a.txt", "User-agent: *\nDisallow: /private\nSitemap: https://a.example/s.xml", [`${A}s.xml`]],
  ["a.txt", `${A}a b\n/relative\nexample.com\n${A}a,b`, [`${A}a b`, "/relative", "example.com", `${A}a,b`]],
  ["a.csv", `Report of 1 May\n\nId;Note;Link\n1;"a;b ""c""\nsee ${B}";${A}a,b\n`, [B, `${A}a,b`]],
  ["a.csv", `URL\n${A}a,b\n${A}c\n${A}d`, [`${A}a,b`, `${A}c`, `${A}d`]],
  ["a.csv", `sep=|\nDomain|Path\nexample.de|/about`, ["https://example.de", "/about"]],
  [
    "a.jsx",
    `const A = () => i<n && <><script src="a.js" /><a href={url}>x</a><a href={"${A}"} onClick={() => go({ a })} /><img src={\`/i/\${id}\`} /><a href="${B}">y</a></>;`,
    ["a.js", A, B],
  ],
  ["a.jsx", `<Card footer={<a href="${A}">x</a>} style={{ a: 1 }} />`, [A]],
  [
    "a.php",
    `<?php $a = "<a href='no'>"; ?><a href="<?= $u ?>">x</a><a href="${A}u/<?php echo "$id" ?>">y</a><a href="/b">z</a>`,
    [A, "/b"],
  ],
  [
    "a.html",
    `{% extends "base.html" %}<a href="{% url "home" %}">x</a><a href="{{ a }}/b">y</a><a href="/c">z</a>`,
    ["/c"],
  ],
  ["a.html", `<pre>{% if a %}</pre><a href="/u/{{id}}">x</a>`, ["/u/{{id}}"]],
  [
    "a.xml",
    `<sitemapindex xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"><sitemap><loc>\n ${A}?a=1&amp;b=2 </loc></sitemap></sitemapindex>`,
    [`${A}?a=1&b=2`],
  ],
  [
    "a.atom",
    `<feed xmlns="http://www.w3.org/2005/Atom"><id>${B}</id><entry><link href="a"/><content type="html"><![CDATA[<img src="b">]]></content><summary type="xhtml"><a xmlns="http://www.w3.org/1999/xhtml" href="c"/></summary></entry></feed>`,
    ["a", "b", "c"],
  ],
  ["a.rss", `<rss><item><guid isPermaLink="false">${B}</guid><enclosure url="${A}a.mp3"/></item></rss>`, [`${A}a.mp3`]],
  [
    "a.svg",
    `<!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg"><!ENTITY a "${A}">]><svg xmlns="&ns;"><image href="&a;&eacute;"/><style>a{b:url(b)}</style></svg>`,
    [`${A}é`, "b"],
  ],
  ["a.eml", mail("Content-Type: text/plain; format=flowed; delsp=yes", `See ${A}lo \nng now`), [`${A}long`]],
  [
    "a.eml",
    `From: a@example.com\n${multipart(
      "outer",
      multipart("inner", `\nSee ${A}1`, `Content-Type: text/html\n\n<img src="cid:a"><a href="${A}2">x</a>`),
      `Content-Type: message/rfc822\n\n${mail("Subject: b", `${A}3`)}`,
      `Content-Type: application/octet-stream; name="a.htm"\nContent-Transfer-Encoding: base64\n\n${btoa(`<form action="${A}4">`)}`,
      "Content-Type: image/png\n\nAAAA",
    )}`,
    [1, 2, 3, 4].map((number) => A + number),
  ],
  [
    "a.mbox",
    [1, 2].map((number) => `From a@example.com Mon May 1\n${mail("Subject: a", A + number)}\n\n`).join(""),
    [`${A}1`, `${A}2`],
  ],
])("%s (%#)", async (name, content, urls) => {
  expect(await readFile(name, content)).toMatchObject({ urls, problems: [] });
});

test.each([
  ["a.xml", '<?xml version="1.0" encoding="ISO-8859-1"?><urlset><loc>/café</loc></urlset>'],
  ["a.css", '@charset "windows-1252"; a { b: url(/café) }'],
  ["a.php", '<meta charset="latin1"><a href="/café">'],
  ["a.eml", mail("Content-Type: text/html; charset=iso-8859-1", '<a href="/café">')],
  [
    "a.eml",
    mail(
      "Content-Type: text/html\nContent-Transfer-Encoding: quoted-printable",
      '<meta charset=3Dlatin1><a href=3D"/caf=E9">',
    ),
  ],
])("%s in the legacy encoding that it declares (%#)", async (name, content) => {
  expect((await readFile(name, Buffer.from(content, "latin1"))).urls).toEqual(["/café"]);
});

const SPOOF = "https://paypa1.com/login";
const anchor = `<a href="${SPOOF}">x</a>`;
const har = (...entries) => JSON.stringify({ log: { entries } });
const part = (type, body) => `Content-Type: ${type}\n\n${body}`;
const mixed = (...parts) => `From: a@example.com\n${multipart("b", ...parts)}`;

test.each([
  ...["textarea", "script", "style", "xmp", "plaintext", "template", "noscript", "iframe src=a", "frameset"].flatMap(
    (tag) => [
      ["a.md", `Use <${tag}> and [x](${SPOOF}).`],
      ["a.md", `<${tag}>\n\n[x](${SPOOF})`],
    ],
  ),
  ["a.md", `<!-- a\n\n[x](${SPOOF})`],
  ["a.md", `${"> ".repeat(300)}[x](${SPOOF})`],
  ["a.md", `${"[".repeat(300)}[x](${SPOOF})`],
  ["a.md", `${"[a](b) ".repeat(30_000)}[x (y) z](${SPOOF})`],
  ["a.vue", `{# a ${anchor}`],
  ["a.jsx", `{/* a ${anchor}`],
  ["a.txt", `${"Some words. ".repeat(500_000)}See ${SPOOF} now`],
  ["a.html", `<script type="application/ld+json">{"a": "b\nc", "url": "${SPOOF}"}</script>`],
  ["a.html", `<object data='data:text/html,${anchor}'></object>`],
  ["a.rss", `<rss><description>a <b>b</b> ${SPOOF}</description></rss>`],
  ["a.har", har({ request: { method: "OPTIONS", url: SPOOF }, response: { status: 500 } })],
  ["a.har", har({ request: { url: A } }, { request: { url: "https://paypa1.com/favicon.ico" } })],
  ["a.eml", mixed(part("text/html", "<!--"), part("text/html", anchor), part("text/html", "-->"))],
  ["a.eml", mixed(part("image/png", anchor))],
  ["a.eml", mixed(part("text/html", "<p>a"), part("text/plain", SPOOF))],
  [
    "a.eml",
    mixed(`Content-Transfer-Encoding: base64\n${part("message/rfc822", btoa(mixed(part("text/html", anchor))))}`),
  ],
  ["a.eml", mail("Content-Type: multipart/mixed; boundary=b", `${SPOOF}\n--a--`)],
  ["a.mhtml", mixed(part("text/html", "a"), `Content-Location: ${SPOOF}\n${part("text/css", "a{b:url(c)}")}`)],
])("%s does not hide a look-alike (%#)", async (name, content) => {
  const { links } = await readFile(name, content);
  expect(links.map(({ code }) => code)).toContain("lookalike-host");
});

test("a HAR file keeps an earlier failure, drops a preflight, and says what was cut", async () => {
  const preflight = { method: "OPTIONS", url: B, headers: [{ name: "Access-Control-Request-Method", value: "PUT" }] };
  const entries = [410, 200].map((status) => ({ request: { url: A }, response: { status } }));
  const long = { request: { url: A + "a".repeat(LIMITS.requestLength) } };
  const { links, problems } = await readFile("a.har", har(...entries, { request: preflight }, long));
  expect(links.map(({ code }) => code)).toEqual(["failed-request", undefined]);
  expect(problems).toEqual([expect.stringContaining("requestLength")]);
});

test("a message of too many parts says so, and is still searched", async () => {
  const { urls, problems } = await readFile("a.eml", mixed(...Array(LIMITS.partsPerMail).fill("\na"), `\n${A}`));
  expect([urls, problems]).toEqual([[A], [expect.stringContaining("only as plain text")]]);
});

test("a policy counts in the head, with either parser", async () => {
  const html = `<meta http-equiv=content-security-policy content=upgrade-insecure-requests><img src="http://a.example/">`;
  for (const selectors of [false, true]) {
    const codeOf = async (text) => (await readFile("a.html", text, { address: B, selectors })).links[0].code;
    expect([await codeOf(html), await codeOf(`<p>${html.replace("img", "script")}</script>`)]).toEqual([
      undefined,
      "mixed-content",
    ]);
  }
});

test("a feed's xml:base, and a part's Content-Location, are the base of their links", async () => {
  const feed = `<feed xml:base="${A}a/"><entry xml:base="b/"><link href="c"/></entry></feed>`;
  expect((await readFile("a.atom", feed)).links[0].href).toBe(`${A}a/b/c`);
  const saved = mail(`Content-Type: text/css\nContent-Location: ${A}css/a.css`, "a { b: url(b.png) }");
  expect((await readFile("a.mhtml", saved)).links[0].href).toBe(`${A}css/b.png`);
});

test("a HAR file's statuses and redirects are judged", async () => {
  const entry = (url, status, redirectURL = "") => ({ request: { url }, response: { status, redirectURL } });
  const entries = [
    entry(A, 302, "https://paypa1.com/"),
    entry("https://paypa1.com/", 200),
    entry(B, 500),
    entry(B, 200),
  ];
  const { links } = await readFile("a.har", JSON.stringify({ log: { entries } }));
  expect(links.map(({ url, code }) => `${url} ${code}`)).toEqual([`${A} lookalike-host`, `${B} failed-request`]);
});

test("an attachment that is not read is named", async () => {
  const { problems } = await readFile(
    "a.eml",
    `From: a\n${multipart("b", 'Content-Type: application/pdf; name="bill.pdf"\n\n%PDF')}`,
  );
  expect(problems).toEqual(["The attachment bill.pdf was not read: it is application/pdf."]);
});

describe("XML", () => {
  test("a bare ampersand is reported, and loses no link", async () => {
    const result = await readFile("a.xml", `<urlset><loc>${A}?a=1&b=2</loc><loc>${B};</loc></urlset>`);
    expect(result).toMatchObject({ urls: [`${A}?a=1&b=2`, `${B};`], problems: [expect.stringContaining("&amp;")] });
  });

  test("an external entity is not read", async () => {
    const result = await readFile("a.xml", '<!DOCTYPE a [<!ENTITY e SYSTEM "package.json">]><loc>/&e;</loc>');
    expect(result).toMatchObject({ urls: ["/&e;"], problems: [expect.stringContaining("undefined entity")] });
  });

  test("expansion is bounded", async () => {
    const entities = Array.from({ length: 12 }, (_, level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`);
    const result = await readFile(
      "a.xml",
      `<!DOCTYPE a [<!ENTITY e0 "">${entities.join("")}]><a><loc>/a</loc>&e12;</a>`,
    );
    expect(result).toMatchObject({ urls: ["/a"], problems: [expect.stringContaining("entityText")] });
  });
});

describe("gzip", () => {
  test("cut short, it keeps what came before", async () => {
    const packed = gzipSync(Array.from({ length: 20_000 }, (_, index) => `${A}${index}\n`).join(""));
    const { urls, problems } = await readFile("a.gz", packed.subarray(0, packed.length / 2));
    expect([urls[0], problems]).toEqual([`${A}0`, [expect.stringContaining("gzip data is damaged")]]);
  });

  test("the checksum of each member is checked", async () => {
    const members = [gzipSync(`${A}\n`), gzipSync(`${B}\n`)];
    expect(await readFile("a.gz", Buffer.concat(members))).toMatchObject({ urls: [A, B], problems: [] });
    for (const end of [members[0].length, members[0].length + members[1].length]) {
      const packed = Buffer.concat(members);
      packed[end - 8] ^= 1;
      expect((await readFile("a.gz", packed)).problems).toEqual([expect.stringContaining("gzip data is damaged")]);
    }
  });

  test("the size limit applies after unpacking", async () => {
    const { urls, problems } = await readFile("a.css.gz", gzipSync(`a{b:url(a)}/*${"a".repeat(LIMITS.fileSize)}`));
    expect(urls).toEqual(["a"]);
    expect(problems).toContainEqual(expect.stringContaining("fileSize"));
  });
});

test.each([
  ["a.pdf", "%PDF-1.7", "a PDF"],
  ["a.docx", "PK\x03\x04", "a ZIP archive"],
  ["a.json", "{}", "JSON"],
  ["-", '[{"url": 1}]', "JSON"],
  ["a.py", "import os", "source code"],
])("%s is refused by the name of its format", (name, content, format) =>
  expect(readFile(name, content)).rejects.toThrow(format),
);

test("a format that is given goes before the name", async () => {
  expect((await readFile("a.json", `{"a":"${A}"}`, { format: "text" })).urls).toEqual([A]);
});

test("a badge and its link each have their own column", async () => {
  const { links } = await readFile("a.md", `[![CI](${A}ci/b.svg)](${A}ci) [${B}](${B})`);
  expect(links.map(({ column }) => column)).toEqual([8, 37, 80]);
});

test("a long reference in Markdown is not multiplied by its uses", async () => {
  const url = A + "a".repeat(100_000);
  expect((await readFile("a.md", `${"[r] ".repeat(20_000)}\n\n[r]: ${url} "${"t".repeat(100_000)}"`)).urls).toEqual([
    url,
  ]);
});

test.each([
  ["a.md", "<div>".repeat(LIMITS.elementDepth + 1)],
  ["a.rss", `<rss><description><![CDATA[${"<div>".repeat(LIMITS.elementDepth + 1)}]]></description></rss>`],
])("a limit that the HTML inside %s meets is named", async (name, content) => {
  expect((await readFile(name, content)).problems).toEqual([expect.stringContaining("elementDepth")]);
});

const file = (type, name, content) =>
  `Content-Transfer-Encoding: base64\n${part(`${type}; name="${name}"`, Buffer.from(content).toString("base64"))}`;
const encoded = (type, content) => `Content-Transfer-Encoding: base64\n${part(type, content.toString("base64"))}`;
const hidden = `From: a@example.com\n${encoded("text/html", Buffer.from(anchor))}\n`;
const mailbox = (separator) => `${separator}\n${mail("Subject: a", "Hello")}\n\n${separator}\n${hidden}`;
const calendar = "BEGIN:VCALENDAR\r\nDESCRIPTION:Join:\\nhttps://payp\r\n a1.com/login\\\r\n nThanks\r\nEND:VCALENDAR";

test.each([
  ...["<title>a", "<!-- a"].map((open) => [
    "a.eml",
    mixed(part("text/html", open), part("text/html", '<a href = "https&#58;//paypa1.com/login">')),
  ]),
  ["a.eml", mixed(encoded("text/html", Buffer.from(`\ufeff${anchor}`, "utf16le")))],
  ["a.eml", mixed(part("text/plain", SPOOF), part("text/html", anchor))],
  ["a.eml", mixed(file("text/plain", "chat.log", `<bob> see ${SPOOF}`))],
  ["a.eml", mixed(file("text/html", "a.css", anchor))],
  ["a.eml", mixed(file("text/plain", "a.txt", anchor))],
  ["a.eml", mixed(file("text/plain", "a.txt", Buffer.from(SPOOF, "utf16le")))],
  ["a.eml", mixed(file("application/gzip", "a.html.gz", gzipSync(anchor)))],
  ["a.eml", mixed(file("application/mbox", "a.mbox", mailbox("From a Mon")))],
  ["a.eml", mixed(part("text/calendar", calendar))],
  ["a.eml", `${mixed(part("text/html", anchor))}\nContent-Type: text/plain\n`],
  ["a.eml", mixed(part("text/plain", `Content-Type: multipart/mixed; boundary=c\n\n${SPOOF}`))],
  ["a.eml", mail("Content-Type: multipart/mixed; boundary*1=b; boundary*0*=''%61", `--ab\n${hidden}--ab--`)],
  ["a.ics", calendar],
  ["a.mbox", `\n${mailbox("From a Mon")}`],
  ["a.mbox", mailbox("From ")],
  ["a.mbox", mailbox("From a Mon\n>From a Mon")],
  ["a.mbox", `From a Mon\n${mail("Subject: a", `Hello\n\nFrom our team today\nLink: ${SPOOF}\n\nBye`)}`],
  ["a.md", `Use an <iframe> tag, see [x](${SPOOF})`],
  ["a.md", `<a name="x"/> see ${SPOOF}`],
  ["a.md", `the <code> tag ${SPOOF} and <code>${A}</code>`],
  ["a.md", `a[^1]\n\n[^1]: one\n\n    two [x](${SPOOF})\n\n        ${A}`],
  ["a.md", `<div markdown="1">\n[x](${SPOOF}) example.com <pre>${A}</pre><script>"${A}"</script><!-- ${A} -->`],
  ["a.md", `!!!note\n\n    [x](${SPOOF})`],
  ["a.mdx", `<Card url="${SPOOF}"/>`],
  ["a.txt", `<John> hi, see ${SPOOF}`],
  ["a.rss", `<rss><description>I &lt;3 ${SPOOF}</description></rss>`],
  ["a.jsx", `import a from "${A}";\n<svg xmlns={x ? "${A}" : ""}/><a href={x ? "${SPOOF}" : "/"}>x</a>`],
  ["a.erb", `<% ns = "${A}" %><%= link_to "x","${SPOOF}" %>`],
  ["a.vue", `<a :href="x ? '${SPOOF}' : '/'" xmlns="${A}">x</a>`],
  ["a.gz", Buffer.concat([gzipSync(SPOOF), Buffer.alloc(20_000)])],
])("%s gives its one link, and no alarm (%#)", async (name, content) => {
  expect(await readFile(name, content)).toMatchObject({ urls: [SPOOF], problems: [] });
});

test.each([
  ["a.eml", mixed(part("multipart/alternative; boundary=c", SPOOF)), "starts these parts", [SPOOF]],
  ["a.eml", mixed(multipart("c", `\n${A}`)).replace(/--b--$/, ""), "ends its parts", [A]],
  ["a.eml", mixed(`\n${A}\n-- forwarded --`).replace(/--b--$/, ""), "ends its parts", [A]],
  ["a.eml", mixed(file("text/plain", "a.docx", "PK\x03\x04")), "only labelled text/plain", []],
  ["a.eml", mixed(file("image/png", "invoice.pdf", "a")), "only labelled image/png", []],
  ["a.har", "", "damaged or cut short", []],
])("%s says what it could not read (%#)", async (name, content, message, urls) => {
  expect(await readFile(name, content)).toMatchObject({ urls, problems: [expect.stringContaining(message)] });
});

test("each frame of a saved page has its own address and charset", async () => {
  const frame = (address, charset) => `Content-Location: ${address}\n${part(`text/html; ${charset}`, "<a href=é>")}`;
  const quoted = part("text/plain", "Content-Type: text/html; charset=koi8-r");
  const { links } = await readFile("a.mhtml", mixed(quoted, frame(A, "charset=utf-8"), frame(B, "charset=latin1")));
  expect(links.map(({ href }) => href)).toEqual([`${A}%C3%A9`, `${B}%C3%83%C2%A9`]);
});

test.each([
  ["a.md", `[a](${A}@b) [c](${A})`, [5, 31]],
  ["a.eml", mail("Subject: a", "http://example.com and example.com"), [1, 24]],
  ["a.txt", `${A}1\n${A}2\n${A}3\n<${B}>`, [1, 1, 1, 2]],
])("a link of %s is not placed inside another (%#)", async (name, content, columns) => {
  expect((await readFile(name, content)).links.map(({ column }) => column)).toEqual(columns);
});

test.each([0, 300])("a HAR file's redirectURL counts with the status %i", async (status) => {
  const entry = { request: { url: A }, response: { status, redirectURL: SPOOF } };
  expect((await readFile("a.har", har(entry))).urls).toEqual([A, SPOOF]);
});
