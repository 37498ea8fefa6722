import type { Lesson } from "../lesson.ts";
import { inRfc3986, inUrlStandard } from "../sources.ts";

export const SPECIAL_SCHEMES: Lesson = {
  id: "special-schemes",
  title: "Special schemes and backslashes",
  point: "Browsers have extra rules for six schemes. RFC 3986 reads every scheme alike.",
  sections: [
    {
      heading: "A backslash counts as a slash",
      text: "The URL Standard calls `http`, `https`, `ws`, `wss`, `ftp` and `file` special. In these, a `\\` before the query is read as `/`, with a soft error. RFC 3986 allows no backslash anywhere.",
      example: { url: "https://example.com\\docs\\intro", rows: ["whole", "outcome"], view: "steps" },
    },
    {
      heading: "Other schemes are left alone",
      text: "With any other scheme, the WHATWG parser does not split at a backslash, keeps the case of the host, and knows no default port. Change `git` to `https` to see all three change.",
      example: { url: "git://Example.COM:443/docs\\intro", rows: ["host", "port", "path"], view: "edit" },
    },
    {
      heading: "The slashes are optional",
      text: "An `https` URL must have a host, so with no base a browser finds one after any number of slashes, even none. For RFC 3986, only `//` opens an authority: this is a valid URI that has no host.",
      example: { url: "https:example.com/docs", rows: ["host", "path", "outcome"], view: "steps" },
    },
  ],
  question: {
    prompt:
      "A login page redirects to any target that starts with one `/` but not two. Which host does this one reach?",
    example: {
      url: "/\\elsewhere.example/",
      base: "https://shop.example/login",
      rows: ["host", "whole"],
      view: "steps",
    },
    standard: "whatwg",
    choices: ["shop.example", "elsewhere.example", null],
    why: "The base's scheme is special, so `/\\` is read as `//`, and a host follows. Resolve a target first and then check its origin, instead of checking how its text begins.",
  },
  sources: [
    inUrlStandard("special schemes", "special-scheme"),
    inUrlStandard("relative slash state", "relative-slash-state"),
    inRfc3986("3.2"),
  ],
};
