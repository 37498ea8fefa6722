// What a paste holds: rich text, the source of a file, or a message.
import { LIMITS } from "../limits.ts";
import { type FileOptions, linksInText } from "./file.ts";
import { HEAD_SIZE } from "./file-encoding.ts";
import { formatOf } from "./formats/detect.ts";
import { bareLinksInHtml } from "./formats/running-text.ts";
import { linksInMessage } from "./message.ts";
import { hidesTargets, isOneUrl } from "./one-url.ts";
import { type Batch, batchOf, locatorFor } from "./source.ts";

export interface Paste {
  readonly text: string;
  /** The clipboard's HTML; "" if it has none. */
  readonly html: string;
}

/** What can be clicked in it, and the addresses that stand bare. Its pictures and styles are none of the message. */
async function linksInRichText(html: string, options: FileOptions): Promise<Batch[]> {
  const [first, ...frames] = await linksInText(html, { ...options, format: "html" });
  if (first === undefined) return [];
  const clickable = first.links.filter(({ role }) => role === "navigation" || role.startsWith("form-"));
  const locate = locatorFor(html);
  const bare = bareLinksInHtml(html).map((link) => ({ ...link, ...locate(link.offset) }));
  return [batchOf(first.context, [...clickable, ...bare], [...first.problems]), ...frames];
}

/** The HTML is only parsed, never rendered. Throws UnreadableFileError for a format that has no reader. */
export async function linksInPaste({ text, html }: Paste, options: FileOptions): Promise<Batch[]> {
  if (options.format !== undefined) return linksInText(text, options);
  const head = text.slice(0, HEAD_SIZE);
  const format = formatOf("", head);
  // An editor copies a file's source with HTML of its own, which only colours it.
  if (hidesTargets(text, html) && format !== "mail") return linksInRichText(html, options);
  const isProse = format === "text" || (format === "list" && !head.split(/[\r\n]+/).every(isOneUrl));
  if (!isProse || text.length > LIMITS.urlLength || /^\s*[{[]\s*["{]/.test(head)) return linksInText(text, options);
  const { address } = options;
  const locate = locatorFor(text);
  const links = linksInMessage(text).map((link) => ({ ...link, ...locate(link.offset) }));
  return [batchOf({ address, base: address, encoding: "utf-8" }, links)];
}
