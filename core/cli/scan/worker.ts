import { parentPort, workerData } from "node:worker_threads";
import { Folder } from "./folder.ts";
import { allPiecesOf } from "./pieces.ts";
import type { Answer, Orders } from "./pool.ts";

const { jobs, options, next, bound, place }: Orders = workerData;
const folder = place && new Folder(...place);

for (;;) {
  const index = Atomics.add(next, 0, 1);
  const job = jobs[index];
  if (job === undefined) break;
  for (let last = Atomics.load(bound, 0); index > last; last = Atomics.load(bound, 0)) Atomics.wait(bound, 0, last);
  parentPort?.postMessage([index, await allPiecesOf(job, options, folder)] satisfies Answer);
}
