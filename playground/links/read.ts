// Turns pasted text or dropped files into links, and says what it could not read.
import {
  type Batch,
  type FileOptions,
  type Format,
  linksInFile,
  linksInPaste,
  type Paste,
  textOfBytes,
  UnreadableFileError,
} from "@core/files";
import { isOneUrl } from "@core/paste";
import { countOf, describeLimit, excerpt, LIMITS } from "@core/text";
import { isPicture } from "./unread.ts";

/** What the user gave. Files go before text. */
export interface Source extends Paste {
  readonly files: readonly File[];
  readonly address: string;
  /** "" to go by what each file marks or declares. */
  readonly encoding: string;
  /** "" to go by each file's name and content. */
  readonly format: Format | "";
}

export type Reading = { readonly name: string; readonly batch: Batch } | { readonly problem: string };

/** Small enough that no message of the worker is a long task for the page. */
const MOST_LINKS = 2000;

async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > LIMITS.fileSize)
    throw new UnreadableFileError(`It is larger than the ${describeLimit("fileSize")} bytes.`);
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new UnreadableFileError("The browser could not open it. If it is a folder, drop the files that are in it.");
  }
}

/** A saved message is read as a pasted one is. Null leaves any other file, or one in an older encoding, to the readers of files. */
function messageIn(file: File, bytes: Uint8Array, { encoding }: FileOptions): string | null {
  try {
    return /\.(?:txt|vcf)$/i.test(file.name) && !encoding ? textOfBytes(bytes) : null;
  } catch {
    return null;
  }
}

async function* batchesOf(file: File, options: FileOptions): AsyncGenerator<Batch> {
  if (!isPicture(file)) {
    const bytes = await bytesOf(file);
    const text = messageIn(file, bytes, options);
    return yield* text === null ? linksInFile([bytes], options) : await linksInPaste({ text, html: "" }, options);
  }
  for (const text of await (await import("./qr.ts")).textsOfQrCodes(file)) {
    const asLink = isOneUrl(text) && /^[a-z][a-z\d+.-]*:/i.test(text);
    yield* await linksInPaste({ text, html: "" }, { ...options, name: "", format: asLink ? "list" : undefined });
  }
}

export async function* read({ files, address, encoding, format, ...paste }: Source): AsyncGenerator<Reading> {
  for (const file of files.length > 0 ? files : [undefined]) {
    const name = file?.name ?? "";
    const called = excerpt(name, 40) || "The text";
    const options = { address, name, encoding, format: format || undefined, selectors: true };
    let found = 0;
    try {
      for await (const batch of file ? batchesOf(file, options) : await linksInPaste(paste, options)) {
        const { context, links, problems, expressions = [] } = batch;
        found += links.length + problems.length + expressions.length;
        for (let at = 0; at === 0 || at < links.length; at += MOST_LINKS)
          yield {
            name,
            batch: { context, links: links.slice(at, at + MOST_LINKS), problems: at === 0 ? problems : [] },
          };
        if (expressions.length > 0)
          yield {
            problem: `${called} has ${countOf(expressions.length, "link")} that a template fills in, which cannot be checked.`,
          };
      }
      if (file && found === 0) yield { problem: `No link was found in ${called}.` };
    } catch (error) {
      yield { problem: `${called} was not read. ${error instanceof Error ? error.message : error}` };
    }
  }
}
