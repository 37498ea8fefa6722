import type { Lesson } from "../lesson.ts";
import { inRfc3986, inUrlStandard } from "../sources.ts";

export const PARSER_CONFUSION: Lesson = {
  id: "parser-confusion",
  title: "Parser confusion",
  point: "When one parser checks a URL and another fetches it, the check may be about the wrong host.",
  sections: [
    {
      heading: "Fooling a person",
      text: "Both standards agree here: what stands before the `@` is a user name, and the host comes after it. Only the reader is misled.",
      example: {
        url: "https://www.bank.example@login.example/",
        rows: ["userinfo", "host"],
        judged: true,
        view: "host",
      },
    },
    {
      heading: "Fooling a program",
      text: "A browser ends the host at the backslash. A strict RFC 3986 parser rejects the text, but curl, Python and PHP only split it, without checking its characters, and they read on to the `@`. A filter built on one of them approves `files.example`, and the browser goes elsewhere.",
      example: {
        url: "https://shop.example\\@files.example/",
        rows: ["host", "userinfo", "path"],
        judged: true,
        view: "parsers",
      },
    },
    {
      heading: "Fool the check yourself",
      text: "This server sends visitors on only if a link's host is `shop.example`. Change the link so that it passes, and still leads to `evil.example`. Then choose other parsers: Node's `url.parse` ends a host at a `;`. Can it be done when one parser has both jobs?",
      example: { url: "https://evil.example/@shop.example/", rows: ["host"], allowList: true },
    },
    {
      heading: "Being strict is not enough",
      text: "This is a valid URI with an empty host, and a browser skips the extra slash and finds a host in it. The defence is to parse once, with the parser that will fetch, to check the parsed parts, and to pass on that parser's output instead of the input.",
      example: {
        url: "https:///internal.example/admin",
        rows: ["host", "path", "outcome"],
        view: "steps",
      },
    },
  ],
  question: {
    prompt:
      "A filter blocks links that begin with `javascript:`. This one has a tab in the word. What scheme does a browser see?",
    example: { url: "java\tscript:alert(1)", base: "https://forum.example/", rows: ["scheme", "whole"], view: "steps" },
    standard: "whatwg",
    choices: ["https", "java", "javascript", null],
    why: "The WHATWG parser removes every tab and newline before it reads anything else. Check the parsed scheme against a list of those you allow.",
  },
  sources: [
    inRfc3986("7.6"),
    inUrlStandard("security considerations", "security-considerations"),
    inUrlStandard("authority state", "authority-state"),
  ],
};
