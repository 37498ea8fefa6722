import { describe, expect, test } from "vitest";
import { analyzeHost } from "../guard.ts";

/** For each rule: hosts that break it with the characters at fault, and honest hosts that come close. */
const RULES: Record<string, { deceptive: Record<string, string>; honest: string }> = {
  "mixed-scripts": {
    deceptive: {
      "l\u0430ntern.com": "\u0430",
      "кни\u0067а.com": "g",
      "한글서점かな.com": "かな",
      "café日本.com": "日本",
    },
    honest: "すし屋tokyo.com 한국shop.com lantern.книга.com 24книги.com",
  },
  "restricted-character": {
    deceptive: { "ʀiverboat.com": "ʀ", "sun☀.com": "☀", "tea😀time.com": "😀", "ᚠᚢᚦ.com": "ᚠᚢᚦ", "lanṭern.com": "ṭ" },
    honest: "nhàsách.vn ɓauchi.ng știință.ro straße.de ギター・ピアノ.jp",
  },
  "mixed-numbers": {
    deceptive: { "1৪ক.com": "৪", "क१২.com": "१২" },
    honest: "ক৪৫.com ক45.com",
  },
  "hidden-mark": {
    deceptive: {
      "café\u0301.com": "\u0301",
      "mi\u0307ll.com": "\u0307",
      "mı\u0301ll.com": "\u0301",
      "書\u0301店.com": "\u0301",
      "shop\u3099.com": "\u3099",
    },
    honest: "ẹ\u0300kọ\u0301.ng tiếngviệt.vn हिन्दी.com ห้องสมุด.com か\u3099っこう.jp",
  },
  "whole-script-lookalike": {
    deceptive: { "сосоа.com": "сосоа", "οικο.net": "οικο", "ѕрасе-1.org": "ѕрасе", "ոսօ.com": "ոսօ" },
    honest: "сосоа.ru сосоа.рф сосоа.com.ua οικο.gr ոսօ.am книжный.com οίκος.com театр.com ёмкость.com",
  },
  "digit-lookalike": {
    deceptive: { "з60.com": "з", "1շ3.am": "շ" },
    honest: "завод60.com 5б.рф",
  },
  "punctuation-lookalike": {
    deceptive: {
      "storeノlogin.com": "ノ",
      "myーshop.com": "ー",
      "my\u2010shop.com": "\u2010",
      "my一shop.com": "一",
      "a\u2044b.com": "\u2044",
      "abc・def.jp": "・",
      "a·b.cat": "·",
      "アへン.jp": "へ",
    },
    honest: "tokyoノート.com ラーメン.jp らーめん.jp 東京-一番.jp 3丁目.jp ヘルプ.jp 海へ.jp",
  },
  "letter-outside-its-domain": {
    deceptive: { "þorn.com": "þ", "maður.net": "ð", "səbət.com": "əə", "col·legi.com": "·" },
    honest: "þorn.is maður.fo səbət.az col·legi.cat",
  },
  "invalid-punycode": {
    deceptive: { "xn--a.example": "xn--a", "xn--lantern-.example": "xn--lantern-", "xn--.example": "xn--" },
    honest: "xn--bcher-kva.example xn-a.example axn--a.example",
  },
  "punycode-as-brand": {
    deceptive: { "xn--google.com": "䕮䕵䕶䕱" },
    honest: "തലവാചകമൊട്ടുകള്.in",
  },
};

describe.each(Object.entries(RULES))("%s", (code, { deceptive, honest }) => {
  test.each(Object.entries(deceptive))("flags %s at %s", (host, atFault) => {
    const { risk, imitates, findings, marks = [], unicode = "" } = analyzeHost(host) ?? {};
    expect({ risk, imitates, findings }).toMatchObject({
      risk: "suspicious",
      imitates: null,
      findings: [{ code, severity: "warning" }],
    });
    expect(marks.map(({ start, end }) => unicode.slice(start, end)).join("")).toBe(atFault);
  });

  test.each(honest.split(" "))("leaves %s alone", (host) => {
    expect(analyzeHost(host)).toMatchObject({ risk: "none", marks: [] });
  });
});

test.each(
  `bäckerei.de crêperie.fr cigüeña.es coração.pt smörgåsbord.se blåbær.no kesämökki.fi księgarnia.pl knihkupectví.cz
  könyvesbolt.hu çiçekçi.com.tr ışık.com knjižara.hr grāmatas.lv žemėlapis.lt ħobż.mt phởngon.com библиотека.com
  книгарня.укр їжа.com књижара.срб кітапхана.kz βιβλιοπωλείο.com գրադարան.com ბიბლიოთეკა.com ספרייה.com مكتبة.com
  کتابخانه.com पुस्तकालय.भारत গ্রন্থাগার.com நூலகம்.com ගෙදර.lk ພາສາລາວ.la បណ្ណាល័យ.com መጽሐፍ.com 图书馆.中国 圖書館.tw
  としょかん.jp 人々.jp 도서관.한국`.split(/\s+/),
)("the everyday name %s is only remarked on", (host) => {
  expect(analyzeHost(host)).toMatchObject({
    unicode: host,
    risk: "none",
    findings: [{ code: "idn", severity: "info" }],
  });
});
