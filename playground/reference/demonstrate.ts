// Runs an entry's example through the library, the way the panel would meet it.

import { reportsOfExample } from "@core/files";
import { Page } from "@core/page";
import type { FindingExample, Report } from "@core/report";
import { LIMITS } from "@core/text";
import type { Entry } from "./entries.ts";

export interface Demonstration {
  readonly example: FindingExample;
  readonly report: Report;
}

/** A browser's own result for an input; null where it rejects it. */
export type BrowserParser = (input: string) => string | null;

/** Inputs of kinds on which browsers have departed from the standard. Which of them do is found by trying. */
export const BROWSER_PROBES = [
  "https://example.com/a|b",
  "https://example.com/a^b",
  "https://o'neil@example.com/",
  "data:text/plain,a ?b",
  "https://exa mple.com/",
  "https://a*b.example/",
  'https://a"b.example/',
  "https://xn--a.example/",
  "file://server/C:/notes",
  "file://localhost/notes",
  "file:///C|/notes",
  "git://example.com/a/../b",
];

function inBrowser(input: string, parse: BrowserParser): Demonstration {
  const link = { url: input, element: "a", attribute: "href", role: "navigation", text: "" } as const;
  const context = { address: "", base: "", encoding: "utf-8" };
  return { example: { input }, report: new Page("").inspect({ ...link, browserHref: parse(input) }, context) };
}

function candidatesFor({ code, example: given }: Entry, parse: BrowserParser): Demonstration[] {
  const example =
    code === "limit-exceeded" ? (given ?? { input: `https://${"é".repeat(LIMITS.idnaHostLength + 1)}/` }) : given;
  if (example === null) return BROWSER_PROBES.map((input) => inBrowser(input, parse));
  return reportsOfExample(example).map((report) => ({ example, report }));
}

/** Where the entry shows in a report: every such error of the parser, or every such finding. */
export function occurrences({ code, kind }: Entry, report: Report) {
  return kind === "finding"
    ? report.findings.filter((finding) => finding.code === code)
    : report.whatwg.errors.filter(({ type }) => type === code);
}

/** Null only for a finding about the browser, when this browser gives no cause for it. */
export function demonstrate(entry: Entry, parse: BrowserParser): Demonstration | null {
  return candidatesFor(entry, parse).find(({ report }) => occurrences(entry, report).length > 0) ?? null;
}
