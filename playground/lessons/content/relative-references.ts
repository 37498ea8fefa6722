import type { Lesson } from "../lesson.ts";
import { inRfc3986, inUrlStandard } from "../sources.ts";

export const RELATIVE_REFERENCES: Lesson = {
  id: "relative-references",
  title: "Relative references",
  point: "A reference takes from its base only what comes before the first part that it writes itself.",
  sections: [
    {
      heading: "A path replaces the last segment",
      text: "The base's path is cut after its last `/`, and the reference is added. Then each `..` removes one segment; at the root it removes nothing. The base's query is not carried over. Try more `../`, or a leading `/`.",
      example: {
        url: "../img/logo.png",
        base: "https://example.com/docs/guide/intro.html?v=2",
        rows: ["path", "query", "whole"],
        view: "grammar",
      },
    },
    {
      heading: "A query keeps the path",
      text: "This reference starts at the query, so the scheme, host and path come from the base. Try `#top`, which keeps the base's query as well.",
      example: {
        url: "?page=3",
        base: "https://example.com/docs/guide/intro.html?v=2",
        rows: ["path", "query", "whole"],
        view: "steps",
      },
    },
    {
      heading: "Two slashes replace the host",
      text: "After `//` comes a host, so only the scheme is inherited. That is why a redirect target is not on your own site just because it starts with `/`.",
      example: {
        url: "//cdn.example/app.js",
        base: "https://example.com/docs/guide/intro.html?v=2",
        rows: ["host", "whole"],
        view: "steps",
      },
    },
  ],
  question: {
    prompt: "An API client resolves `users` against its base. What path does it call?",
    example: { url: "users", base: "https://api.example/v2", rows: ["path", "whole"], view: "grammar" },
    standard: "whatwg",
    choices: ["/v2/users", "/users", "/v2users"],
    why: "A parser cannot know that a segment is meant as a folder. Whatever follows the base's last slash is replaced. Add a `/` to the end of the base and compare.",
  },
  sources: [inRfc3986("5.2"), inRfc3986("5.4"), inUrlStandard("relative state", "relative-state")],
};
