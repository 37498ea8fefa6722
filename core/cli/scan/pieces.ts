// Reads and judges one file.

import { createReadStream, readFileSync, statSync } from "node:fs";
import { finalStatus } from "../../inspect/answer.ts";
import type { Finding, Report } from "../../inspect/report.ts";
import { maskEmbedded, maskPasswords, maskUrl } from "../../inspect/secrets/mask.ts";
import { linksInFile } from "../../links/file.ts";
import { areAlike } from "../../links/link.ts";
import type { PlacedLink, Position } from "../../links/source.ts";
import { isListed, Page } from "../../page/page.ts";
import { toPrintableJson } from "../../text/visible.ts";
import { reasonFor } from "../reason.ts";
import type { Folders } from "./folder.ts";
import type { Job } from "./jobs.ts";
import type { JobOptions } from "./options.ts";

export interface ScanFinding extends Finding, Position {
  readonly file: string;
  /** The link as written, which `start` and `end` are offsets into. */
  readonly url: string;
  /** Where it leads; null if browsers refuse it. */
  readonly href: string | null;
}

/** A file, or a part of one, that could not be read. */
export interface ScanProblem extends Partial<Position> {
  readonly file: string;
  readonly message: string;
}

/** A link counts under its worst finding. */
export const noCounts = () => ({
  files: 0,
  links: 0,
  danger: 0,
  warning: 0,
  info: 0,
  ignored: 0,
  empty: 0,
  passedOver: 0,
});

export type Counts = ReturnType<typeof noCounts>;

/** What a stretch of one file gave. It is plain data, since it may come from another thread. */
export interface Piece {
  readonly job: Job;
  readonly counts: Counts;
  readonly findings: (ScanFinding & { readonly ignored?: true })[];
  readonly json: string[];
  readonly problems: ScanProblem[];
  /** What was left out, though nothing is wrong with the file. */
  readonly notices: ScanProblem[];
}

/** A piece holds this many links. */
const BLOCK = 500;
/** A file up to this size is read at once, which is quicker than a stream. */
const SMALL = 4_000_000;

export const newPiece = (job: Job): Piece => ({
  job,
  counts: noCounts(),
  findings: [],
  json: [],
  problems: [],
  notices: [],
});

function open(file: string): AsyncIterable<Uint8Array> | Uint8Array[] {
  if (file === "-") return process.stdin;
  const stats = statSync(file);
  return stats.isFile() && stats.size <= SMALL ? [readFileSync(file)] : createReadStream(file);
}

function record(piece: Piece, link: PlacedLink, full: Report, options: JobOptions): void {
  const { counts, job } = piece;
  counts.ignored += full.ignored.length;
  if (full.severity !== null) counts[full.severity]++;
  const isWanted = ({ severity }: Finding) => options.all || severity !== "info";
  if (!options.json && !full.findings.some(isWanted) && !(options.showIgnored && full.ignored.length > 0)) return;

  // A fix may hold a password, so the findings too are taken from the masked Report.
  const report = options.revealPasswords ? full : maskPasswords(full);
  const wanted = report.findings.filter(isWanted);
  const ignored = options.showIgnored ? report.ignored.map((found) => ({ ...found, ignored: true as const })) : [];
  const { line, column, element, attribute, answer } = link;
  const place = { file: job.file, line, column };
  for (const found of [...wanted, ...ignored])
    piece.findings.push({ ...place, url: report.input, href: report.whatwg.href, ...found });
  if (!options.json) return;
  const text = options.revealPasswords ? link.text : maskEmbedded(link.text);
  const status = finalStatus(answer);
  piece.json.push(toPrintableJson({ ...place, element, attribute, text, ...(status ? { status } : {}), ...report }));
}

/** Never throws: what goes wrong is a problem of the last piece. */
export async function* piecesOf(job: Job, options: JobOptions, folders: Folders): AsyncGenerator<Piece> {
  const { file, site } = job;
  const address = options.base ? (site?.address ?? options.base) : "";
  const page = new Page(address, options);
  let piece = newPiece(job);
  let links = 0;
  let sound = true;
  try {
    if (job.failure !== undefined) throw new Error(job.failure);
    const batches = linksInFile(open(file), {
      address,
      standIn: site?.address,
      name: file,
      format: options.format,
      encoding: options.encoding,
      onFormat: (format) => Object.assign(page, { lookUp: site && folders.lookUpFor(site, format, address !== "") }),
    });
    for await (const batch of batches) {
      const { context } = batch;
      // Pages repeat many links, and nothing needs saying again of one in which nothing was found.
      const quiet = new Map<string, PlacedLink>();
      for (const link of batch.links) page.meet(link, context);
      for (const link of batch.links) {
        const report = areAlike(link, quiet.get(link.url)) ? null : page.inspect(link, context);
        if (report !== null && !isListed(link, report)) continue;
        if (report?.severity === null && report.ignored.length === 0 && !options.json) quiet.set(link.url, link);
        else if (report !== null) record(piece, link, report, options);
        piece.counts.links++;
        if (++links % BLOCK !== 0) continue;
        yield piece;
        piece = newPiece(job);
      }
      for (const { passedOver, recovered, ...problem } of batch.problems) {
        // Many a site has a style sheet with a slip in it, which loses no link that a browser would load.
        (passedOver || (recovered && site) ? piece.notices : piece.problems).push({ file, ...problem });
        if (passedOver) piece.counts.passedOver++;
      }
      sound &&= batch.problems.every(({ passedOver }) => passedOver);
      if (site) continue;
      // A slow stream is answered as it comes.
      yield piece;
      piece = newPiece(job);
    }
    piece.counts.files++;
    if (links === 0 && sound) piece.counts.empty++;
    if (page.shortfall !== null) piece.notices.push({ file, message: page.shortfall });
  } catch (error) {
    const hint = /^https?:\/\//i.test(file) ? ". Hrefscope fetches nothing: save the page, and scan the file." : "";
    piece.problems.push({ file: maskUrl(file), message: reasonFor(error) + hint });
  }
  yield piece;
}

export async function allPiecesOf(job: Job, options: JobOptions, folders: Folders): Promise<Piece[]> {
  const pieces = [];
  for await (const piece of piecesOf(job, options, folders)) pieces.push(piece);
  return pieces;
}
