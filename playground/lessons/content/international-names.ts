import type { Lesson } from "../lesson.ts";
import { inUrlStandard } from "../sources.ts";

export const INTERNATIONAL_NAMES: Lesson = {
  id: "international-names",
  title: "Internationalized names",
  point: "A host in any script is mapped, then written in ASCII. The ASCII form is the one that is looked up.",
  sections: [
    {
      heading: "Punycode",
      text: "Host names in DNS are ASCII. A browser rewrites each label that has other letters as `xn--` and its Punycode, a reversible encoding. The path is percent-encoded instead. RFC 3986 allows only ASCII; text like this is an IRI, which RFC 3987 defines.",
      example: { url: "https://bücher.example/größe", rows: ["whole", "unicode"], view: "host" },
    },
    {
      heading: "Mapping comes first",
      text: "Before encoding, IDNA lower-cases the name, replaces variants such as full-width letters and the ideographic full stop, and drops some invisible characters. This cannot be undone, and it may leave plain ASCII.",
      example: { url: "https://ＥＸＡ\u00adＭＰＬＥ。com/", rows: ["whole"], judged: true, view: "steps" },
    },
    {
      heading: "The rules have changed once",
      text: "The first IDNA, of 2003, mapped `ß` to `ss`. The URL Standard keeps it as a letter of its own. These are two names that can have two owners, and older software takes the first for the second.",
      example: {
        url: "https://straße.example/",
        other: "https://strasse.example/",
        rows: ["whole", "second"],
        judged: true,
        view: "host",
      },
    },
  ],
  question: {
    prompt:
      "The first has `é` as one character. The second has `e` and a combining accent. To a browser, the two URLs are…",
    example: {
      url: "https://café.example/",
      other: "https://cafe\u0301.example/",
      rows: ["same", "whole", "second"],
      view: "compare",
    },
    standard: "whatwg",
    choices: ["the same", "different", null],
    why: "Mapping ends by putting the name into Unicode's composed form, NFC. Only hosts get this: move the word into the path of each URL and compare again.",
  },
  sources: [
    inUrlStandard("IDNA", "idna"),
    { label: "UTS #46, Unicode IDNA Compatibility Processing", href: "https://www.unicode.org/reports/tr46/" },
  ],
};
