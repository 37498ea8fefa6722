// Reads a part of an e-mail, in the formats that its name, its type and its content show.
import { normalizeEncoding, TextDecoder } from "@exodus/bytes/encoding.js";
import { latin1toString } from "@exodus/bytes/single-byte.js";
import { excerpt } from "../../text/visible.ts";
import { VOCABULARY } from "../embedded/metadata.ts";
import { declaredEncoding, HEAD_SIZE, markedEncoding, withoutUndecodable } from "../file-encoding.ts";
import type { DocumentContext } from "../link.ts";
import { allLinksOf, byPlace, isFull, type PlacedLink, type Problem, placed } from "../source.ts";
import { type Format, formatNamed, formatOf } from "./detect.ts";
import { literalLinks } from "./literal-links.ts";
import { readAs } from "./readers.ts";
import { bareLinksInHtml } from "./running-text.ts";
import { suspectsIn } from "./suspects.ts";
import { refuseBinary } from "./unread.ts";

const BY_TYPE: Record<string, Format> = {
  "text/html": "html",
  "text/plain": "text",
  "text/calendar": "text",
  "text/css": "css",
  "text/csv": "csv",
  "text/markdown": "markdown",
  "application/mbox": "mail",
  "application/xhtml+xml": "xml",
  "image/svg+xml": "xml",
  "message/rfc822": "mail",
};
/** Outlook shows what stands in a conditional comment. This captures one, or matches up to the next. */
const FOR_OUTLOOK = /(<!--\[if\b.*?(?:-->|$))|.+?(?=<!--\[if\b|$)/gis;
const TRANSFER_ENCODING = /^(?:|[78]-?bits?|binary|base64|quoted-printable)$/i;
/** These hold no links as text, so nothing is said of them, unless the name or the first bytes are a document's. */
const WITHOUT_LINKS = /^(?:image|audio|video|font)\/|-signature$/;
const DOCUMENT = /^%PDF-|^PK\x03|\.(?:pdf|rtf|(?:doc|xls|ppt)[xm]?|od[tsp]|zip|rar|7z|iso|msg|url|lnk|js|exe)$/i;

/** A mail program shows a part by its type, and a saved one opens by its name or its content. So each of them counts. */
function formatsOf(type: string, name: string, head: string): Format[] {
  const [named, typed] = [formatNamed(name), BY_TYPE[type]];
  const found = formatOf("", head);
  // Any text may be labelled as plain.
  if (named === found && typed === "text") return [named];
  const stated = [named, typed].filter((format) => format !== undefined);
  const isHidden =
    /^\s*</.test(head) && /html|xml/.test(found) && !/html|xml|template|markdown|mail/.test(stated.join());
  return [...new Set(isHidden ? [found, ...stated] : stated)];
}

/** No format if it cannot be read. `isBody`: it is shown as the message, by its type alone and whatever it holds. */
export function readingOf(bytes: Uint8Array, type: string, charset: string, name: string, isBody: boolean) {
  const head = bytes.subarray(0, HEAD_SIZE);
  let marked: string | null = null;
  try {
    refuseBinary(head);
    marked = markedEncoding(head);
  } catch {
    // Zero bytes do not keep a browser from showing markup.
    if (!isBody && !/^\s*</.test(new TextDecoder().decode(head))) return { formats: [], encoding: "" };
  }
  const formats = isBody
    ? [BY_TYPE[type] ?? "text"]
    : formatsOf(type, name, new TextDecoder(marked ?? "utf-8").decode(head));
  const named = marked ?? normalizeEncoding(charset) ?? declaredEncoding(head, formats[0] ?? "text");
  return { formats, encoding: named === null || named === "replacement" ? "utf-8" : named };
}

/** What is said of a part that has no format. */
export function noticeOf(bytes: Uint8Array, type: string, name: string): string | null {
  const isMedia = WITHOUT_LINKS.test(type);
  const isEmpty = bytes.length === 0 && type !== "message/external-body";
  if (isEmpty || (isMedia && !DOCUMENT.test(latin1toString(bytes.subarray(0, 5)) + name))) return null;
  const kind = `${isMedia || type in BY_TYPE ? "only labelled " : ""}${excerpt(type, 80)}`;
  return `The attachment ${excerpt(name || "without a name")} was not read: it is ${kind}.`;
}

/** What is said of a part that is read, if it has a charset such as UTF-7 or a transfer encoding such as uuencode. */
export function doubtAbout(charset: string, transfer: string): string {
  const isCharsetKnown = (normalizeEncoding(charset || "utf-8") ?? "replacement") !== "replacement";
  const unknown = TRANSFER_ENCODING.test(transfer) ? (isCharsetKnown ? "" : charset) : transfer;
  return unknown && `Links may be missing from this part, because its encoding (${excerpt(unknown)}) is not read.`;
}

/** A mail comes from a stranger, so an address in it is listed wherever it stands, also in a script. */
export const isFollowed = (url: string) => !VOCABULARY.test(url);

/** In the part's order. A link that several of the formats give is listed once. */
export async function linksInPart(bytes: Uint8Array, formats: readonly Format[], context: DocumentContext) {
  const text = new TextDecoder(context.encoding).decode(bytes);
  const locate = (column: number) => ({ line: 1, column });
  let links: PlacedLink[] = [];
  const problems: Problem[] = [];
  const add = (more: PlacedLink[]) => {
    const known = new Set(links.map(({ url }) => url));
    // A cid: link names another part of the message.
    links = links.concat(more.filter(({ url }) => !known.has(url) && !/^cid:/i.test(url)));
  };
  for (const format of formats) {
    const read = await readAs(format, { text, context, locate, part: true });
    const batches = read.map((batch) => withoutUndecodable(batch, context.encoding));
    add(batches.flatMap((batch) => allLinksOf(batch).map((link) => ({ base: batch.context.base, ...link }))));
    for (const problem of batches.flatMap((batch) => batch.problems))
      if (formats.length === 1 || !problem.recovered) problems.push(problem);
  }
  if (formats.includes("html") && !isFull(links)) {
    const forOutlook = text.replace(FOR_OUTLOOK, (all, kept) => kept ?? " ".repeat(all.length));
    add(literalLinks(forOutlook, locate, []));
    // Mail programs make links of bare addresses, also in <pre> and <code>.
    add(placed(bareLinksInHtml(text.replace(/<(?:pre|cod)/gi, "<xxx")), locate));
  }
  for (const format of formats) add(placed(suspectsIn(text, format, links, isFollowed), locate));
  return { links: links.sort(byPlace), problems };
}
