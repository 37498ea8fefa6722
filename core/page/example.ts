import type { FindingExample } from "../findings/entry.ts";
import { inspect } from "../inspect/inspect.ts";
import type { Report } from "../inspect/report.ts";
import { linksInHtml } from "../links/html/read.ts";
import { Url } from "../whatwg/url.ts";
import { Page } from "./page.ts";
import { Site, type SiteFiles } from "./site.ts";

function filesNamed(paths: readonly string[]): SiteFiles {
  return {
    entriesOf(folder) {
      const inside = paths.filter((path) => `/${path}`.startsWith(folder === "" ? "/" : `/${folder}/`));
      const names = inside.map((path) => path.slice(folder === "" ? 0 : folder.length + 1).split("/"));
      return new Map(names.map(([name = "", deeper]) => [name, deeper !== undefined]));
    },
    anchorsOf: () => null,
  };
}

/** The Reports of a finding's example, as the panel would meet it. */
export function reportsOfExample(example: FindingExample): Report[] {
  const { input, html, status, location, type, failure, undecodable, files, ...options } = example;
  if ((html ?? status ?? files) === undefined) return [inspect(input, options)];
  const address = options.base ?? "";
  const page = new Page(address);
  if (html === undefined) {
    const site = files && new Site(`${Url.parse(address)?.origin}/`, filesNamed(files));
    page.lookUp = site && ((href) => site.lookUp(href));
    const link = { url: input, element: files ? "img" : "request", attribute: "", role: "resource", text: "" } as const;
    const answer = status === undefined ? undefined : { status, location, type, failure };
    return [page.inspect({ ...link, answer, undecodable }, { address, base: address, encoding: "utf-8" })];
  }
  return linksInHtml(html, address).flatMap(({ links, context }) =>
    Array.from(page.judge(links, context), ([, report]) => report),
  );
}
