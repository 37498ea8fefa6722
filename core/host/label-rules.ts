// What makes a label deceptive in itself: UTS #39, and the further rules that browsers apply.
import type { CatalogCode } from "../findings/catalog.ts";
import { excerpt, listOf, nameCharacter } from "../text/visible.ts";
import { withoutAccents } from "./accents.ts";
import { isInProfile } from "./profile.ts";
import { readingsOf } from "./readings.ts";
import { DIGIT_LOOKALIKES, HOME_DOMAINS, isEverydayWord, LATIN_LOOKALIKES } from "./script-facts.ts";
import { isHighlyRestrictive, mainScript, scriptsOf } from "./scripts.ts";

/** One label, in Unicode, and the top-level domain it is under. */
interface Subject {
  readonly text: string;
  readonly characters: readonly string[];
  readonly tld: string;
}

export interface Fault {
  readonly code: CatalogCode;
  readonly message: string;
  /** Offsets in the label of the characters at fault. */
  readonly offsets: readonly number[];
}

type Rule = (label: Subject) => Fault | null;

function offsetsWhere({ text }: Subject, test: (character: string) => boolean): number[] {
  return [...text.matchAll(/./gsu)].filter(([character]) => test(character)).map(({ index }) => index);
}

function offsetsMatching({ text }: Subject, pattern: RegExp): number[] {
  return [...text.matchAll(pattern)].map(({ index }) => index);
}

