// A worker, so that a large file does not freeze the page. Null says that all is read.
import { read, type Source } from "./read.ts";

addEventListener("message", async ({ data: source }: MessageEvent<Source>) => {
  for await (const reading of read(source)) postMessage(reading);
  postMessage(null);
});
