import type { Lesson } from "../lesson.ts";
import { inUrlStandard } from "../sources.ts";

export const HOMOGRAPHS: Lesson = {
  id: "homographs",
  title: "Homographs",
  point: "Two hosts can look the same and have different owners. Parsing does not protect you from that.",
  sections: [
    {
      heading: "One borrowed letter",
      text: "The second letter of this name is Cyrillic. IDNA keeps it, because it is a real letter of another alphabet and no variant of `a`. The URL is valid, and only its ASCII form gives it away. Retype the letter on your keyboard.",
      example: { url: "https://p\u0430ypal.com/", rows: ["whole", "imitates"], judged: true, view: "host" },
    },
    {
      heading: "No mixing needed",
      text: "Every letter before the dot is Cyrillic, so a rule against mixed scripts would pass it. Detectors also reduce a name to its skeleton, with each character replaced by the one it resembles, and compare that with names worth protecting.",
      example: {
        url: "https://\u0430\u0440\u0440\u04cf\u0435.com/",
        rows: ["whole", "imitates"],
        judged: true,
        view: "host",
      },
    },
    {
      heading: "Foreign is not fake",
      text: "This is the Russian word for “example” under Russia's own top-level domain. It imitates nothing. A tool that warned about every such name would wrong their owners, and teach its users to ignore warnings.",
      example: { url: "https://пример.рф/", rows: ["whole", "imitates"], judged: true, view: "host" },
    },
  ],
  question: {
    prompt: "Deceit works in plain ASCII too. Which domain did the owner of this host register?",
    example: {
      url: "https://paypal.com.secure-login.example/signin",
      rows: ["owner", "imitates"],
      judged: true,
      view: "host",
    },
    standard: "whatwg",
    choices: ["paypal.com", "com.secure-login.example", "secure-login.example"],
    why: "Read a host from its end: the public suffix and one more label name the owner, who may put any labels at all in front of them.",
  },
  sources: [
    inUrlStandard("URL rendering", "url-rendering"),
    {
      label: "UTS #39, Unicode Security Mechanisms",
      href: "https://www.unicode.org/reports/tr39/#Confusable_Detection",
    },
  ],
};
