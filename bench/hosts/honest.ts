// Honest names made from what a Debian system holds: the words of its translations, and the hosts in its documentation.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { toASCII } from "tr46";

const LOCALES = "/usr/share/locale";
const DOCUMENTATION = "/usr/share/doc";

/** Each language, and the top-level domain of a country that writes it. */
const HOMES =
  `ar:sa az:az be:by bg:bg bn:bd ca:cat cs:cz da:dk de:de el:gr es:es et:ee fa:ir fi:fi fr:fr ga:ie he:il hi:in
  hr:hr hu:hu hy:am is:is it:it ja:jp ka:ge kk:kz km:kh ko:kr lt:lt lv:lv mk:mk ml:in nb:no nl:nl pl:pl pt:pt ro:ro ru:ru
  sk:sk sl:si sr:rs sv:se ta:in te:in th:th tr:tr uk:ua vi:vn zh_CN:cn zh_TW:tw`
    .split(/\s+/)
    .map((entry) => entry.split(":"));

function filesIn(folder: string, pattern: RegExp): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && pattern.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name));
}

/** The translated strings of a gettext catalogue, which are its second table. None unless it is UTF-8. */
function translations(path: string): string {
  const file = readFileSync(path);
  if (file.readUInt32LE(0) !== 0x950412de) return "";
  const text = file.toString("utf8", file.readUInt32LE(file.readUInt32LE(16) + 4));
  return /charset=utf-8/i.test(text) ? text : "";
}

/** Words that stand between spaces at least twice, which leaves out most slips and format strings. */
function wordsOf(language: string): string[] {
  const seen = new Set<string>();
  const repeated = new Set<string>();
  // The iso_ catalogues spell foreign places and languages in their own letters.
  for (const path of filesIn(join(LOCALES, language), /^(?!iso_).*\.mo$/)) {
    for (const token of translations(path)
      .toLocaleLowerCase(language.slice(0, 2))
      .split(/[\s\0,.、。，]/)) {
      (seen.has(token) ? repeated : seen).add(token);
    }
  }
  return [...repeated].filter((word) => /^\p{L}[\p{L}\p{M}]{2,19}$/u.test(word)).sort();
}

/** Up to `most` words of each language, evenly spread, each with its country's top-level domain. */
export function everydayWords(most: number): { word: string; home: string }[] {
  return HOMES.flatMap(([language = "", home = ""]) => {
    const words = wordsOf(language);
    return words
      .filter((word, index) => index % Math.ceil(words.length / most) === 0 && toASCII(word, { checkBidi: true }))
      .map((word) => ({ word, home }));
  });
}

export function documentedHosts(): string[] {
  const hosts = new Set<string>();
  for (const path of filesIn(DOCUMENTATION, /^copyright$|\.(?:html|md|txt)$/)) {
    for (const [, host = ""] of readFileSync(path, "latin1").matchAll(/https?:\/\/([\w.-]+\.[a-z]{2,})/gi)) {
      hosts.add(host.toLowerCase());
    }
  }
  return [...hosts];
}
