// Writes down what the links of one file gave.
import type { LookUp } from "../../inspect/absence.ts";
import { finalStatus } from "../../inspect/answer.ts";
import type { Finding, Report } from "../../inspect/report.ts";
import { maskEmbedded, maskPasswords, maskUrl } from "../../inspect/secrets/mask.ts";
import { lineStarts, type PlacedLink } from "../../links/source.ts";
import { toPrintableJson } from "../../text/visible.ts";
import { keyOf, nameIn, shortened } from "./baseline.ts";
import { causeOf } from "./causes.ts";
import { editFor } from "./edit.ts";
import type { Folder } from "./folder.ts";
import type { JobOptions } from "./options.ts";
import type { Piece } from "./piece.ts";

/** The Report with these findings. `verdict` is for one that has none left. */
export function withFindings(report: Report, findings: readonly Finding[], verdict: string): Report {
  if (findings.length === report.findings.length && findings.length > 0) return report;
  return { ...report, findings, severity: findings[0]?.severity ?? null, verdict: findings[0]?.message ?? verdict };
}

export class Recorder {
  piece: Piece;
  /** The file's text, where fixes are wanted as changes to it. */
  text: string | undefined;
  readonly #options: JobOptions;
  readonly #folder: Folder | undefined;
  /** How many more of each finding the baseline accepts. */
  readonly #allowed = new Map<string, number>();
  readonly #said = new Set<string>();
  readonly #name: string;
  #lines: Uint32Array | undefined;

  constructor(piece: Piece, options: JobOptions, folder: Folder | undefined) {
    this.piece = piece;
    this.#options = options;
    this.#folder = folder;
    this.#name = options.accepted ? nameIn(options.accepted, piece.job.file) : "";
    for (const entry of options.accepted?.byFile.get(this.#name) ?? []) this.#allowed.set(keyOf(entry), entry.count);
    // Links that waited for their anchors come after the others of their piece.
    for (const key of piece.accepted.map(keyOf)) this.#allowed.set(key, (this.#allowed.get(key) ?? 1) - 1);
  }

  /** The Report with the findings that the baseline accepts among its ignored ones. */
  #afterBaseline(report: Report, isRepeat: boolean): Report {
    const { accepted } = this.#options;
    if (!accepted || report.severity === null || report.severity === "info") return report;
    const url = shortened(maskPasswords(report).input);
    const known = report.findings.filter(({ code, severity }) => {
      const entry = { file: this.#name, code, url, count: 1 };
      // The baseline counts a Markdown reference once, however often it is used.
      if (isRepeat) return this.#allowed.has(keyOf(entry));
      const left = accepted.acceptsAll ? 1 : (this.#allowed.get(keyOf(entry)) ?? 0);
      if (severity === "info" || left === 0) return false;
      this.#allowed.set(keyOf(entry), left - 1);
      this.piece.counts.accepted++;
      return this.piece.accepted.push(entry);
    });
    const rest = report.findings.filter((found) => !known.includes(found));
    const verdict = "Nothing was found, apart from what the baseline accepts.";
    return { ...withFindings(report, rest, verdict), ignored: [...report.ignored, ...known] };
  }

  /** Every use of a Markdown reference has the place of its definition, which is mended once. Only JSON lists each use. */
  #isRepeat({ line, column, url, writtenAs }: PlacedLink, { verdict, severity }: Report): boolean {
    if (writtenAs !== "markdown" || severity === null) return false;
    const key = `${line}:${column} ${url} ${verdict}`;
    const isRepeat = this.#said.has(key);
    this.#said.add(key);
    return isRepeat;
  }

  #editFor(link: PlacedLink, { fix }: Finding) {
    if (fix === undefined || this.text === undefined) return undefined;
    this.#lines ??= lineStarts(this.text);
    return editFor(link, fix, this.text.slice(this.#lines[link.line - 1], this.#lines[link.line]));
  }

  /** `judged` may be null for a link in which nothing was found, unless JSON is wanted. */
  add(link: PlacedLink, judged: Report | null, answer: ReturnType<LookUp>): void {
    const { counts, job, reasons } = this.piece;
    const options = this.#options;
    const { line, column, element, attribute } = link;
    const isBroken = (report: Report) => report.findings.some(({ impact }) => impact === "broken");
    const reason = answer?.kind === "unproven" && !(judged && isBroken(judged)) ? answer.reason : undefined;
    if (reason !== undefined) {
      counts.notChecked++;
      reasons[reason] = (reasons[reason] ?? 0) + 1;
      if (options.listsNotChecked) {
        const url = options.revealPasswords ? link.url : maskEmbedded(maskUrl(link.url));
        this.piece.notChecked.push({ file: job.file, line, column, url, reason });
      }
    }
    if (judged === null) return;
    const isRepeat = this.#isRepeat(link, judged);
    if (isRepeat && !options.json) return;

    counts.ignored += judged.ignored.length;
    const full = this.#afterBaseline(judged, isRepeat);
    if (full.severity !== null) counts[full.severity]++;
    if (isBroken(full)) counts.broken++;
    const isWanted = ({ severity }: Finding) => options.all || severity !== "info";
    if (!options.json && !full.findings.some(isWanted) && !(options.showIgnored && full.ignored.length > 0)) return;

    // A fix may hold a password, so the findings too are taken from the masked Report.
    const report = options.revealPasswords ? full : maskPasswords(full);
    const place = { file: job.file, line, column };
    const absence = answer === null || answer.kind === "unproven" || answer.kind === "unread" ? undefined : answer;
    const isIgnoredByGit = Boolean(job.isInFolder && this.#folder?.isIgnored(job.site?.path ?? ""));
    for (const each of report.findings.filter(isWanted)) {
      const found = { ...place, url: report.input, href: report.whatwg.href, ...each };
      const edit = report.input === link.url ? this.#editFor(link, each) : undefined;
      this.piece.findings.push({ ...found, edit, cause: causeOf(found, absence, isIgnoredByGit) });
    }
    for (const each of options.showIgnored ? report.ignored : [])
      this.piece.findings.push({ ...place, url: report.input, href: report.whatwg.href, ...each, ignored: true });
    if (!options.json) return;
    const text = options.revealPasswords ? link.text : maskEmbedded(link.text);
    const status = finalStatus(link.answer) || undefined;
    this.piece.json.push(
      toPrintableJson({ ...place, element, attribute, text, status, notChecked: reason, ...report }),
    );
  }
}
