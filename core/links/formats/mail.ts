// E-mail, a mailbox, and a page that was saved as MHTML. postal-mime parses the structure.

import { getBOMEncoding, normalizeEncoding, TextDecoder } from "@exodus/bytes/encoding.js";
import { latin1fromString, latin1toString } from "@exodus/bytes/single-byte.js";
import PostalMime, { type Attachment, type Email } from "postal-mime";
import { LIMITS } from "../../limits.ts";
import { excerpt } from "../../text/visible.ts";
import { declaredEncoding, HEAD_SIZE, withoutUndecodable } from "../file-encoding.ts";
import type { Link } from "../link.ts";
import type { Content, PlacedLink, Position, Problem, Reader } from "../source.ts";
import { batchOf, isFull, locatorFor, pastLimit, withinLineLimit } from "../source.ts";
import { type Format, formatNamed, formatOf, looksLikeHtml } from "./detect.ts";
import { literalLinks } from "./literal-links.ts";
import { MailPlaces } from "./mail-places.ts";
import { readerFor } from "./readers.ts";

const BY_TYPE: Record<string, Format> = {
  "text/html": "html",
  "text/calendar": "text",
  "text/css": "css",
  "text/csv": "csv",
  "text/markdown": "markdown",
  "application/xhtml+xml": "xml",
  "image/svg+xml": "xml",
  "message/rfc822": "mail",
};
/** These hold no links as text, so nothing is said of them. */
const WITHOUT_LINKS = /^(?:image|audio|video|font)\/|-signature$/;
const NEXT_MESSAGE = /^From \S+ .*\r?\n(?=[\w-]+:)/gm;
const UNCLOSED = "The message is damaged or cut short: the line that ends its parts is missing.";

/** A saved attachment opens by its name, whatever its type says. */
function formatOfAttachment({ mimeType, filename }: Attachment, head: string): Format | undefined {
  const named = formatNamed(filename ?? "");
  const stated = (named === "text" ? undefined : named) ?? BY_TYPE[mimeType];
  if (stated !== undefined) return stated;
  if (!head.includes("\0") && head.trimStart().startsWith("<") && looksLikeHtml(head)) return formatOf("", head);
  return named ?? (mimeType === "text/plain" ? "text" : undefined);
}

class MailReader {
  readonly links: PlacedLink[] = [];
  readonly problems: Problem[] = [];
  readonly #file: Content;
  #messages = 0;

  constructor(file: Content) {
    this.#file = file;
  }

  /** `source` has a character for each byte, and `locate` gives the place in the file of an offset in it. */
  async read(source: string, locate: Content["locate"], depth = 0): Promise<void> {
    const fault = (message: string, offset = 0) => void this.problems.push({ ...locate(offset), message });
    if (depth > LIMITS.nesting) return fault(pastLimit("nesting"));
    if (++this.#messages === LIMITS.partsPerMail + 1) fault(pastLimit("partsPerMail"));
    if (this.#messages > LIMITS.partsPerMail) return;
    const options = { forceRfc822Attachments: true, maxPartCount: LIMITS.partsPerMail };
    const mail: Partial<Email> = await PostalMime.parse(latin1fromString(source), options).catch((error: Error) => {
      fault(`This message was read only as plain text. ${error.message}.`);
      return { text: source };
    });
    const places = new MailPlaces(source);
    const isMultipart = mail.headers?.some(({ key, value }) => key === "content-type" && /^multipart/i.test(value));
    if (places.bodyStart < 0) fault("The message is cut short: it ends inside its headers.", source.length);
    else if (isMultipart && !places.isClosed) fault(UNCLOSED, source.length);

    const { html, attachments = [] } = mail;
    // A body whose boundary never comes has no parts.
    const text = mail.text ?? (isMultipart && !html && attachments.length === 0 ? source.slice(places.bodyStart) : "");
    const shown = new Set<string>();
    const add = async (part: string, format: Format, type: string, encoding = "utf-8") => {
      for (const link of await this.#linksOf(part, format, encoding, places.location, locate(places.start))) {
        // The plain text repeats the links of the HTML.
        if (type === "text/html") shown.add(link.url);
        if (type !== "text/plain" || !shown.has(link.url))
          this.links.push({ ...link, ...locate(places.offsetOf(link.url)) });
      }
    };
    for (const [part, format, type] of [
      [html, "html", "text/html"],
      [text, "text", "text/plain"],
    ] as const) {
      if (part) places.enter(type, source.length);
      if (part) await add(part, format, type);
    }
    for (const attachment of attachments) {
      const { content, mimeType, filename } = attachment;
      if (isFull(this.links) || typeof content === "string") break;
      const bytes = new Uint8Array(content);
      const head = bytes.subarray(0, HEAD_SIZE);
      const format = formatOfAttachment(attachment, new TextDecoder(getBOMEncoding(head) ?? "utf-8").decode(head));
      places.enter(mimeType, bytes.length);
      const { start } = places;
      if (format === "mail") await this.read(latin1toString(bytes), () => locate(start), depth + 1);
      else if (format !== undefined) {
        const named = getBOMEncoding(head) ?? normalizeEncoding(places.charset) ?? declaredEncoding(head, format);
        const encoding = named === null || named === "replacement" ? "utf-8" : named;
        await add(new TextDecoder(encoding).decode(bytes), format, "", encoding);
      } else if (bytes.length > 0 && !WITHOUT_LINKS.test(mimeType)) {
        const message = `The attachment ${excerpt(filename || "without a name")} was not read: it is ${excerpt(mimeType, 80)}.`;
        this.problems.push({ ...locate(start), message, passedOver: true });
      }
    }
  }

  async #linksOf(text: string, format: Format, encoding: string, address: string, place: Position): Promise<Link[]> {
    const context = { ...this.#file.context, ...(address && { address, base: address }), encoding };
    const batches = await (await readerFor(format))({ text, context, locate: () => place, part: true });
    const links: Link[] = [];
    for (const batch of batches.map((each) => withoutUndecodable(each, encoding))) {
      const base = batch.context.base === this.#file.context.base ? undefined : batch.context.base;
      // A cid: link names another part of the message.
      for (const link of batch.links) if (!/^cid:/i.test(link.url)) links.push({ base, ...link });
      for (const problem of batch.problems) this.problems.push(problem);
    }
    if (format !== "html" || isFull(links)) return links;
    // Outlook shows what stands in some comments, and a comment left open in one part would hide the next.
    const known = new Set(links.map(({ url }) => url));
    return links.concat(literalLinks(text, () => place, []).filter(({ url }) => !known.has(url)));
  }
}

export const readMail: Reader = async (content) => {
  const { text, context } = content;
  const reader = new MailReader(content);
  // The library reads a part that names no charset as UTF-8.
  const own = context.encoding === "utf-8" || /charset\s*=/i.test(text) ? content.bytes : undefined;
  const whole = latin1toString(own ?? new TextEncoder().encode(text)).replace(/\r(?!\n)/g, "\n");
  const source = withinLineLimit(whole, reader.problems);
  const locate = locatorFor(source);
  let start = 0;
  for (const { 0: line, index } of source.startsWith("From ") ? source.matchAll(NEXT_MESSAGE) : []) {
    if (index > 0 && !isFull(reader.links)) await reader.read(source.slice(start, index), (at) => locate(start + at));
    start = index + line.length;
  }
  if (!isFull(reader.links)) await reader.read(source.slice(start), (at) => locate(start + at));
  return [batchOf(context, reader.links, reader.problems)];
};
