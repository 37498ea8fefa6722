import type { Options, Output } from "./arguments.ts";
import { githubPrinter } from "./output/github.ts";
import { groupPrinter } from "./output/grouped.ts";
import { describePlace, jsonPrinter, linePrinter, type Printer } from "./output/lines.ts";
import { sarifPrinter } from "./output/sarif.ts";
import { baselineLines, countsOf, summaryOf } from "./output/summary.ts";
import { readBaseline } from "./scan/baseline.ts";
import type { Piece } from "./scan/piece.ts";
import { type OnProgress, piecesAt } from "./scan/pool.ts";
import { Totals } from "./scan/totals.ts";
import { complain, EXIT, failIfBad, isClosed, print, showProgress } from "./terminal.ts";
import { packageVersion } from "./version.ts";

const PRINTERS: Record<Output, () => Printer> = {
  lines: linePrinter,
  grouped: groupPrinter,
  json: jsonPrinter,
  github: githubPrinter,
  sarif: () => sarifPrinter(packageVersion()),
};

async function remarkOn({ job, counts, problems, notices }: Piece, { failOnEmpty }: Options): Promise<void> {
  for (const problem of problems) await complain(`${describePlace(problem)}: ${problem.message}`);
  for (const notice of notices) await print(`${describePlace(notice)}: ${notice.message}`, process.stderr);
  // In a folder, many a style sheet has no link. The summary counts those.
  if (counts.empty === 0 || (job.isInFolder && !failOnEmpty)) return;
  await print(`${describePlace(job)}: No link was found.`, process.stderr);
  if (failOnEmpty) process.exitCode ??= EXIT.findings;
}

export async function scanCommand(paths: readonly string[], options: Options): Promise<void> {
  // Groups are printed at the end, which a stream may never reach.
  const output = options.output ?? (process.stdout.isTTY && !paths.includes("-") ? "grouped" : "lines");
  const printer = PRINTERS[output]();
  const printAll = (lines: string[]) =>
    lines.length > 0 && print(lines.join("\n"), process.stdout, output === "github");
  const { baseline, updateBaseline } = options;
  const accepted = baseline === undefined ? undefined : readBaseline(baseline, updateBaseline);
  const totals = new Totals(paths, accepted);
  const onProgress: OnProgress = (file, done, total) =>
    showProgress(() => (total > 1 ? `Read ${done} of ${total} files: ${file}` : `${countsOf(totals)}: ${file}`));
  for await (const piece of piecesAt(paths, { ...options, accepted, edits: output === "sarif" }, onProgress)) {
    totals.add(piece);
    for (const found of piece.findings) if (!found.ignored) failIfBad(found, options);
    await printAll(printer.take(piece));
    await remarkOn(piece, options);
    // Files are read to their end for the exit status, but a stream may have none.
    if (isClosed() && piece.job.file === "-") process.exit(process.exitCode ?? EXIT.trouble);
  }
  await printAll(printer.end?.(totals) ?? []);
  const onBaseline = accepted
    ? baselineLines(accepted.path, totals.fixed, updateBaseline ? totals.updateBaseline(accepted) : undefined)
    : [];
  // Standard output holds nothing but JSON.
  const stream = output === "json" || output === "sarif" ? process.stderr : process.stdout;
  await print(summaryOf(totals, onBaseline, !process.exitCode).join("\n"), stream);
}
