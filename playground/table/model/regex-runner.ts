import type { Answer, Runner } from "./regex-search.ts";

const PATIENCE = 3000;
const STOPPED = `The search was stopped after ${PATIENCE / 1000} seconds, so the list is shown without it. Try a simpler expression.`;
const FAILED = "The browser could not run this expression, so the list is shown without the search.";

let idle: Worker | undefined;

export const runInWorker: Runner = (source, texts) =>
  new Promise((resolve) => {
    const worker = idle ?? new Worker(new URL("./regex-worker.ts", import.meta.url), { type: "module" });
    idle = undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const end = (answer: Answer) => {
      clearTimeout(timer);
      if (typeof answer === "string") worker.terminate();
      else idle = worker;
      resolve(answer);
    };
    worker.onmessage = ({ data }: MessageEvent<"started" | boolean[]>) => {
      if (data === "started") timer = setTimeout(end, PATIENCE, STOPPED);
      else end(data);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      end(FAILED);
    };
    worker.postMessage({ source, texts });
  });
