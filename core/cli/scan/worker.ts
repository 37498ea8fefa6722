import { parentPort, workerData } from "node:worker_threads";
import { Folders } from "./folder.ts";
import { allPiecesOf } from "./pieces.ts";
import type { Answer, Orders } from "./pool.ts";
import { Queue } from "./queue.ts";

const { jobs, options, memory }: Orders = workerData;
const queue = new Queue(jobs.length, memory);
const folders = new Folders();

for (let index = queue.take(); index !== null; index = queue.take()) {
  const job = jobs[index];
  if (job) parentPort?.postMessage([index, await allPiecesOf(job, options, folders)] satisfies Answer);
}
