// Reads the files of a folder on all cores, and gives their pieces in the order of the files.

import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { Folders } from "./folder.ts";
import { type Job, jobsAt } from "./jobs.ts";
import type { JobOptions } from "./options.ts";
import { allPiecesOf, type Counts, newPiece, type Piece, piecesOf } from "./pieces.ts";
import { Queue } from "./queue.ts";

export interface Orders {
  readonly jobs: readonly Job[];
  readonly options: JobOptions;
  readonly memory: Int32Array;
}

export type Answer = readonly [index: number, pieces: Piece[]];

/** A thread takes as long to start as this many ordinary pages take to read. */
const FILES_PER_THREAD = 40;

async function* inParallel(jobs: readonly Job[], options: JobOptions, helpers: number): AsyncGenerator<Piece> {
  const queue = new Queue(jobs.length);
  const folders = new Folders();
  const done = new Map<number, Piece[]>();
  let failure: unknown;
  let wake = () => {};
  const workerData: Orders = { jobs, options, memory: queue.memory };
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
        queue.want(++wanted);
        yield* pieces;
        continue;
      }
      if (failure !== undefined) throw failure;
      const index = queue.tryTake();
      const job = jobs[index ?? -1];
      if (index !== null && job) done.set(index, await allPiecesOf(job, options, folders));
      else
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
    }
  } finally {
    for (const worker of workers) void worker.terminate();
  }
}

export async function* piecesAt(paths: readonly string[], options: JobOptions): AsyncGenerator<Piece> {
  for (const path of paths) {
    const { jobs, passedOver } = jobsAt(path, options);
    const helpers = Math.min(availableParallelism(), Math.floor(jobs.length / FILES_PER_THREAD)) - 1;
    const folders = new Folders();
    if (helpers > 0) yield* inParallel(jobs, options, helpers);
    else for (const job of jobs) yield* piecesOf(job, options, folders);
    const last = newPiece({ file: path });
    last.counts.passedOver = passedOver;
    yield last;
  }
}

export function addCounts(total: Counts, more: Counts): void {
  for (const key of Object.keys(total) as (keyof Counts)[]) total[key] += more[key];
}
