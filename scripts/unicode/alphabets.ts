// The Latin alphabets of CLDR's languages, and the countries in which each is at home.
import { existsSync, readFileSync } from "node:fs";

interface Territory {
  readonly _population: string;
  readonly languagePopulation?: Record<string, { _populationPercent: string; _officialStatus?: string }>;
}

/** In percent. A language that so many speak is at home, official or not. */
const WIDELY_SPOKEN = 20;
const LARGE = 3_000_000;
/** These mark nearly every syllable, so a long name with one accent is none of their words. */
const TONAL = new Set(["vi", "yo"]);

const json = (path: string) => JSON.parse(readFileSync(`node_modules/${path}`, "utf8"));

function lettersOf(language: string): string[] {
  const locale = language.replace("_", "-");
  const path = `cldr-misc-full/main/${locale}/characters.json`;
  if (!existsSync(`node_modules/${path}`)) return [];
  const exemplars: string = json(path).main[locale].characters.exemplarCharacters;
  return [...new Set(exemplars.match(/(?=\p{Ll})\p{sc=Latin}/gu))];
}

/** For each language with letters beyond ASCII: those, the ASCII ones it lacks, whether it is large, and its homes. */
function deriveAlphabets(): [added: string, lacking: string, large: boolean, homes: string][] {
  const territories: Record<string, Territory> = json("cldr-core/supplemental/territoryInfo.json").supplemental
    .territoryInfo;
  const uses = Object.entries(territories).flatMap(([country, { _population, languagePopulation = {} }]) =>
    Object.entries(languagePopulation).map(([language, { _populationPercent, _officialStatus }]) => ({
      language,
      tld: country === "GB" ? "uk" : country.toLowerCase(),
      home: _officialStatus !== undefined || Number(_populationPercent) >= WIDELY_SPOKEN,
      large: _officialStatus !== undefined && (Number(_population) * Number(_populationPercent)) / 100 >= LARGE,
    })),
  );
  return [...new Set(uses.map(({ language }) => language))].sort().flatMap((language) => {
    const letters = lettersOf(language);
    const added = letters.filter((letter) => letter > "z").join("");
    const lacking = [..."abcdefghijklmnopqrstuvwxyz"].filter((letter) => !letters.includes(letter)).join("");
    const homes = uses.filter((use) => use.language === language && use.home);
    const large = homes.some((use) => use.large) && !TONAL.has(language);
    return added === "" ? [] : [[added, lacking, large, homes.map(({ tld }) => tld).join(" ")]];
  });
}

export function alphabetsText(): string {
  return `/** CLDR's Latin alphabets. A large language is official where three million speak it. */
export const LATIN_ALPHABETS: readonly (readonly [added: string, lacking: string, large: boolean, homes: string])[] =
  ${JSON.stringify(deriveAlphabets())};`;
}
