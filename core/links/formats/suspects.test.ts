// A look-alike is found wherever a reader or a browser would follow it, or else a message says what was not read.
import { expect, test } from "vitest";
import { readFile } from "../../testing/files.ts";
import { scanned } from "../../testing/folders.ts";

const SPOOF = "https://\u0430pple.com/";
const A = "https://a.example/";
const anchor = `<a href="${SPOOF}">x</a>`;
const mail = (headers, body) => `From: a@example.com\n${headers}\n\n${body}`;
const html = (body) => mail("Content-Type: text/html", body);
const mixed = (before, part, after = "") =>
  mail("Content-Type: multipart/mixed; boundary=b", `${before}\n--b\n${part}\n--b--\n${after}`);
const dangersIn = async (name, content) =>
  (await readFile(name, content)).links.filter(({ severity }) => severity === "danger");

test.each([
  ["a.html", `<script>location = "${SPOOF}"</script>`],
  ["a.html", `<button onclick="open('//\u0430pple.com')">x</button>`],
  ["a.html", `<p><template>${anchor}</template>`],
  ["a.html", `<!--[if IE]>${anchor}<![endif]-->`],
  ["a.md", `---\nhero:\n\n    link: ${SPOOF}\n---\n`],
  ["a.md", `\`\`\`{figure} ${SPOOF}\n\`\`\``],
  ["a.md", `\`\`\`mermaid\nclick A "${SPOOF}"\n\`\`\``],
  ["a.md", `[a][r]\n\n[r]: ${A}\n[r]: ${SPOOF}`],
  ["a.md", `|a|\n|-|\n|b|[x](${SPOOF})|`],
  ["a.md", `<Card link="${SPOOF}" />`],
  ["a.mdx", `\`{/*\` [x](${SPOOF}) \`*/}\``],
  ["a.vue", `<script>a = "<!--"</script>${anchor}<!-- b -->`],
  ["a.vue", `<script setup>const url = "${SPOOF}"</script><a :href="url">x</a>`],
  ["a.svelte", `<a href="${SPOOF.slice(0, -1)}{path}">x</a>`],
  ["a.jsx", `<p>Issue # 3 // ${anchor}</p>`],
  ["a.php", `<?php header("Location: ${SPOOF}");`],
  ["a.j2", `<!--[if mso]>${anchor}<![endif]-->`],
  ["a.css", `---\n---\n@import "${SPOOF}";`],
  ["a.atom", `<feed><subtitle><![CDATA[${anchor}]]></subtitle></feed>`],
  ["a.atom", `<feed xml:base="${SPOOF}"><link href="a"/></feed>`],
  ["a.html", `<a href="https://www.google.com/url?q=${SPOOF}">x</a>`],
  ["a.svg", `<svg><a><set attributeName="href" to="${SPOOF}"/></a></svg>`],
  ["a.har", '{"log":{"entries":[{"response":{"content":{"text":"<a href=\\"https:\\/\\/\\u0430pple.com\\">"}}}]}}'],
  ["a.csv", "a,b\n1,//\u0430pple.com/"],
  ["a.txt", `${A}\n${A}\n${A}\n${A}a,${SPOOF}`],
  ["a.txt", `${A}\n${A}\n${A}\nurl=${SPOOF}`],
  ["a.txt", `[a](${A})\n\n    ${SPOOF}`],
  ["a.ics", "BEGIN:VCALENDAR\nSOURCE:webcal://\u0430pple.com/a"],
  ["a.eml", mail(`Subject: =?utf-8?B?${Buffer.from(SPOOF).toString("base64")}?=`, "Hello")],
  ["a.eml", mail("List-Unsubscribe: <https://paypa1.com/>", "Hello")],
  ["a.eml", mail("Content-Base: https://paypa1.com/\nContent-Type: text/html", "<a href=a>x</a>")],
  ["a.eml", mixed(SPOOF, "\nHello")],
  ["a.eml", mixed("", "\nHello", SPOOF)],
  ["a.eml", html("<pre>See www.paypa1.com</pre>")],
  ["a.eml", mixed("", 'Content-Type: text/html; name=a.html\n\n<script>location = "https://paypa1.com/"</script>')],
  ["a.eml", `From: "${"a".repeat(20_000)}" <a@\u0430pple.com>\n\nHello`],
  [
    "a.mbox",
    `${mixed("", "\nHello")}\nFrom a Mon\n${mail("Content-Transfer-Encoding: base64", btoa("http://paypa1.com"))}`,
  ],
])("%s gives its look-alike once (%#)", async (name, content) => {
  expect(await dangersIn(name, content)).toHaveLength(1);
});

