// A worker that turns pasted text or dropped files into links, so that a large file does not freeze the page.

import type { FileOptions, Paste } from "@core/files";
import { type Batch, type Format, linksInFile, linksInPaste, UnreadableFileError } from "@core/files";
import { isOneUrl } from "@core/paste";
import { describeLimit, LIMITS } from "@core/text";
import { isPicture } from "./picture.ts";

/** What the user gave. Files go before text. */
export interface Source {
  readonly text: string;
  /** The HTML that was on the clipboard with the text. */
  readonly html: string;
  readonly files: readonly File[];
  readonly address: string;
  /** "" to go by what each file marks or declares. */
  readonly encoding: string;
  /** "" to go by each file's name and content. */
  readonly format: Format | "";
}

export type ReaderMessage =
  | { readonly type: "batch"; readonly name: string; readonly batch: Batch }
  | { readonly type: "unreadable"; readonly name: string; readonly reason: string }
  | { readonly type: "empty"; readonly name: string }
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

async function bytesOf(file: File): Promise<Uint8Array[]> {
  if (file.size > LIMITS.fileSize) throw new UnreadableFileError(`It is past the ${describeLimit("fileSize")} bytes.`);
  try {
    return [new Uint8Array(await file.arrayBuffer())];
  } catch {
    throw new UnreadableFileError("The browser could not open it. It may be a folder.");
  }
}

async function batchesOf(file: File | undefined, paste: Paste, options: FileOptions) {
  if (file === undefined) return linksInPaste(paste, options);
  if (!isPicture(file)) return linksInFile(await bytesOf(file), options);
  const text = await (await import("./qr.ts")).textOfQrCode(file);
  const asLink = isOneUrl(text) && /^[a-z][a-z\d+.-]*:/i.test(text);
  return linksInPaste({ text, html: "" }, { ...options, name: "", format: asLink ? "list" : undefined });
}

/** Reads a file, or else the pasted text. */
async function read(file: File | undefined, { text, html, address, encoding, format }: Source): Promise<void> {
  const name = file?.name ?? "";
  const options = { address, name, encoding, format: format || undefined, selectors: true };
  let found = 0;
  try {
    for await (const batch of await batchesOf(file, { text, html }, options)) {
      found += batch.links.length + batch.problems.length;
      tellBatch(name, batch);
    }
    if (file && found === 0) tell({ type: "empty", name });
  } catch (error) {
    tell({ type: "unreadable", name, reason: error instanceof Error ? error.message : String(error) });
  }
}

addEventListener("message", async ({ data: source }: MessageEvent<Source>) => {
  for (const file of source.files.length > 0 ? source.files : [undefined]) await read(file, source);
  tell({ type: "done" });
});
