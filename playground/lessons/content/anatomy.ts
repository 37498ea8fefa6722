import type { Lesson } from "../lesson.ts";
import { inRfc3986, inUrlStandard } from "../sources.ts";

export const ANATOMY: Lesson = {
  id: "anatomy",
  title: "The parts of a URL",
  point: "Delimiters decide which part is which. What the text looks like to you plays no role.",
  sections: [
    {
      heading: "Seven parts",
      text: "Two standards describe URLs: RFC 3986, a strict grammar that many libraries and protocols follow, and the WHATWG URL Standard, the algorithm that browsers follow. Both find the same parts. The scheme ends at the first `:`. After `//` comes the authority: userinfo, host and port. Then come the path, the query after `?`, and the fragment after `#`, which a browser does not send to the server.",
      example: {
        url: "https://ada@example.com:8443/docs/intro?lang=en#setup",
        rows: ["scheme", "userinfo", "host", "port", "path", "query", "fragment"],
        view: "grammar",
      },
    },
    {
      heading: "No slashes, no host",
      text: "A mail address has an `@` and a domain, but no `//` opens an authority here. To a URL parser, all of it is the path. Type `//` after the colon and watch the parts move.",
      example: { url: "mailto:ada@example.com", rows: ["scheme", "userinfo", "host", "path"], view: "grammar" },
    },
    {
      heading: "No scheme, no host either",
      text: "An address bar guesses that you meant `https://`. A parser does not guess. In a link, this text is a relative path, and the browser looks for it on the site you are already on.",
      example: {
        url: "example.com/x",
        base: "https://blog.example/posts/",
        rows: ["host", "path", "whole"],
        view: "steps",
      },
    },
  ],
  question: {
    prompt: "A developer passes this to a URL parser. What is its scheme?",
    example: { url: "localhost:3000/admin", rows: ["scheme", "host", "path"], view: "steps" },
    standard: "whatwg",
    choices: ["http", "localhost", null],
    why: "Any run of letters before the first colon makes a well-formed scheme, whether or not anyone has heard of it. No `//` follows, so there is no host and no port, and the rest is the path.",
  },
  sources: [inRfc3986("3"), inUrlStandard("URL representation", "url-representation")],
};