test.each([
  ["a.html", `<p>Beware of ${SPOOF} and "${SPOOF}". <code>${SPOOF}</code><!-- ${anchor} -->`],
  ["a.html", `<svg xmlns:a="${SPOOF}"></svg><script>//\u0430pple.length\n</script>`],
  ["a.md", `\`${SPOOF}\`\n\n    ${SPOOF}\n\n- a\n  \`\`\`js\n  "${SPOOF}"\n  \`\`\`\n\n<!-- ${SPOOF} -->`],
  ["a.md", `~~~~{code-block} html\n${anchor}\n~~~\n${anchor}\n~~~~`],
  ["a.mdx", `{/* ${anchor} */}`],
  ["a.jsx", `// ${SPOOF}\n<p>a</p>; /* "${SPOOF}" */`],
  ["a.css", `/* ${SPOOF} */`],
  ["a.eml", html(`<html xmlns:o="http://schemas.example/"><script>"https://schema.org"</script>`)],
])("%s only shows or mentions an address (%#)", async (name, content) => {
  expect(await readFile(name, content)).toMatchObject({ urls: [], problems: [] });
});

test.each([
  "```{note}\n[x](a.md)\n```",
  "```admonish warning\n[x](a.md)\n```",
  "Term\n\n:   One\n\n    [x](a.md)",
  "<div markdown>\n\n    [x](a.md)\n\n</div>",
  '===+ "A"\n\n    [x](a.md)',
  "/// note\n\n    [x](a.md)\n///",
])("%j is rendered by a dialect of Markdown", async (content) => {
  expect((await readFile("a.md", content)).urls).toEqual(["a.md"]);
});

test.each([
  ["a.eml", mail("Content-Type: text/html; charset=utf-7", "+ADw-a"), "(utf-7)"],
  ["a.eml", mail("Content-Transfer-Encoding: x-uuencode", "a"), "(x-uuencode)"],
  ["a.eml", mail("Content-Transfer-Encoding: 7bit\nContent-Transfer-Encoding: base64", "a"), "(7bit and base64)"],
  ["a.eml", mail("Subject: a", "begin 644 a.html\n`\nend"), "encoded or encrypted"],
  ["a.eml", mail("Subject: a", "-----BEGIN PGP MESSAGE-----"), "encoded or encrypted"],
  ["a.eml", mail(`Content-Type: message/external-body; URL="${A}"`, ""), "message/external-body"],
  ["a.eml", `From: ${Array(25).fill("a@example.com")}\nReply-To: a@paypa1.com\n\n`, "Not all senders"],
  ["a.ics", "BEGIN:VCALENDAR\nATTACH;ENCODING=BASE64;VALUE=BINARY:AAAA", "encoded or encrypted"],
  ["a.atom", `<feed><content type="application/pdf">${"A".repeat(76)}</content></feed>`, "base64"],
])("%s says what it did not read (%#)", async (name, content, message) => {
  expect((await readFile(name, content)).problems).toEqual([expect.stringContaining(message)]);
});

test("a scan lists an address in code only for a danger, at its place, and guards the protected domains", async () => {
  const script =
    '<script>\nf("https://paypa1.com/a", "https://r1verside.example/", "https://bücher.example/")</script>';
  const { findings, counts } = await scanned({ "a.html": script }, { protect: ["riverside.example"] });
  expect(findings).toMatchObject([
    { url: "https://paypa1.com/a", line: 2, column: 4 },
    { url: "https://r1verside.example/" },
  ]);
  expect(counts.links).toBe(2);
});

test("an attachment's expression and a script's ##placeholder## count as not checked", async () => {
  const attached = mixed("", "Content-Type: text/markdown; name=a.md\n\n[a]({{b}})");
  const { found, skipped } = await scanned({ "a.eml": attached, "a.phtml": '<a href="##help##">x</a>' });
  expect([found, skipped]).toEqual([[], ["{{b}} expression", "##help## expression"]]);
});

test("a look-alike in ASCII is found in a script too", async () => {
  const found = await dangersIn("a.html", '<script>a = ["https://paypa1.com/", "https://paypal.com/"]</script>');
  expect(found.map(({ url }) => url)).toEqual(["https://paypa1.com/"]);
});

test("the start of a defanged link is no link of its own", async () => {
  const url = "https://paypa1[.]com/";
  expect((await readFile("a.html", `<a href="${url}">a</a>`)).urls).toEqual([url]);
});

test("each use of a Markdown reference is listed, and judged with its own text", async () => {
  const { links } = await readFile("a.md", `[a][r] [b][R] ![c][r] [*www.paypal.com*][r]\n\n[r]: ${A}`);
  expect(links.map(({ element, code }) => [element, code])).toEqual([
    ["a", undefined],
    ["a", undefined],
    ["img", undefined],
    ["a", "misleading-text"],
  ]);
});

test("blanking a file of very many samples keeps the places", async () => {
  const [link] = await dangersIn("a.css", `${"/**/".repeat(20_000)}a{b:c("${SPOOF}")}`);
  expect(link.column).toBe(80_008);
});

test("an address in code whose bytes are in an undeclared code page is reported", async () => {
  const { problems } = await scanned({ "a.php": Buffer.from('<?php go("https://\xe0pple.com/");', "latin1") });
  expect(problems).toMatchObject([{ message: expect.stringContaining("not valid UTF-8") }]);
});
