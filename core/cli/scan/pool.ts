// Reads the files of a folder, on several cores if it is large, and gives their pieces in the order of the files.

import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { withAnchorsSettled } from "./anchors.ts";
import { type Folder, orElse } from "./folder.ts";
import { type Job, jobsAt, type Listing } from "./jobs.ts";
import type { JobOptions } from "./options.ts";
import type { Piece } from "./piece.ts";
import { allPiecesOf, piecesOf } from "./pieces.ts";

export interface Orders {
  readonly jobs: readonly Job[];
  readonly options: JobOptions;
  /** The next job that no thread has taken, and the last that may be read yet. In shared memory, so no thread waits to be dealt work. */
  readonly next: Int32Array;
  readonly bound: Int32Array;
  readonly place: Folder["place"] | undefined;
}

export type Answer = readonly [index: number, pieces: Piece[]];

/** A thread must start, and compile and remember all over again. That pays only if it has this much to read. */
const BYTES_PER_THREAD = 20_000_000;
/** Opening a file takes about as long as reading this much more of one. */
const BYTES_PER_FILE = 10_000;
const SAMPLE = 100;
/** How far the threads may run ahead of the output, in files. */
const LEAD = 64;

const sharedNumber = (value: number) => new Int32Array(new SharedArrayBuffer(4)).fill(value);

/** How many threads beside this one are worth starting, going by the sizes of some of the files. */
function helpersFor(jobs: readonly Job[]): number {
  const step = Math.ceil(jobs.length / SAMPLE);
  const sizes = jobs.filter((_, index) => index % step === 0).map(({ file }) => orElse(() => statSync(file).size, 0));
  const work = sizes.reduce((sum, size) => sum + size + BYTES_PER_FILE, 0) * step;
  return Math.min(availableParallelism(), jobs.length, Math.floor(work / BYTES_PER_THREAD)) - 1;
}

async function* inParallel({ jobs, folder }: Listing, options: JobOptions, helpers: number): AsyncGenerator<Piece> {
  const [next, bound] = [sharedNumber(0), sharedNumber(LEAD)];
  const done = new Map<number, Piece[]>();
  let failure: unknown;
  let wake = () => {};
  const workerData: Orders = { jobs, options, next, bound, place: folder?.place };
  const workers = Array.from({ length: helpers }, () =>
    // Flags such as --input-type are the host program's, and would stop a worker.
    new Worker(new URL("./worker.js", import.meta.url), { workerData, execArgv: [] })
      .on("message", (answer: Answer) => done.set(...answer) && wake())
      .on("error", (error) => {
        failure = error;
        wake();
      }),
  );
  try {
    for (let wanted = 0; wanted < jobs.length; ) {
      // This thread works too, and must pause to hear from the others.
      await setImmediate();
      const pieces = done.get(wanted);
      if (pieces !== undefined) {
        done.delete(wanted);
        Atomics.store(bound, 0, ++wanted + LEAD);
        Atomics.notify(bound, 0);
        yield* pieces;
        continue;
      }
      if (failure !== undefined) throw failure;
      const index = Atomics.load(next, 0) > wanted + LEAD ? -1 : Atomics.add(next, 0, 1);
      const job = jobs[index];
      if (job) done.set(index, await allPiecesOf(job, options, folder));
      else
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
    }
  } finally {
    for (const worker of workers) void worker.terminate();
  }
}

/** Is told of each file that has been read: its name, and how many of the folder's that makes. */
export type OnProgress = (file: string, done: number, total: number) => void;

async function* inOrder(listing: Listing, options: JobOptions, onProgress?: OnProgress): AsyncGenerator<Piece> {
  const { jobs, folder } = listing;
  const helpers = helpersFor(jobs);
  const sources =
    helpers > 0 ? [inParallel(listing, options, helpers)] : jobs.map((job) => piecesOf(job, options, folder));
  let done = 0;
  for (const source of sources)
    for await (const piece of source) {
      done += piece.counts.files;
      yield piece;
      if (piece.counts.links > 0) onProgress?.(piece.job.file, done, jobs.length);
    }
}

export async function* piecesAt(
  paths: readonly string[],
  options: JobOptions,
  onProgress?: OnProgress,
): AsyncGenerator<Piece> {
  for (const path of paths) {
    const listing = jobsAt(path, options);
    const { jobs, folder, remarks } = listing;
    const pieces = inOrder(listing, options, onProgress);
    yield* folder ? withAnchorsSettled(pieces, jobs, options, folder) : pieces;
    yield remarks;
  }
}
