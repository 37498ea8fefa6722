import type { Finding, Report } from "../inspect/report.ts";
import { maskEmbedded, maskPasswords, maskUrl } from "../inspect/secrets/mask.ts";
import { linksInFile } from "../links/file.ts";
import type { Batch, PlacedLink } from "../links/source.ts";
import { Page } from "../page/page.ts";
import { countOf, excerpt, showHidden, toPrintableJson } from "../text/visible.ts";
import type { Options } from "./arguments.ts";
import { type Source, sourcesAt } from "./sources.ts";
import { complain, describeFix, failIfBad, paint, print, reasonFor, showProgress } from "./terminal.ts";

/** Lines are printed for this many links at a time. */
const BLOCK = 500;

function findingLines(file: string, link: PlacedLink, report: Report, { all, showIgnored }: Options): string[] {
  const line = (label: string, found: Finding) => {
    const fix = describeFix(found);
    const place = `${showHidden(file)}:${link.line}:${link.column}:`;
    return `${place} ${label}: ${found.message}${fix === null ? "" : ` Fix: ${fix}`} ${paint("dim", `[${found.code}] ${excerpt(report.input, 100)}`)}`;
  };
  return [
    ...report.findings
      .filter(({ severity }) => all || severity !== "info")
      .map((found) => line(paint(found.severity, found.severity), found)),
    ...(showIgnored ? report.ignored.map((found) => line(paint("dim", "ignored"), found)) : []),
  ];
}

function jsonLine(
  file: string,
  { line, column, element, attribute, text }: PlacedLink,
  report: Report,
  options: Options,
): string {
  return toPrintableJson({
    file,
    line,
    column,
    element,
    attribute,
    text: options.revealPasswords ? text : maskEmbedded(text),
    ...report,
  });
}

class Scan {
  readonly #options: Options;
  readonly #counts = { files: 0, links: 0, danger: 0, warning: 0, info: 0, ignored: 0, problems: 0 };

  constructor(options: Options) {
    this.#options = options;
  }

  get summary(): string {
    const { files, links, danger, warning, ignored, problems } = this.#counts;
    const found = `${countOf(links, "link")} in ${countOf(files, "file")}, ${countOf(danger, "danger", "danger")}, ${countOf(warning, "warning")}`;
    const others = Object.entries({ ignored, unreadable: problems }).filter(([, count]) => count > 0);
    return [found, ...others.map(([name, count]) => countOf(count, name, name))].join(", ");
  }

  async #report(file: string, page: Page, { context, links, problems }: Batch): Promise<void> {
    const options = this.#options;
    const lines: string[] = [];
    const flush = async () => {
      if (lines.length > 0) await print(lines.splice(0).join("\n"));
      showProgress(() => `${this.summary}: ${file}`);
    };
    for (const [link, full] of page.judge(links, context)) {
      const report = options.revealPasswords ? full : maskPasswords(full);
      if (report.severity !== null) this.#counts[report.severity]++;
      this.#counts.ignored += report.ignored.length;
      failIfBad(report.severity, options);
      lines.push(
        ...(options.json ? [jsonLine(file, link, report, options)] : findingLines(file, link, report, options)),
      );
      if (++this.#counts.links % BLOCK === 0) await flush();
    }
    if (links.length > 0) await flush();
    this.#counts.problems += problems.length;
    for (const { line, column, message } of problems) await complain(`${file}:${line}:${column}: ${message}`);
  }

  async read({ name, address, open }: Source): Promise<void> {
    const page = new Page(address, this.#options);
    try {
      for await (const batch of linksInFile(open(), { address, name, encoding: this.#options.encoding }))
        await this.#report(name, page, batch);
      this.#counts.files++;
      if (page.shortfall !== null) await print(`${showHidden(name)}: ${page.shortfall}`, process.stderr);
    } catch (error) {
      this.#counts.problems++;
      const hint = /^https?:\/\//i.test(name) ? ". Hrefscope fetches nothing: save the page, and scan the file." : "";
      await complain(`${maskUrl(name)}: ${reasonFor(error)}${hint}`);
    }
  }
}

export async function scan(paths: readonly string[], options: Options): Promise<void> {
  const run = new Scan(options);
  for (const path of paths) for await (const source of sourcesAt(path, options.base)) await run.read(source);
  // With --json, standard output holds nothing but JSON lines.
  await print(run.summary, options.json ? process.stderr : process.stdout);
}
