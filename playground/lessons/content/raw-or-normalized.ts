import type { Lesson } from "../lesson.ts";
import { inRfc3986, inUrlStandard } from "../sources.ts";

export const RAW_OR_NORMALIZED: Lesson = {
  id: "raw-or-normalized",
  title: "Raw and normalized",
  point: "Normalizing helps to compare URLs, but changes their bytes. Where the bytes matter, keep the raw text.",
  sections: [
    {
      heading: "One resource, many spellings",
      text: "RFC 3986 lists changes that keep a URI's meaning in any scheme: lower-case the scheme and host, upper-case the hex digits, decode letters, digits and `-._~`, and remove `.` and `..` segments. The WHATWG parser has its own list and always applies it. It drops a default port, but does not respell the escapes of a path.",
      example: {
        url: "HTTPS://Example.COM:443/a/./b/../%7euser",
        rows: ["host", "port", "path", "whole"],
        view: "grammar",
      },
    },
    {
      heading: "Equal by whose rules?",
      text: "Because the lists differ, two URLs can be the same to one standard and different to the other. A cache and the server behind it need to agree on one list.",
      example: {
        url: "https://example.com/%7Eada",
        other: "https://example.com/~ada",
        rows: ["same", "whole", "second"],
        view: "compare",
      },
    },
    {
      heading: "A signed URL must stay raw",
      text: "A signature is computed over bytes, not over meaning. Unless the signer and the checker normalize in the same way first, any respelling breaks it. Here each standard changes the query, and each in another place. Keep the original string: Hrefscope's `Uri` has it as `raw`, while a WHATWG URL has forgotten it.",
      example: { url: "https://cdn.example/get?file=%7eo'neil.pdf&sig=9f2c", rows: ["query"], view: "forms" },
    },
  ],
  question: {
    prompt: "After RFC 3986 normalization, what is the path?",
    example: { url: "https://example.com/Docs/%41%2f", rows: ["path"], view: "grammar" },
    standard: "rfc3986",
    choices: ["/docs/a/", "/Docs/A/", "/Docs/A%2F", "/Docs/%41%2f"],
    why: "An escaped letter means the letter, so it is decoded. An escaped slash does not mean what a slash means, so only its hex digits change case. The letters of a path keep their case.",
  },
  sources: [inRfc3986("6.2.2"), inUrlStandard("URL equivalence", "url-equivalence")],
};
