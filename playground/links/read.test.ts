import { expect, test } from "vitest";
import { read } from "./read.ts";
import { unreadIn } from "./unread.ts";

const A = "https://a.example/";

async function readingOf(...files) {
  const found = [];
  for await (const reading of read({ text: "", html: "", files, address: "", encoding: "", format: "" }))
    found.push(...("problem" in reading ? [reading.problem] : reading.batch.links.map(({ url }) => url)));
  return found;
}

test("each dropped file is read, or named with the reason", async () => {
  const folder = Object.assign(new File([], "mails"), { arrayBuffer: () => Promise.reject(new Error()) });
  expect(
    await readingOf(
      new File(["%PDF-1.7"], "a.pdf"),
      folder,
      new File([`See ${A} or write to help@b.example`], "message.txt"),
      new File([`<a href="${A}1">a</a><a :href="url">b</a>`], "a.vue"),
      new File(["Hello"], "b.md"),
    ),
  ).toEqual([
    expect.stringMatching(/^a.pdf was not read.* a PDF/),
    expect.stringMatching(/^mails was not read.* folder/),
    A,
    "mailto:help@b.example",
    `${A}1`,
    "a.vue has 1 link that a template fills in, which cannot be checked.",
    "No link was found in b.md.",
  ]);
});

const picture = new File([], "a.png", { type: "image/png" });

test.each([
  [{ text: "Hello" }, false, /^$/],
  [{ html: '<a href="/"><IMG src="code.png"></a>' }, false, /pictures .* were not read/],
  [{ files: [picture] }, false, /^Only QR codes are read[^.]*.[^.]*.$/],
  [{ files: [picture], text: `See ${A}` }, false, /text beside the file was not read/],
  [{}, true, /e-mail addresses .* were not checked/],
])("what is not read of %j is said", (brought, isMail, words) => {
  expect(unreadIn({ text: "", html: "", files: [], ...brought }, isMail)).toMatch(words);
});
