// https://docs.github.com/actions/reference/workflow-commands-for-github-actions
import { findingEntry } from "../../inspect/catalog.ts";
import { excerpt, showHidden } from "../../text/visible.ts";
import type { ScanProblem } from "../scan/results.ts";
import { describeFinding, isUntidy, type Printer } from "./lines.ts";
import { pathInRepository } from "./sarif.ts";

const LEVELS = { danger: "error", warning: "warning", info: "notice" };

const escaped = (text: string, reserved: RegExp) => showHidden(text).replace(reserved, encodeURIComponent);

function annotation(level: string, title: string, { file, line = 1, column = 1, message }: ScanProblem): string {
  const properties = Object.entries({ file: pathInRepository(file), line, col: column, title }).map(
    ([name, value]) => `${name}=${escaped(String(value), /[%:,]/g)}`,
  );
  return `::${level} ${properties.join(",")}::${escaped(message, /%/g)}`;
}

export const githubPrinter = (): Printer => ({
  take: ({ findings, problems, notices }) => [
    ...findings.map((found) =>
      annotation(
        found.ignored || isUntidy(found) ? "notice" : LEVELS[found.severity],
        `${findingEntry(found.code).title} [${found.code}]`,
        {
          ...found,
          message: `${describeFinding(found)} Link: ${excerpt(found.url, 200)}`,
        },
      ),
    ),
    ...problems.map((problem) => annotation("error", "Not read", problem)),
    ...notices.map((notice) => annotation("notice", "Not read", notice)),
  ],
});
