import type { Command, Question, Reply } from "./protocol.ts";
import { isFromPage } from "./protocol.ts";
import { runInWorker } from "./regex-runner.ts";
import { Table } from "./table.ts";

const table = new Table();
const reply = (message: Reply) => postMessage(message);

let serial = 0;
let timer: ReturnType<typeof setTimeout> | undefined;
let restUntil = 0;

/** Work waits its turn, since a search by regular expression is answered by another worker. */
let queue = Promise.resolve();

function enqueue(work: () => Promise<void>): void {
  queue = queue.then(work).catch(reportError);
}

async function publish(): Promise<void> {
  timer = undefined;
  const started = performance.now();
  await table.search(runInWorker);
  reply({ snapshot: table.snapshot(serial) });
  // While links stream in, arranging them takes at most a quarter of the time.
  restUntil = performance.now() + Math.max(30, 3 * (performance.now() - started));
}

async function obey(command: Command): Promise<void> {
  serial++;
  if (["select", "select-all", "move"].includes(command.type)) await table.search(runInWorker);
  table.apply(command);
  const fromPage = isFromPage(command);
  if (fromPage && timer !== undefined) return;
  clearTimeout(timer);
  timer = setTimeout(enqueue, fromPage ? restUntil - performance.now() : 0, publish);
}

async function answer({ call, method, parameters }: Question): Promise<void> {
  await table.search(runInWorker);
  reply({ call, answer: Reflect.apply(table[method], table, parameters) });
}

addEventListener("message", ({ data }: MessageEvent<Command | Question>) =>
  enqueue(() => ("call" in data ? answer(data) : obey(data))),
);
