// From a file's bytes to its links: unpack, tell the format and the encoding, decode, and hand over to a reader.

import { normalizeEncoding, TextDecoder } from "@exodus/bytes/encoding.js";
import { STAND_IN_BASE } from "../inspect/placement.ts";
import { excerpt } from "../text/visible.ts";
import { type Chunks, collected, isGzip, joined, peek } from "./chunks.ts";
import { declaredEncoding, HEAD_SIZE, markedEncoding, withoutUndecodable } from "./file-encoding.ts";
import { CALENDAR, type Format, formatNamed, formatOf } from "./formats/detect.ts";
import { LineSplitter, wholeLine } from "./formats/list.ts";
import { isTemplate } from "./formats/placeholders.ts";
import { readAs } from "./formats/readers.ts";
import { bareLinksInHtml, linksInRunningText } from "./formats/running-text.ts";
import { suspectsIn } from "./formats/suspects.ts";
import { refuseBinary, refuseCode } from "./formats/unread.ts";
import { type Batch, batchOf, locatorFor, type Problem, pastLimit, placed, UnreadableFileError } from "./source.ts";

export interface FileOptions {
  /** The address that the links are resolved against; "" if it is not known. */
  readonly address: string;
  /** The base of a document whose address is not known. */
  readonly standIn?: string | undefined;
  readonly name?: string | undefined;
  /** Goes before the name and the content. */
  readonly format?: Format | undefined;
  /** Goes before what the file declares. Only a byte-order mark goes before it. */
  readonly encoding?: string | undefined;
  /** Give the selector of each link's element. */
  readonly selectors?: boolean;
  /** The file is among the sources of a project, where a placeholder in a link shows a template. */
  readonly isSource?: boolean | undefined;
  /** Whether an address that is none of the file's links, as in a script, is to be listed. By default a danger is, and any internationalized host. */
  readonly isSuspect?: (url: string) => boolean;
  /** Is told the format, before the first batch, and the text of a file that is read whole. */
  readonly onFormat?: (format: Format, text?: string) => void;
}

/** The bytes of a list that are read at a time, which bounds the links in a batch. */
const STRETCH = 400_000;

function chosenEncoding(label: string | undefined): string | null {
  const encoding = label ? normalizeEncoding(label) : null;
  if (label && encoding === null) throw new UnreadableFileError(`"${excerpt(label, 30)}" names no encoding.`);
  return encoding;
}

function chooseFormat(head: string, { name = "", format }: FileOptions): Format {
  const chosen = format ?? formatOf(name, head);
  if (format === undefined && chosen !== "har" && (formatNamed(name) ?? "text") === "text") refuseCode(name, head);
  return chosen;
}

async function readWhole(
  text: string,
  byHead: Format,
  encoding: string,
  options: FileOptions,
  bytes?: Uint8Array,
): Promise<Batch[]> {
  const { address, standIn = STAND_IN_BASE, selectors, isSource = false } = options;
  const context = { address, base: address || (byHead === "list" || byHead === "text" ? "" : standIn), encoding };
  const content = { text, name: options.name, context, locate: locatorFor(text), selectors, bytes };
  const first = await readAs(byHead, content);
  const format = !options.format && first[0] && isTemplate(text, byHead, first[0], isSource) ? "template" : byHead;
  const batches = format === byHead ? first : await readAs(format, content);
  options.onFormat?.(format, text);
  // A text that was taken for another format may be prose with a tag in it, and shows all that it holds.
  const shownAs = !options.format && formatNamed(options.name ?? "") === "text" ? "text" : format;
  const bare = format === "html" && shownAs === "text" ? bareLinksInHtml(text) : [];
  const known = [...batches.flatMap(({ links }) => links), ...bare];
  // A mail's reader has searched each of its parts.
  const more = bare.concat(format === "mail" ? [] : suspectsIn(text, shownAs, known, options.isSuspect, options.name));
  const [top, ...frames] = batches;
  if (!top || more.length === 0) return batches;
  const links = [...top.links, ...placed(more, content.locate)];
  return [{ ...top, ...batchOf(top.context, links, [...top.problems]) }, ...frames];
}

/** Pasted text, which has no bytes to decode. Throws UnreadableFileError for a format that has no reader. */
export async function linksInText(text: string, options: FileOptions): Promise<Batch[]> {
  return readWhole(text, chooseFormat(text.slice(0, HEAD_SIZE), options), "utf-8", options);
}

async function* linksInUnpacked(head: Uint8Array, chunks: Chunks, options: FileOptions): AsyncGenerator<Batch> {
  refuseBinary(head);
  const marked = markedEncoding(head);
  const headText = new TextDecoder(marked ?? "utf-8").decode(head);
  const format = chooseFormat(headText, options);
  const encoding = marked ?? chosenEncoding(options.encoding) ?? declaredEncoding(head, format) ?? "utf-8";
  if (encoding === "replacement")
    throw new UnreadableFileError("Its encoding is one that browsers refuse to read. Save it as UTF-8.");

  const decoder = new TextDecoder(encoding);
  if (format === "list" || (format === "text" && !CALENDAR.test(headText))) {
    options.onFormat?.(format);
    const context = { address: options.address, base: options.address, encoding: "utf-8" };
    const lines = new LineSplitter(format === "list" ? wholeLine : linksInRunningText);
    const batch = (links: Batch["links"]) => withoutUndecodable({ context, links, problems: [] }, encoding);
    for await (const chunk of chunks)
      for (let start = 0; start < chunk.length; start += STRETCH)
        yield batch(lines.push(decoder.decode(chunk.subarray(start, start + STRETCH), { stream: true }), false));
    yield batch(lines.push(decoder.decode(), true));
    return;
  }
  const bytes = await collected(chunks);
  if (bytes === null) throw new UnreadableFileError(pastLimit("fileSize", "It was not read"));
  for (const batch of await readWhole(decoder.decode(bytes), format, encoding, options, marked ? undefined : bytes))
    yield withoutUndecodable(batch, encoding);
}

/**
 * The links of a file, however it was saved. A list and a running text stream; other formats are read whole.
 * Throws UnreadableFileError for a file of which nothing can be read.
 */
export async function* linksInFile(bytes: Chunks, options: FileOptions): AsyncGenerator<Batch> {
  const source = joined(bytes);
  const problems: Problem[] = [];
  try {
    let [head, chunks] = await peek(source);
    if (isGzip(head)) {
      const { gunzipped } = await import("./formats/gunzip.ts");
      [head, chunks] = await peek(gunzipped(chunks, (message) => problems.push({ line: 1, column: 1, message })));
    }
    yield* linksInUnpacked(head, chunks, options);
    if (problems.length > 0) yield batchOf({ address: options.address, base: "", encoding: "utf-8" }, [], problems);
  } finally {
    await source.return(undefined);
  }
}
