// Facts about letters and the domains that use them. The letters agree with what Chromium 156 displays as punycode.

/** For each script: its letters that pass for Latin ones, and the ASCII top-level domains where the script is at home. */
export const LATIN_LOOKALIKES = new Map(
  Object.entries({
    Cyrillic: ["агекмопрстухъыьюѕіјһҳҽӏԁԍԛԝѡѵ", "bg by kg kz mk mn rs ru su tj ua uz"],
    Greek: ["αηικνορτυω", "gr cy"],
    Armenian: ["ագզէլհյոսւօ", "am"],
    Georgian: ["იოყძხ", "ge"],
    Hebrew: ["\u05d3\u05d5\u05d7\u05d9\u05df\u05e1\u05f3", "il"],
    Thai: ["ดทนบปพฟมรลหเแ๐", "th"],
    Ethiopic: ["ሀሠሰስበነተከዐዕዘጠፐꬅ", "er et"],
    Myanmar: ["ခဂငထပဝ၀၂ၔၜ႐႑႕႖႗", "mm"],
    Bengali: ["০৭", "bd"],
    Devanagari: ["ऽ०ॱ", ""],
    Gujarati: ["ડટ૦૧", ""],
    Gurmukhi: ["੦੧", ""],
    Kannada: ["ಽ೦೧", ""],
    Malayalam: ["ടഠധനറ൦", ""],
    Oriya: ["ଠ୦୮", ""],
    Tamil: ["டப௦", ""],
    Telugu: ["౦౧", ""],
  }).map(([script, [letters = "", domains = ""]]) => [script, { letters, domains: domains.split(" ") }]),
);

export const DIGIT_LOOKALIKES = "θзҙӡճշვკპ२২৪উও੨੩੪੫ਤੜ૨૩૫૭୨୫౨౩೨೩೭ဒ丩";

/** Letters that pass for others, and the top-level domains of the languages that write them. */
export const HOME_DOMAINS = new Map([
  ["þ", ["is", "fo"]],
  ["ð", ["is", "fo"]],
  ["ə", ["az"]],
  ["·", ["cat"]],
]);

/** Common Cyrillic words that happen to use only Latin-looking letters, and that read as no Latin word. */
export const EVERYDAY_WORDS = new Set(
  "курс курсы курорт парк театр спорт карта коса как астро укроп покраска".split(" "),
);
