import type { Lesson } from "../lesson.ts";
import { inUrlStandard } from "../sources.ts";

export const WRAPPED_LINKS: Lesson = {
  id: "wrapped-links",
  title: "Wrapped links",
  point: "The host of a link is only its first stop. What it carries can decide where you end up.",
  sections: [
    {
      heading: "A link inside a link",
      text: "Search engines and webmail send each click through their own server. To a parser the destination is just a query, so a trusted host can carry a look-alike.",
      example: { url: "https://www.google.com/url?q=https://paypa1.com/", rows: ["host", "onward"], judged: true },
    },
    {
      heading: "Layer on layer",
      text: "A mail filter has wrapped the wrapped link. Each layer encodes what is inside it once more, so the innermost `:` is written `%253A`.",
      example: {
        url: "https://eu.safelinks.protection.outlook.com/?url=https%3A%2F%2Fwww.google.com%2Furl%3Fq%3Dhttps%253A%252F%252Fseeds.example%252F",
        rows: ["host", "onward"],
        judged: true,
      },
    },
    {
      heading: "Named is not visited",
      text: "A share button holds a URL too, but sends nobody there. Only the server knows what it does with a parameter, so a tool goes by known services and by names such as `redirect`. Change `share?url` to `login?next`.",
      example: { url: "https://social.example/share?url=https://seeds.example/", rows: ["host", "onward"] },
    },
  ],
  question: {
    prompt: "Which host gets the browser's first request?",
    example: { url: "https://counter.example/out?url=https://www.bank.example/", rows: ["host", "onward"] },
    standard: "whatwg",
    choices: ["www.bank.example", "counter.example"],
    why: "The rest is a promise of that server's. It may keep it, or send you anywhere else.",
  },
  sources: [inUrlStandard("Query state", "query-state")],
};
