import type { Command, Reply } from "./protocol.ts";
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
  reply({ type: "snapshot", snapshot: table.snapshot(serial) });
  // While links stream in, arranging them takes at most a quarter of the time.
  restUntil = performance.now() + Math.max(30, 3 * (performance.now() - started));
}

async function obey(command: Command): Promise<void> {
  serial++;
  if (["export", "copy", "plan", "traceable", "select", "select-all", "move"].includes(command.type))
    await table.search(runInWorker);
  if (command.type === "export") {
    const { format, selectors } = command;
    reply({ type: "export", name: table.exportName(format), file: new Blob(table.export(format, selectors)) });
  } else if (command.type === "plan") {
    reply({ type: "plan", plan: table.plan(command.reach) });
  } else if (command.type === "traceable") {
    reply({ type: "traceable", links: table.traceable(command.selected) });
  } else if (command.type === "copy") {
    reply({ type: "copy", text: table.copy(command.kind) });
  } else {
    table.apply(command);
  }
  const fromPage = isFromPage(command);
  if (fromPage && timer !== undefined) return;
  clearTimeout(timer);
  timer = setTimeout(enqueue, fromPage ? restUntil - performance.now() : 0, publish);
}

addEventListener("message", ({ data }: MessageEvent<Command>) => enqueue(() => obey(data)));
