import type { Command, Reply } from "./protocol.ts";
import { Table } from "./table.ts";

const table = new Table();
const reply = (message: Reply) => postMessage(message);

let serial = 0;
let timer: ReturnType<typeof setTimeout> | undefined;
let restUntil = 0;

function publish(): void {
  timer = undefined;
  const started = performance.now();
  reply({ type: "snapshot", snapshot: table.snapshot(serial) });
  // While links stream in, arranging them takes at most a quarter of the time.
  restUntil = performance.now() + Math.max(30, 3 * (performance.now() - started));
}

addEventListener("message", ({ data: command }: MessageEvent<Command>) => {
  serial++;
  if (command.type === "export") {
    reply({ type: "export", format: command.format, file: new Blob(table.export(command.format)) });
  } else {
    table.apply(command);
  }
  const fromPage = command.type === "links" || command.type === "document" || command.type === "drop";
  if (fromPage && timer !== undefined) return;
  clearTimeout(timer);
  timer = setTimeout(publish, fromPage ? restUntil - performance.now() : 0);
});
