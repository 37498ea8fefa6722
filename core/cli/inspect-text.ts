// `hrefscope TEXT`, for a text that is a message and no URL.

import { weightOf } from "../findings/finding.ts";
import { inspect } from "../inspect/inspect.ts";
import { linksInPaste } from "../links/paste.ts";
import { Page } from "../page/page.ts";
import { countOf } from "../text/visible.ts";
import type { Options } from "./arguments.ts";
import { printReport } from "./inspect-one.ts";
import { complain, print } from "./terminal.ts";

/** Prints the Report of each of its links, worst first. */
export async function inspectText(text: string, options: Options): Promise<void> {
  const page = new Page("", options);
  const read = (format?: "text") => linksInPaste({ text, html: "" }, { address: "", format });
  // JSON has no reader.
  const batches = await read().catch(() => read("text"));
  for (const { message } of batches.flatMap(({ problems }) => problems)) await complain(message);
  const reports = batches.flatMap(({ links, context }) =>
    Array.from(page.judge(links, context), ([, report]) => report),
  );
  // One word may be a URL with a slip, such as its quotes, and that Report comes first.
  const isWord = !/\s/.test(text.trim());
  if (isWord || reports.length === 0) await printReport(inspect(text, options), options);
  if (reports.length === 0 || (isWord && options.json)) return;
  if (!options.json)
    await print(
      `${isWord ? "\n" : ""}${countOf(reports.length, "link")} found in this text. Put -- before it to read it as one URL.`,
    );
  const weight = ({ findings: [worst] }: (typeof reports)[number]) =>
    weightOf(worst ?? { severity: null, impact: null });
  for (const report of reports.sort((a, b) => weight(a) - weight(b))) {
    if (!options.json) await print("");
    await printReport(report, options);
  }
}
