import type { Lesson } from "../lesson.ts";
import { inUrlStandard } from "../sources.ts";

const base = "https://garden.example/docs/page.html";

export const VALID_BUT_BROKEN: Lesson = {
  id: "valid-but-broken",
  title: "Valid, but broken",
  point: "A parser asks whether text is a URL, and never whether it is the URL that its author meant.",
  sections: [
    {
      heading: "Almost anything is a path",
      text: "An editor has encoded a stray space. A scheme cannot start with `%`, so there is none, and the whole address becomes a path on the page's own site. Delete the `%20`.",
      example: { url: "%20https://seeds.example/", base, rows: ["host", "path"], judged: true },
    },
    {
      heading: "Any word is a scheme",
      text: "No standard lists the schemes that exist, so both accept `htps` without a remark. A click then finds no program that opens it.",
      example: { url: "htps://seeds.example/", rows: ["outcome", "scheme"], judged: true },
    },
    {
      heading: "A program's leftovers",
      text: "A script joined a missing value to a path. The result is as well-formed as any other, and only a reader who knows JavaScript sees what went wrong.",
      example: { url: "/user/undefined", base, rows: ["outcome", "whole"], judged: true },
    },
  ],
  question: {
    prompt: "The author left out `mailto:`. Which host does a click go to?",
    example: { url: "ada@seeds.example", base, rows: ["host", "path"], judged: true },
    standard: "whatwg",
    choices: ["seeds.example", "garden.example", null],
    why: "`@` parts a user from a host only after `//`. Anywhere else it is an ordinary character of a path.",
  },
  sources: [inUrlStandard("Relative-URL strings", "relative-url-string")],
};
