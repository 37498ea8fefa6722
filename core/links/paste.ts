// What a paste holds: rich text, the source of a file, or a message.
import { type FileOptions, linksInText } from "./file.ts";
import { HEAD_SIZE } from "./file-encoding.ts";
import { CALENDAR, formatOf } from "./formats/detect.ts";
import { linksInMessage } from "./message.ts";
import { hidesTargets, isOneUrl } from "./one-url.ts";
import { type Batch, batchOf, locatorFor, type PlacedLink } from "./source.ts";

export interface Paste {
  readonly text: string;
  /** The clipboard's HTML; "" if it has none. */
  readonly html: string;
}

/** A whole page or module, in whose text an address is an example more often than a link. */
const DOCUMENT = /^\s*(?:<(?:!doctype|html|head|template|\?php)|import )/i;
/** Scripts, styles and links with their text, then tags and entities. */
const MARKUP =
  /<(script|style|a(?=\s[^<>]*href))\b(?:(?!<\1).)*?<\/\1>|<\/?[a-z][\w:-]{0,40}(?:\s[^<>]*)?\/?>|<!doctype[^<>]*>|&(?!amp;)#?\w+;/gis;

function linksWritten(text: string, isMarkup = false): PlacedLink[] {
  const locate = locatorFor(text);
  const links = linksInMessage(isMarkup ? text.replace(MARKUP, (markup) => " ".repeat(markup.length)) : text);
  return links.map((link) => ({
    ...link,
    url: isMarkup ? link.url.replaceAll("&amp;", "&") : link.url,
    ...locate(link.offset),
  }));
}

/** Adds a further reading of the same paste, without the links that an earlier one gave, or gave as a link's text. */
function withFurther(batches: Batch[], further: Batch[]): Batch[] {
  const known = new Set<string>();
  for (const { url, text } of batches.flatMap(({ links }) => links)) {
    known.add(url).add(text);
    if (/[.:]\S/.test(text)) for (const shown of linksInMessage(text)) known.add(shown.url);
  }
  const fresh = further.map((batch) => ({ ...batch, links: batch.links.filter(({ url }) => !known.has(url)) }));
  return [...batches, ...fresh.filter(({ links, problems }) => links.length + problems.length > 0)];
}

async function linksInPlainText(text: string, options: FileOptions): Promise<Batch[]> {
  const head = text.slice(0, HEAD_SIZE);
  const format = formatOf("", head);
  const context = { address: options.address, base: options.address, encoding: "utf-8" };
  const isProse = format === "text" || (format === "list" && !head.split(/[\r\n]+/).every(isOneUrl));
  if (isProse && !CALENDAR.test(head) && !/^\s*[{[]\s*["{]/.test(head)) return [batchOf(context, linksWritten(text))];
  const batches = await linksInText(text, options);
  const isMarkup = format === "html" || format === "template";
  const hasSender = batches.some(({ links }) => links.some(({ mail }) => mail));
  if (hasSender || (isMarkup ? DOCUMENT.test(head) : /^(?:xml|css|har)$/.test(format))) return batches;
  // One tag, one Markdown link or the first lines decide the format, and its reader passes over the rest of a message.
  const places = new Set(batches.flatMap(({ links }) => links.map(({ line, column }) => `${line}:${column}`)));
  const written = batchOf(context, linksWritten(text, isMarkup));
  return withFurther(batches, [
    { ...written, links: written.links.filter(({ line, column }) => !places.has(`${line}:${column}`)) },
  ]);
}

/** The HTML is only parsed, never rendered. Throws UnreadableFileError for a format that has no reader. */
export async function linksInPaste({ text, html }: Paste, options: FileOptions): Promise<Batch[]> {
  if (options.format !== undefined) return linksInText(text, options);
  const plain = await linksInPlainText(text, options);
  const [first, ...frames] = hidesTargets(text, html) ? await linksInText(html, { ...options, format: "html" }) : [];
  if (first === undefined) return plain;
  // Its pictures and styles are none of the message. Either form of the message may hold what the other lacks.
  const clickable = first.links.filter(({ role }) => role === "navigation" || role.startsWith("form-"));
  const both = withFurther([{ ...first, links: clickable }, ...frames], plain);
  return withFurther(both, [batchOf(first.context, linksWritten(html, true))]);
}
