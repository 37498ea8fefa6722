import type { Lesson } from "../lesson.ts";
import { inRfc3986, inUrlStandard } from "../sources.ts";

export const SOFT_ERRORS: Lesson = {
  id: "soft-errors",
  title: "Soft errors and failure",
  point: "“The browser opens it” and “it is valid” are different claims.",
  sections: [
    {
      heading: "Wrong, but repaired",
      text: "RFC 3986 has two outcomes: the text matches its grammar or it does not. The URL Standard has three. Between valid and failure lies the validation error that the parser notes and recovers from, which Hrefscope calls a soft error. JavaScript's `URL` never tells you of one.",
      example: { url: "https://example.com/annual report.pdf", rows: ["outcome", "errors", "whole"] },
    },
    {
      heading: "Wrong, and not repaired",
      text: "Recovering does not always mend. This `%` lacks its two hex digits, and the parser keeps it as it is. The output is still invalid, and the next program to decode it may fail. Write `%25`.",
      example: { url: "https://example.com/sale/50%", rows: ["outcome", "errors", "whole"] },
    },
    {
      heading: "Failure",
      text: "Some errors end the parse, and there is no URL. Apart from a relative reference that has no usable base, they all concern the host or the port. Neither standard is simply the stricter one: RFC 3986 allows a port of any size.",
      example: { url: "https://example.com:80443/", rows: ["outcome", "errors", "whole"], view: "steps" },
    },
  ],
  question: {
    prompt: "A space in the path was repaired. What does the URL Standard make of one in the host?",
    example: { url: "https://annual report.example/", rows: ["outcome", "errors"], view: "steps" },
    standard: "whatwg",
    choices: ["valid", "accepted with a soft error", "rejected"],
    why: "A path can carry any character once it is encoded. A domain is percent-decoded and then checked, so a character that is forbidden there has no other spelling to fall back on.",
  },
  sources: [
    inUrlStandard("validation errors", "validation-error"),
    inUrlStandard("URL writing", "url-writing"),
    inRfc3986("2"),
  ],
};
