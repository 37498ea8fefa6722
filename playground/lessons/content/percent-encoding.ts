import type { Lesson } from "../lesson.ts";
import { inRfc3986, inUrlStandard } from "../sources.ts";

export const PERCENT_ENCODING: Lesson = {
  id: "percent-encoding",
  title: "Percent-encoding",
  point: "Encoding turns a delimiter into data. Split first, then decode, and decode only once.",
  sections: [
    {
      heading: "Bytes, not characters",
      text: "`%` and two hex digits stand for one byte. A character outside ASCII is written as its UTF-8 bytes, so `é` takes two escapes. A browser encodes such characters for you. RFC 3986 expects that it has been done, and rejects the text otherwise.",
      example: { url: "https://example.com/café menu", rows: ["whole"], view: "steps" },
    },
    {
      heading: "%2F is not a slash",
      text: "The first path has two segments, `bands` and `AC/DC`. The second has three. Neither standard decodes `%2F`, since that would change the structure. Code that decodes the whole path before splitting it can no longer tell the two apart.",
      example: {
        url: "https://example.com/bands/AC%2FDC",
        other: "https://example.com/bands/AC/DC",
        rows: ["same", "path"],
        view: "compare",
      },
    },
    {
      heading: "+ is a space only to forms",
      text: "To both URL parsers, `+` is a plus. HTML forms add a format of their own on top of the query, in which `+` means a space, and many servers read queries that way. So this search for C++ loses its pluses. Replace each with `%2B`.",
      example: { url: "https://example.com/search?q=C++tutorial", rows: ["query", "decoded", "form"] },
    },
  ],
  question: {
    prompt: "`%2e` is an encoded dot. What path does a browser ask for?",
    example: { url: "https://example.com/public/%2e%2e/admin", rows: ["path"], view: "steps" },
    standard: "whatwg",
    choices: ["/public/%2e%2e/admin", "/public/../admin", "/admin"],
    why: "Encoding disarms only reserved characters, and a dot is not one of them. The WHATWG parser counts `%2e%2e` as a `..` segment. A filter that looks for two plain dots misses it.",
  },
  sources: [
    inRfc3986("2.1"),
    inRfc3986("2.4"),
    inUrlStandard("percent-encoded bytes", "percent-encoded-bytes"),
    inUrlStandard("the form format", "urlencoded-parsing"),
  ],
};
