import { linksInHtml } from "../links/html/read.ts";
import { reportsOfExample } from "../page/example.ts";
import { Page } from "../page/page.ts";

export const PAGE = "https://garden.example/docs/page.html";

/** The Report of a link, or those of a piece of markup. Without a base it is on `PAGE`. */
export function reportsOf(example) {
  const { input, html, base = PAGE, ...options } = typeof example === "string" ? { input: example } : example;
  if (html === undefined) return reportsOfExample({ input, base, ...options });
  const page = new Page(base, options);
  return linksInHtml(html, base).flatMap(({ links, context }) =>
    Array.from(page.judge(links, context), ([, report]) => report),
  );
}
