// Characters that are honest in one place and deceptive in another.
import { excerpt } from "../../text/visible.ts";
import { isInProfile } from "../unicode/profile.ts";
import { readingsOf } from "../unicode/readings.ts";
import { HOME_DOMAINS } from "../unicode/script-facts.ts";
import { offsetsMatching, offsetsWhere, type Rule } from "./rule.ts";

const MISPLACED_MARKS = [
  // European accents on another script.
  /(?<=[^\p{scx=Latin}\p{scx=Greek}\p{scx=Cyrillic}\p{M}])[\u0300-\u0339]/gu,
  // A mark on a dotless letter gives back a plain i or j.
  /(?<=[ıȷ])\p{M}/gu,
  // A dot above hides in the letter's own dot or stem.
  /(?<=[ijl])\u0307/gu,
  // Voicing marks that found no kana to compose with.
  /[\u3099\u309a]/gu,
];

function repeatsMark(cluster: string): boolean {
  const marks = [...cluster.normalize("NFD")].slice(1);
  return new Set(marks).size < marks.length;
}

export const hiddenMark: Rule = {
  code: "hidden-mark",
  find: (label) => [
    ...[...label.text.matchAll(/\P{M}\p{M}+/gu)]
      .filter(([cluster]) => repeatsMark(cluster))
      .map(({ 0: cluster, index }) => index + cluster.search(/\p{M}/u)),
    ...offsetsMatching(label, ...MISPLACED_MARKS),
  ],
  describe: (names) => `The name holds the mark ${names} where it cannot be seen or does not belong.`,
};

const HIRAGANA = "\\p{scx=Hiragana}";
const KATAKANA = "\\p{scx=Katakana}";
/** A digit or hyphen is at home in any writing. */
const FOREIGN_LETTER = `[^${HIRAGANA}${KATAKANA}\\p{scx=Han}\\p{scx=Bopomofo}\\d\\-]`;
const NOT_CJK = `(?:${FOREIGN_LETTER}|[\\d\\-])`;
const SLASHES = "[ノソゾン丶乀乁丿]";
const STROKES = "[一丨丅乛七十丁工〇讠]";

const OUT_OF_CONTEXT = [
  // Slashes, with no Chinese or Japanese beside them.
  `(?<=${NOT_CJK})${SLASHES}(?=${NOT_CJK})`,
  "(?<=[a-z])[ノ丿]$|^[ノ丿](?=[a-z])",
  // Signs that lengthen or repeat a kana, with none before them.
  `(?<![${HIRAGANA}${KATAKANA}])ー`,
  `(?<!${KATAKANA})[ヽヾ]`,
  // The katakana middle dot, beside Latin.
  "(?<=[a-z])・|・(?=[a-z])",
  // Ideographs that pass for a hyphen, l, T, t, I or O beside other letters.
  `(?<=${FOREIGN_LETTER}-?)${STROKES}|${STROKES}(?=-?${FOREIGN_LETTER})`,
  // These three look the same in both kana, and stand alone among the other.
  `[へべぺ](?<=^${KATAKANA}+.)(?=${KATAKANA}+$)`,
  `[ヘベペ](?<=^${HIRAGANA}+.)(?=${HIRAGANA}+$)`,
  // Catalan writes its middle dot only in l·l.
  "(?<!l)·|·(?!l)",
].map((source) => new RegExp(source, "gu"));

function passesForPunctuation(character: string): boolean {
  return !isInProfile(character) && readingsOf(character).some(({ skeleton }) => /^[./-]+$/.test(skeleton));
}

export const punctuation: Rule = {
  code: "punctuation-lookalike",
  find: (label) => [...offsetsMatching(label, ...OUT_OF_CONTEXT), ...offsetsWhere(label, passesForPunctuation)],
  describe: (names) => `Where it stands, ${names} can pass for a dot, a slash, a hyphen or another letter.`,
};

export const awayFromHome: Rule = {
  code: "letter-outside-its-domain",
  find: (label) =>
    label.characters.length > 1
      ? offsetsWhere(label, (character) => HOME_DOMAINS.get(character)?.includes(label.tld) === false)
      : [],
  describe: (names, { tld }) =>
    `The name holds ${names}, which can pass for another character and is not used under .${excerpt(tld)}.`,
};
