import { getSystemErrorMap } from "node:util";
import { maskEmbedded, maskPasswords, maskUrl } from "../inspect/passwords.ts";
import type { Report } from "../inspect/report.ts";
import { linksInFile } from "../links/file.ts";
import type { Batch, PlacedLink } from "../links/source.ts";
import { Page } from "../page/page.ts";
import { countOf, excerpt, showHidden, toPrintableJson } from "../text/visible.ts";
import type { Options } from "./arguments.ts";
import { type Source, sourcesAt } from "./sources.ts";
import { complain, failIfBad, paint, print, showProgress } from "./terminal.ts";

/** Lines are printed for this many links at a time. */
const BLOCK = 500;

function findingLines(file: string, link: PlacedLink, report: Report, { all }: Options): string[] {
  return report.findings
    .filter(({ severity }) => all || severity !== "info")
    .map(({ severity, message, code }) => {
      const place = `${showHidden(file)}:${link.line}:${link.column}:`;
      return `${place} ${paint(severity, severity)}: ${message} ${paint("dim", `[${code}] ${excerpt(report.input, 100)}`)}`;
    });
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

function reasonFor(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno = 0 }: NodeJS.ErrnoException = error;
  return getSystemErrorMap().get(errno)?.[1] ?? error.message;
}

class Scan {
  readonly #options: Options;
  readonly #counts = { files: 0, links: 0, danger: 0, warning: 0, info: 0, problems: 0 };

  constructor(options: Options) {
    this.#options = options;
  }

  get summary(): string {
    const { files, links, danger, warning, problems } = this.#counts;
    const found = `${countOf(links, "link")} in ${countOf(files, "file")}, ${countOf(danger, "danger", "danger")}, ${countOf(warning, "warning")}`;
    return problems === 0 ? found : `${found}, ${problems.toLocaleString("en-US")} unreadable`;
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
    const page = new Page(address, this.#options.protect);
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
