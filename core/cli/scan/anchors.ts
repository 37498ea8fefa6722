// Links to the anchors of other files wait until those have been read for their own links, so that no file is read twice.
import type { Role } from "../../inspect/placement.ts";
import { byPlace } from "../../links/source.ts";
import type { Page } from "../../page/page.ts";
import { anchorIn } from "../../page/site/anchors.ts";
import { rulesFor } from "./file-rules.ts";
import type { Folder } from "./folder.ts";
import type { Job } from "./jobs.ts";
import type { JobOptions } from "./options.ts";
import type { Piece } from "./piece.ts";
import { Recorder } from "./recorder.ts";

/** A link that waits. Nothing else was found in it. */
export type Waiter = [url: string, role: Role, line: number, column: number];

/** Adds to a piece what its waiting links give. */
async function settle(piece: Piece, options: JobOptions, folder: Folder): Promise<void> {
  const { job, waiting } = piece;
  if (waiting === undefined) return;
  const { context } = waiting;
  const recorder = new Recorder(piece, options, folder);
  let page: Page | undefined;
  for (const [file, packed] of waiting.byFile) {
    // A file that is excluded or hidden is still a link's target.
    await folder.readAnchors(file, options.encoding);
    const answerTo = (input: string) => anchorIn(file, folder.anchorsOf(file) ?? null, input);
    for (const [url, role, line, column] of JSON.parse(packed) as Waiter[]) {
      const answer = answerTo(url);
      if (answer === null) continue;
      page ??= folder.verdicts.pageAt(context.address, { ...options, rules: rulesFor(job, options.rules).rules });
      const link = { url, role, line, column, element: "a", attribute: "href", text: "" };
      const lookUp = (_: string, input: string) => (input === url ? answer : answerTo(input));
      recorder.add(link, answer.kind === "unproven" ? null : page.inspect(link, context, lookUp), answer);
    }
  }
  piece.findings.sort(byPlace);
  piece.notChecked.sort(byPlace);
}

/** Gives the pieces of a folder's `jobs` in their order, each once its links have their answers. */
export async function* withAnchorsSettled(
  pieces: AsyncIterable<Piece>,
  jobs: readonly Job[],
  options: JobOptions,
  folder: Folder,
): AsyncGenerator<Piece> {
  const toCome = new Set(jobs.map(({ site }) => site?.path));
  const held: Piece[] = [];
  for await (const piece of pieces) {
    if (piece.anchors !== undefined && piece.job.site) {
      folder.keepAnchors(piece.job.site.path, piece.anchors);
      toCome.delete(piece.job.site.path);
    }
    // A copy lets go of the page that its findings were cut out of.
    const holdsText = piece.findings.length + piece.notChecked.length + piece.accepted.length > 0;
    held.push(held.length > 0 && holdsText ? structuredClone(piece) : piece);
    for (let [next] = held; next && !next.waiting?.byFile.some(([file]) => toCome.has(file)); [next] = held) {
      held.shift();
      await settle(next, options, folder);
      yield next;
    }
  }
}
