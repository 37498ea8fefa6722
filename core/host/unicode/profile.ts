import { largeTables } from "../large-tables.ts";

/** Letters of living African alphabets, which Chromium 156 allows although the profile does not. */
const ADDED = /[ƒƙƴǝɍɓɔɖɗɛɣɨɩɲʉʋʒ]/;

/** What Chromium 156 shows as punycode although Unicode 15's profile allows it. */
const REMOVED = new RegExp(
  [
    // Letters of transliteration, phonetics and older spelling.
    "[ĕĭĸŏŗţǎǐǒǔǖǘǚǜǟǡǣǫǭǰǵǻǽǿȁȃȅȇȉȋȍȏȑȓȕȗȟȧȩȫȭȯȱȳ]",
    "[ѐѝҝҧҹӂӄӆӈӊӌӎӛӫӭӷӻӽӿ]",
    "[\\u1c80-\\u1c8f\\u1e00-\\u1e9b\\u1f00-\\u1fff\\ua640-\\ua69f\\ua720-\\ua7ff]",
    // Signs that pass for an apostrophe, a hyphen, a dot or a slash.
    "[\\u02bb\\u02bc\\u02ec\\u058a\\u2010\\u2019\\u2027\\u30a0]|\\u0338",
    // The joiners, which draw nothing.
    "\\u200c|\\u200d",
    // Bopomofo, and the ideographs of the extension blocks, of which Chromium allows only a few.
    "[\\p{sc=Bopomofo}\\u3400-\\u4dbf\\u{20000}-\\u{3ffff}]",
  ].join("|"),
  "u",
);

/** True for a letter that is allowed, but so seldom seen that a reader may take it for a familiar one. */
export function isRareLetter(character: string): boolean {
  return ADDED.test(character) || /[\u0460-\u052f]/.test(character);
}

/** True for a character that everyday writing uses in names: https://www.unicode.org/reports/tr39/#General_Security_Profile */
export function isInProfile(character: string): boolean {
  return (
    character < "\x80" ||
    ADDED.test(character) ||
    (largeTables().IDENTIFIER_PROFILE.test(character) && !REMOVED.test(character))
  );
}
