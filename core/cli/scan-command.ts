import { countOf } from "../text/visible.ts";
import type { Options, Output } from "./arguments.ts";
import { githubPrinter } from "./output/github.ts";
import { describePlace, groupPrinter, jsonPrinter, linePrinter, type Printer } from "./output/lines.ts";
import { sarifPrinter } from "./output/sarif.ts";
import { type Counts, noCounts, type Piece } from "./scan/pieces.ts";
import { addCounts, piecesAt } from "./scan/pool.ts";
import { complain, EXIT, failIfBad, isClosed, print, showProgress } from "./terminal.ts";
import { packageVersion } from "./version.ts";

const PRINTERS: Record<Output, () => Printer> = {
  lines: linePrinter,
  grouped: groupPrinter,
  json: jsonPrinter,
  github: githubPrinter,
  sarif: () => sarifPrinter(packageVersion()),
};

function summaryOf({ files, links, danger, warning, ignored, empty, passedOver }: Counts, unreadable: number): string {
  const found = `${countOf(links, "link")} in ${countOf(files, "file")}, ${countOf(danger, "danger", "danger")}, ${countOf(warning, "warning")}`;
  const others = Object.entries({ ignored, unreadable, "without links": empty, "passed over": passedOver }).filter(
    ([, count]) => count > 0,
  );
  return [found, ...others.map(([name, count]) => countOf(count, name, name))].join(", ");
}

async function remarkOn({ job, counts, problems, notices }: Piece, { failOnEmpty }: Options): Promise<void> {
  for (const problem of problems) await complain(`${describePlace(problem)}: ${problem.message}`);
  for (const notice of notices) await print(`${describePlace(notice)}: ${notice.message}`, process.stderr);
  // In a folder, many a style sheet has no link. The summary counts those.
  if (counts.empty === 0 || (job.site && !failOnEmpty)) return;
  await print(`${describePlace(job)}: No link was found.`, process.stderr);
  if (failOnEmpty) process.exitCode ??= EXIT.findings;
}

export async function scanCommand(paths: readonly string[], options: Options): Promise<void> {
  // Groups are printed at the end, which a stream may never reach.
  const output = options.output ?? (process.stdout.isTTY && !paths.includes("-") ? "grouped" : "lines");
  const printer = PRINTERS[output]();
  const printAll = (lines: string[]) =>
    lines.length > 0 && print(lines.join("\n"), process.stdout, output === "github");
  const counts = noCounts();
  let unreadable = 0;
  for await (const piece of piecesAt(paths, options)) {
    addCounts(counts, piece.counts);
    unreadable += piece.problems.length;
    for (const found of piece.findings) if (!found.ignored) failIfBad(found, options);
    await printAll(printer.take(piece));
    await remarkOn(piece, options);
    // Files are read to their end for the exit status, but a stream may have none.
    if (isClosed() && piece.job.file === "-") process.exit(process.exitCode ?? EXIT.trouble);
    if (piece.counts.links > 0) showProgress(() => `${summaryOf(counts, unreadable)}: ${piece.job.file}`);
  }
  await printAll(printer.end());
  // Standard output holds nothing but JSON.
  await print(summaryOf(counts, unreadable), output === "json" || output === "sarif" ? process.stderr : process.stdout);
}
