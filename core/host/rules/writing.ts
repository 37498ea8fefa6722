// Rules on the scripts and digits that a label is written in.
import { excerpt, listOf } from "../../text/visible.ts";
import { isInProfile } from "../unicode/profile.ts";
import { DIGIT_LOOKALIKES, isEverydayWord, LATIN_LOOKALIKES } from "../unicode/script-facts.ts";
import { isHighlyRestrictive, mainScript, scriptsOf } from "../unicode/scripts.ts";
import { offsetsMatching, offsetsWhere, type Rule, type Subject } from "./rule.ts";

export const restricted: Rule = {
  code: "restricted-character",
  find: (label) => offsetsWhere(label, (character) => !isInProfile(character)),
  describe: (names) => `The name holds ${names}, which Unicode or browsers advise against in a domain name.`,
};

const ACCENTED_LATIN = /(?![a-z])\p{sc=Latin}/u;
const CJK = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]/u;

function isOutside(script: string | null, character: string): boolean {
  const scripts = scriptsOf(character);
  return scripts.length > 0 && !scripts.includes(script ?? "");
}

/** Browsers let only plain Latin letters join Chinese, Japanese and Korean. */
function mixesScripts({ text, characters }: Subject): boolean {
  return !isHighlyRestrictive(characters) || (ACCENTED_LATIN.test(text) && CJK.test(text));
}

export const mixedScripts: Rule = {
  code: "mixed-scripts",
  find: (label) => {
    if (!mixesScripts(label)) return [];
    const main = mainScript(label.characters);
    return offsetsWhere(label, (character) => isOutside(main, character));
  },
  describe: (names, { characters }) => {
    const main = mainScript(characters);
    const others = characters.flatMap((character) => (isOutside(main, character) && scriptsOf(character)[0]) || []);
    return `The name mixes ${main} with ${listOf([...new Set(others)])}: ${names}. Honest names rarely do.`;
  },
};

/** Each numbering system is ten consecutive code points, and a few systems follow one another. */
function zeroOf(digit: string): number {
  const code = digit.codePointAt(0) ?? 0;
  let first = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
  return code - ((code - first) % 10);
}

export const mixedNumbers: Rule = {
  code: "mixed-numbers",
  find: (label) => {
    const systems = new Set(label.text.match(/\p{Nd}/gu)?.map(zeroOf));
    return systems.size > 1 ? offsetsMatching(label, /(?!\d)\p{Nd}/gu) : [];
  },
  describe: (names) => `The name mixes digits of different numbering systems: ${names}.`,
};

const passesForDigit = (character: string) => DIGIT_LOOKALIKES.includes(character);

export const digitLookalikes: Rule = {
  code: "digit-lookalike",
  find: (label) =>
    label.characters.every((character) => /\d/.test(character) || passesForDigit(character))
      ? offsetsWhere(label, passesForDigit)
      : [],
  describe: (names) => `The name reads as a number, but is written with ${names} in place of ordinary digits.`,
};

export const wholeScript: Rule = {
  code: "whole-script-lookalike",
  find: (label) => {
    const { text, characters, tld } = label;
    const script = mainScript(characters) ?? "";
    const facts = LATIN_LOOKALIKES.get(script);
    if (facts === undefined || isEverydayWord(text)) return [];
    if (facts.domains.includes(tld) || mainScript([...tld]) === script) return [];
    const inScript = (character: string) => scriptsOf(character).includes(script);
    return characters.filter(inScript).every((letter) => facts.letters.includes(letter))
      ? offsetsWhere(label, inScript)
      : [];
  },
  describe: (_names, { text, characters }) =>
    `"${excerpt(text)}" looks like Latin letters but is written entirely in ${mainScript(characters)}.`,
};
