import type { Lesson } from "../lesson.ts";
import { inRfc3986, inUrlStandard } from "../sources.ts";

export const BEYOND_THE_WEB: Lesson = {
  id: "beyond-the-web",
  title: "URIs that are not for the web",
  point: "The generic syntax finds the parts. What they mean is up to each scheme.",
  sections: [
    {
      heading: "A name, not a place",
      text: "A URN names a thing without saying where it is. It has no authority, and its colons are ordinary path characters. The URL Standard calls such a path opaque: it is one string, with no segments.",
      example: { url: "urn:isbn:9780141439518", rows: ["scheme", "host", "path"], view: "grammar" },
    },
    {
      heading: "Same syntax, other meaning",
      text: "LDAP puts a directory entry's name in the path, and separates attributes, scope and filter with further `?` characters. A generic parser knows nothing of this: it cuts at the first `?` and leaves the rest to an LDAP client.",
      example: {
        url: "ldap://directory.example/ou=people,dc=example?mail?sub?(sn=Lovelace)",
        rows: ["host", "path", "query"],
        view: "grammar",
      },
    },
    {
      heading: "Nothing to be relative to",
      text: "RFC 3986 resolves a reference against any absolute base, whether or not the result makes sense. The WHATWG parser resolves no relative reference against an opaque path, unless it is only a fragment. Try `#page=3`.",
      example: { url: "chapter2", base: "urn:isbn:9780141439518", rows: ["whole"], view: "steps" },
    },
  ],
  question: {
    prompt: "This `data:` URL carries a style rule. Which part of the text is its path?",
    example: { url: "data:text/css,a{color:#c00}", rows: ["path", "fragment"], view: "steps" },
    standard: "whatwg",
    choices: ["text/css,a{color:#c00}", "text/css,a{color:", "text/css", null],
    why: "No scheme can change what `#` means: it always starts the fragment. To be part of the data, it has to be written `%23`.",
  },
  sources: [
    inRfc3986("1.1.3"),
    inRfc3986("3.5"),
    inUrlStandard("opaque path state", "cannot-be-a-base-url-path-state"),
  ],
};
