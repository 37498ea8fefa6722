// A likeness that honest names also have.

import { registeredSpan, type Suspect } from "../evidence.ts";
import { isNational, isVetted, tldOf } from "../names/registries.ts";
import { nameOf } from "../names/site.ts";
import { isSpelledAtHome } from "../unicode/latin-alphabets.ts";
import type { Disguise } from "./disguise.ts";
import { homeOf, popularDomains } from "./popular.ts";
import type { Resemblance } from "./resemblance.ts";
import { NATIVE_SPELLINGS } from "./well-known.ts";

/** How likely it is that an honest site is spelled so. Null is hardly at all. */
type Chance = "certain" | "possible" | null;

/** Acronyms of up to so many letters differ by an i or an l all the time: jmlr, jmir. */
const ACRONYM = 4;
/** An l without a vowel beside it, as in mlcrosoft, a doubled i, or a digit. */
const NO_WORD = /(?:^|[^aeiouyl])l(?:[^aeiouyl]|$)|ii|lll|nn$|\d/;

function ofAscii(host: Suspect, { start, end, whole, target }: Resemblance, disguise: Disguise): Chance {
  const inSubdomain = end <= registeredSpan(host).start;
  const text = nameOf(host.unicode.slice(start, end));
  if (
    (isVetted(host.ascii) && !(whole && disguise === "ascii")) ||
    (!inSubdomain && popularDomains().has(host.site.registrableDomain ?? ""))
  )
    return "certain";
  // A number is a name of its own, and app13 is a server.
  if (/^\d{1,4}$/.test(text) || (inSubdomain && !whole && /^[a-z]+\d\d+$/.test(text))) return "certain";
  // Of modern and modem, nothing says that the page's is the real one.
  if (target.source === "own" && /[aeiou]rn(?![aeiouy])/.test(text) && target.name === text.replaceAll("rn", "m"))
    return "possible";
  if (disguise === "ascii") return /^\d\d/.test(text) && text.length < ACRONYM ? "possible" : null;
  if (!whole) return NO_WORD.test(text) ? null : inSubdomain ? "certain" : "possible";
  // Beside hotels.example, hoteis.example may be the trick or the real site.
  return target.source === "own" && (text.length <= ACRONYM || !NO_WORD.test(text)) ? "possible" : null;
}

/** Sites registered their names without accents before they could have them: vasteras.se is västerås.se. */
function ofAccents(host: Suspect, { start, end, whole, target }: Resemblance): Chance {
  if (NATIVE_SPELLINGS.has(nameOf(host.unicode.slice(start, end)))) return "possible";
  if (target.source === "well-known") return null;
  const tld = tldOf(host.ascii);
  const home = isNational(tld) ? tld : target.source === "popular" ? homeOf(target.ascii) : null;
  const isNative = home !== null && isSpelledAtHome(host.unicode.slice(start, end), home);
  if (target.source === "popular" && !whole) return isNative ? "certain" : "possible";
  // A short word with an accent is more likely a word than a trick.
  return isNative || (target.source === "popular" && target.name.length <= ACRONYM) ? "possible" : null;
}

export function chanceOfHonestSpelling(host: Suspect, hit: Resemblance, disguise: Disguise): Chance {
  if (disguise === "ascii" || disguise === "slight") return ofAscii(host, hit, disguise);
  return disguise === "accent" ? ofAccents(host, hit) : null;
}
