const SHARED = "абвгдежзиклмнопрстуфхцчш";
const RUSSIAN = `${SHARED}ёйщъыьэюя`;

/** The alphabets of the larger languages written in Cyrillic. Russian's holds Bulgarian's. Model-written. */
const CYRILLIC_ALPHABETS = Object.values({
  ukrainian: `${SHARED}ґєіїйщьюя`,
  belarusian: `${RUSSIAN}іў`,
  serbian: `${SHARED}ђјљњћџ`,
  macedonian: `${SHARED}ѓѕјљњќџ`,
  kazakhKyrgyzMongolian: `${RUSSIAN}әғқңөұүһі`,
  tatarBashkir: `${RUSSIAN}әғҗҙҡңөҫүһ`,
  tajikUzbek: `${RUSSIAN}ғӣқӯҳҷў`,
  caucasian: `${RUSSIAN}ӏӕ`,
});

/** True for Cyrillic letters gathered from several languages, which is done for their looks and spells no word. */
export function fitsNoAlphabet(text: string): boolean {
  const letters = text.match(/\p{sc=Cyrillic}/gu) ?? [];
  return !CYRILLIC_ALPHABETS.some((alphabet) => letters.every((letter) => alphabet.includes(letter)));
}
