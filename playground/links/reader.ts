// A worker that turns pasted text or dropped files into links, so that a large file does not freeze the page.

import { type Batch, linksInFile, linksInText, UnreadableFileError } from "@core/files";
import { describeLimit, LIMITS } from "@core/text";

/** What the user gave. Files go before text. */
export interface Source {
  readonly text: string;
  readonly files: readonly File[];
  readonly address: string;
  /** "" to go by what each file marks or declares. */
  readonly encoding: string;
}

export type ReaderMessage =
  | { readonly type: "batch"; readonly name: string; readonly batch: Batch }
  | { readonly type: "unreadable"; readonly name: string; readonly reason: string }
  | { readonly type: "done" };

/** Small enough that no message is a long task for the page. */
const MOST_LINKS = 2000;

const tell = (message: ReaderMessage) => postMessage(message);

function tellBatch(name: string, { context, links, problems }: Batch): void {
  for (let start = 0; start === 0 || start < links.length; start += MOST_LINKS) {
    tell({
      type: "batch",
      name,
      batch: { context, links: links.slice(start, start + MOST_LINKS), problems: start === 0 ? problems : [] },
    });
  }
}

async function readFile(file: File, { address, encoding }: Source): Promise<void> {
  const { name } = file;
  try {
    if (file.size > LIMITS.fileSize)
      throw new UnreadableFileError(`It is past the ${describeLimit("fileSize")} bytes.`);
    const bytes = new Uint8Array(await file.arrayBuffer());
    for await (const batch of linksInFile([bytes], { address, name, encoding })) tellBatch(name, batch);
  } catch (error) {
    const reason =
      error instanceof UnreadableFileError ? error.message : "The browser could not open it. It may be a folder.";
    tell({ type: "unreadable", name, reason });
  }
}

addEventListener("message", async ({ data: source }: MessageEvent<Source>) => {
  for (const file of source.files) await readFile(file, source);
  if (source.files.length === 0) for (const batch of linksInText(source.text, source.address)) tellBatch("", batch);
  tell({ type: "done" });
});
