// Reads and judges one file.
import { STAND_IN_BASE } from "../../inspect/placement.ts";
import { maskUrl } from "../../inspect/secrets/mask.ts";
import { linksInFile } from "../../links/file.ts";
import { HEAD_SIZE } from "../../links/file-encoding.ts";
import { bareLink } from "../../links/formats/running-text.ts";
import { allLinksOf, type Batch } from "../../links/source.ts";
import { isListed } from "../../page/page.ts";
import { Verdicts } from "../../page/verdicts.ts";
import { reasonFor } from "../reason.ts";
import type { Waiter } from "./anchors.ts";
import { rulesFor } from "./file-rules.ts";
import { type Folder, open, packAnchors } from "./folder.ts";
import type { Job } from "./jobs.ts";
import { type Document, lookUpFor } from "./look-up.ts";
import type { JobOptions } from "./options.ts";
import { outcomeOf } from "./outcome.ts";
import { newPiece, type Piece } from "./piece.ts";
import { Recorder } from "./recorder.ts";

/** A piece holds this many links, unless its file is one of a folder's and gives no JSON. */
const BLOCK = 500;

const NO_CONTEXT = { address: "", base: STAND_IN_BASE, encoding: "utf-8" };

/** Never throws: what goes wrong is a problem of the last piece. */
export async function* piecesOf(job: Job, options: JobOptions, folder: Folder | undefined): AsyncGenerator<Piece> {
  const { file, site, isInFolder } = job;
  const { base = "", json, format, encoding } = options;
  const address = base && (site?.address ?? base);
  const { rules, key } = rulesFor(job, options.rules);
  const verdicts = folder?.verdicts ?? new Verdicts();
  const page = verdicts.pageAt(address, { protect: options.protect, rules });
  const recorder = new Recorder(newPiece(job), options, folder);
  const waiters = new Map<string, Waiter[]>();
  const isOwn = !site || !folder || !isInFolder || folder.project.isOwn(site.path);
  let document: Document = { format: "list", head: "" };
  let links = 0;
  let sound = true;
  let top: Batch | undefined;
  const cut = () => {
    const { piece } = recorder;
    recorder.piece = newPiece(job);
    return piece;
  };
  try {
    const batches = linksInFile(open(file), {
      address,
      standIn: site?.address,
      name: file,
      format,
      encoding,
      isSource: site && folder?.project.isSource(site.path),
      isSuspect: (url) => page.inspect(bareLink(url, 0, "text"), NO_CONTEXT).severity === "danger",
      onFormat(format, text = "") {
        document = { format, head: text.slice(0, HEAD_SIZE) };
        if (options.edits && format !== "mail") recorder.text = text;
      },
    });
    for await (const batch of batches) {
      const { context } = batch;
      top ??= batch;
      page.meetAll(batch.links, context);
      const lookUp = lookUpFor(job, document, batch, folder, base);
      const around = { page, context, verdictOn: verdicts.judgeFor(page, context, key), lookUp, isOwn };
      for (const link of allLinksOf(batch)) {
        let { report, answer } = outcomeOf(link, around, options);
        if (link.mail && (report === null || !isListed(link, report))) continue;
        if (answer?.kind === "unread") {
          if (report === null && !options.edits && batch === top) {
            const waiter: Waiter = [link.url, link.role, link.line, link.column];
            if (!waiters.get(answer.path)?.push(waiter)) waiters.set(answer.path, [waiter]);
          } else {
            // Its Report, its frame, or the text that a fix changes would have to be kept while it waits.
            await folder?.readAnchors(answer.path, encoding);
            ({ report, answer } = outcomeOf(link, around, options));
          }
        }
        recorder.add(link, report, answer);
        recorder.piece.counts.links++;
        if (++links % BLOCK === 0 && (json || !site)) yield cut();
      }
      const { piece } = recorder;
      for (const { passedOver, recovered, ...problem } of batch.problems) {
        // Many a site has a style sheet with a slip in it, which loses no link that a browser would load.
        (passedOver || (recovered && site) || !isOwn ? piece.notices : piece.problems).push({ file, ...problem });
        if (passedOver) piece.counts.passedOver++;
      }
      sound &&= batch.problems.every(({ passedOver }) => passedOver);
      // A slow stream is answered as it comes.
      if (!site) yield cut();
    }
    const { counts, notices } = recorder.piece;
    counts.files++;
    if (links === 0 && sound) counts.empty++;
    if (page.shortfall !== null) notices.push({ file, message: page.shortfall });
  } catch (error) {
    const hint = /^https?:\/\//i.test(file) ? ". Hrefscope fetches nothing: save the page, and scan the file." : "";
    recorder.piece[isOwn ? "problems" : "notices"].push({ file: maskUrl(file), message: reasonFor(error) + hint });
  }
  const byFile = Array.from(waiters, ([path, list]) => [path, JSON.stringify(list)]);
  const waiting = top && byFile.length > 0 ? { context: top.context, byFile } : undefined;
  yield Object.assign(cut(), site && { anchors: packAnchors(top?.anchors), waiting });
}

export async function allPiecesOf(job: Job, options: JobOptions, folder: Folder | undefined): Promise<Piece[]> {
  const pieces = [];
  for await (const piece of piecesOf(job, options, folder)) pieces.push(piece);
  return pieces;
}
