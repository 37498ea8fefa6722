import type { Lesson } from "../lesson.ts";
import { inRfc3986, inUrlStandard } from "../sources.ts";

export const ABSENT_OR_EMPTY: Lesson = {
  id: "absent-or-empty",
  title: "Absent is not empty",
  point: "A delimiter with nothing after it gives an empty part. Without the delimiter, there is no such part.",
  sections: [
    {
      heading: "An empty query is still a query",
      text: "This URL has a query of no characters, and no fragment at all. Both standards keep the `?`, so it is another URL than the one without it. Delete the `?`, or add a `#`. JavaScript's `url.search` hides the difference: it is an empty string in both cases.",
      example: {
        url: "https://example.com/a?",
        other: "https://example.com/a",
        rows: ["query", "fragment", "same"],
        view: "compare",
      },
    },
    {
      heading: "An empty host",
      text: "Three slashes are the `//` that opens an authority, an empty host, and the `/` that starts the path. In a `file:` URL, the empty host means this machine.",
      example: { url: "file:///etc/hosts", rows: ["host", "path"], view: "grammar" },
    },
    {
      heading: "Where browsers tidy up",
      text: "RFC 3986's generic syntax keeps an empty port and an empty path, and leaves their meaning to each scheme. The WHATWG parser has no empty port, and it gives every `https` URL a path of at least `/`.",
      example: { url: "https://example.com:", rows: ["port", "path", "whole"], view: "edit" },
    },
  ],
  question: {
    prompt: "What is the query of this URL?",
    example: { url: "https://example.com/a#?", rows: ["query", "fragment"], view: "steps" },
    standard: "whatwg",
    choices: [null, "", "?"],
    why: "The fragment runs from the first `#` to the end. A `?` that comes after it is an ordinary character of the fragment, and opens nothing.",
  },
  sources: [inRfc3986("5.3"), inRfc3986("6.2.3"), inUrlStandard("URL representation", "url-representation")],
};