/** Null if no character is at fault. `describe` gets their names. */
function faultAt(
  label: Subject,
  code: CatalogCode,
  offsets: readonly number[],
  describe: (names: string) => string,
): Fault | null {
  if (offsets.length === 0) return null;
  const characters = new Set(offsets.map((offset) => String.fromCodePoint(label.text.codePointAt(offset) ?? 0)));
  // A combining mark is shown on a dotted circle, or it would sit on the quote.
  const names = [...characters].map((character) => nameCharacter(character).replace(/^"(?=\p{M})/u, '"\u25cc'));
  return { code, offsets, message: describe(listOf(names, 3)) };
}

const CJK = "\\p{scx=Hiragana}\\p{scx=Katakana}\\p{scx=Han}\\p{scx=Bopomofo}";
const KANA = "\\p{scx=Hiragana}\\p{scx=Katakana}";
const STROKES = "[一丨丅乛七十丁工〇讠ㄧㄒㄚㄟㄨㄩㄈㆺㆳㆲ]";

const MISPLACED_MARK = new RegExp(
  [
    "(?<=[^\\p{scx=Latin}\\p{scx=Greek}\\p{scx=Cyrillic}\\p{M}])[\\u0300-\\u0339]",
    // A dot or accent on these gives back a plain i or j, or hides in the letter's own dot.
    "(?<=[ıȷ])\\p{M}|(?<=[ijl])\\u0307",
    "[\\u3099\\u309a]",
  ].join("|"),
  "gu",
);

const OUT_OF_CONTEXT = new RegExp(
  [
    `(?<=[^${CJK}])[ノソゾン丶乀乁丿](?=[^${CJK}])|(?<=[a-z])[ノ丿]$|^[ノ丿](?=[a-z])`,
    `(?<![${KANA}])ー|(?<!\\p{scx=Katakana})[ヽヾ]`,
    "(?<=[a-z])・|・(?=[a-z])",
    // Beside a digit these are plain numerals, as in a street address.
    `(?<=[^${CJK}\\d])${STROKES}|${STROKES}(?=[^${CJK}\\d])`,
    // These three look the same in both kana.
    "(?<=^\\p{scx=Katakana}+)[へべぺ](?=\\p{scx=Katakana}+$)|(?<=^\\p{scx=Hiragana}+)[ヘベペ](?=\\p{scx=Hiragana}+$)",
    // Catalan writes l·l. The next rule checks its domain.
    "(?<!l)·|·(?!l)",
  ].join("|"),
  "gu",
);

const hiddenMark: Rule = (label) => {
  const repeated = [...label.text.matchAll(/\P{M}\p{M}+/gu)].filter(([cluster]) => {
    const parts = [...cluster.normalize("NFD")].slice(1);
    return new Set(parts).size < parts.length;
  });
  const offsets = [
    ...repeated.map(({ 0: cluster, index }) => index + cluster.search(/\p{M}/u)),
    ...offsetsMatching(label, MISPLACED_MARK),
  ];
  return faultAt(
    label,
    "hidden-mark",
    offsets,
    (names) => `The name holds the mark ${names} where it cannot be seen or does not belong.`,
  );
};

const punctuation: Rule = (label) => {
  const passesForPunctuation = (character: string) =>
    character >= "\x80" &&
    !isInProfile(character) &&
    readingsOf(character).some(({ skeleton }) => /^[./-]+$/.test(skeleton));
  const offsets = [...offsetsMatching(label, OUT_OF_CONTEXT), ...offsetsWhere(label, passesForPunctuation)];
  return faultAt(
    label,
    "punctuation-lookalike",
    offsets,
    (names) => `Where it stands, ${names} can pass for a dot, a slash, a hyphen or another letter.`,
  );
};

const mixedScripts: Rule = (label) => {
  const { characters } = label;
  const main = mainScript(characters) ?? "";
  const foreign = (character: string) => scriptsOf(character).length > 0 && !scriptsOf(character).includes(main);
  // The combinations with Chinese, Japanese and Korean are for plain Latin letters only.
  const accentedLatinInCjk =
    /(?![a-z])\p{sc=Latin}/u.test(label.text) &&
    characters.some(
      (character) =>
        scriptsOf(character).some((script) => /^(?:Han|Hangul|Hiragana|Katakana|Bopomofo)$/.test(script)) &&
        /\p{L}/u.test(character) &&
        !/\p{scx=Latin}/u.test(character),
    );
  if (isHighlyRestrictive(characters) && !accentedLatinInCjk) return null;
  const others = listOf([...new Set(characters.filter(foreign).map((character) => scriptsOf(character)[0] ?? ""))]);
  return faultAt(
    label,
    "mixed-scripts",
    offsetsWhere(label, foreign),
    (names) => `The name mixes ${main} with ${others}: ${names}. Honest names rarely do.`,
  );
};

const restricted: Rule = (label) => {
  const offsets = offsetsWhere(label, (character) => character >= "\x80" && !isInProfile(character));
  return faultAt(
    label,
    "restricted-character",
    offsets,
    (names) => `The name holds ${names}, which everyday writing does not use in names.`,
  );
};

/** Each numbering system is ten consecutive code points, and a few systems follow one another. */
function zeroOf(digit: string): number {
  const code = digit.codePointAt(0) ?? 0;
  let first = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
  return code - ((code - first) % 10);
}

const mixedNumbers: Rule = (label) => {
  const systems = new Set(label.text.match(/\p{Nd}/gu)?.map(zeroOf));
  const offsets = systems.size > 1 ? offsetsMatching(label, /(?!\d)\p{Nd}/gu) : [];
  return faultAt(
    label,
    "mixed-numbers",
    offsets,
    (names) => `The name mixes digits of different numbering systems: ${names}.`,
  );
};

const digitLookalikes: Rule = (label) => {
  const lookalike = (character: string) => DIGIT_LOOKALIKES.includes(character);
  const offsets = label.characters.every((character) => /\d/.test(character) || lookalike(character))
    ? offsetsWhere(label, lookalike)
    : [];
  return faultAt(
    label,
    "digit-lookalike",
    offsets,
    (names) => `The name reads as a number, but ${names} only looks like a digit.`,
  );
};

const awayFromHome: Rule = (label) => {
  const away = (character: string) => HOME_DOMAINS.get(character)?.includes(label.tld) === false;
  const offsets = label.characters.length > 1 ? offsetsWhere(label, away) : [];
  return faultAt(
    label,
    "letter-outside-its-domain",
    offsets,
    (names) =>
      `The name holds ${names}, which can pass for another character and is not used under .${excerpt(label.tld)}.`,
  );
};

const wholeScript: Rule = (label) => {
  const { text, characters, tld } = label;
  const script = mainScript(characters) ?? "";
  const facts = LATIN_LOOKALIKES.get(script);
  if (facts === undefined || facts.domains.includes(tld) || mainScript([...tld]) === script || isEverydayWord(text))
    return null;
  const own = (character: string) => scriptsOf(character).includes(script);
  // An accent does not stop a Cyrillic label from looking Latin, but nearly every Greek word has one.
  const plain = (character: string) => (/[ёїӑӓӗӧӯӱӳ]/.test(character) ? withoutAccents(character) : character);
  if (!characters.filter(own).every((character) => facts.letters.includes(plain(character)))) return null;
  return faultAt(
    label,
    "whole-script-lookalike",
    offsetsWhere(label, own),
    () => `"${excerpt(text)}" looks like Latin letters but is written entirely in ${script}.`,
  );
};

const RULES = [
  hiddenMark,
  punctuation,
  restricted,
  mixedScripts,
  mixedNumbers,
  digitLookalikes,
  awayFromHome,
  wholeScript,
];

/** The first fault of a label that is not ASCII: a label is one cause, however many rules it breaks. */
export function faultInLabel(text: string, tld: string): Fault | null {
  const label = { text, characters: [...text], tld };
  for (const rule of RULES) {
    const fault = rule(label);
    if (fault !== null) return fault;
  }
  return null;
}
