import type { FindingExample } from "../findings/entry.ts";
import { inspect } from "../inspect/inspect.ts";
import type { Report } from "../inspect/report.ts";
import { linksInHtml } from "../links/html.ts";
import { Page } from "./page.ts";

/** The Reports of a finding's example, as the panel would meet it. */
export function reportsOfExample({ input, html, status, location, ...options }: FindingExample): Report[] {
  if (html === undefined && status === undefined) return [inspect(input, options)];
  const address = options.base ?? "";
  const page = new Page(address);
  if (status !== undefined) {
    const link = { url: input, element: "request", attribute: "", role: "resource", text: "" } as const;
    return [page.inspect({ ...link, answer: { status, location } }, { address, base: address, encoding: "utf-8" })];
  }
  return linksInHtml(html ?? "", address).flatMap(({ links, context }) =>
    Array.from(page.judge(links, context), ([, report]) => report),
  );
}
