// E-mail, a mailbox, and a page that was saved as MHTML. postal-mime parses the structure.

import { TextDecoder } from "@exodus/bytes/encoding.js";
import { latin1fromString, latin1toString } from "@exodus/bytes/single-byte.js";
import PostalMime, { decodeWords, type Email } from "postal-mime";
import { LIMITS } from "../../limits.ts";
import { collected, isGzip } from "../chunks.ts";
import type { Content, PlacedLink, Position, Problem, Reader } from "../source.ts";
import { batchOf, isFull, locatorFor, pastLimit, withinLineLimit } from "../source.ts";
import { endingOf } from "./detect.ts";
import { gunzipped } from "./gunzip.ts";
import { doubtAbout, isFollowed, linksInPart, noticeOf, readingOf } from "./mail-parts.ts";
import { MailPlaces } from "./mail-places.ts";
import { MOST_ADDRESSES, sendersIn } from "./senders.ts";
import { suspectsIn } from "./suspects.ts";

/** A sentence may start with "From" too, but no message's headers follow it. */
const NEXT_MESSAGE =
  /^From .*\r?\n(?:>From .*\r?\n)?(?=(?:(?:[\w-]+:|[ \t]).*\r?\n){0,500}?(?:[Ff]rom|Received|Message-I[Dd]|MIME-Version|Content-[Tt]ype):)/gm;
/** A mail program shows these, or makes a button of them. */
const SHOWN_HEADER = /^(?:subject|list-unsubscribe)$/;
const UNCLOSED = "The message is damaged or cut short: the line that ends its parts is missing.";
const UNOPENED = "The message is damaged or cut short: the line that starts these parts is missing.";

class MailReader {
  readonly links: PlacedLink[] = [];
  readonly problems: Problem[] = [];
  readonly #file: Content;
  #messages = 0;
  #unpacked = 0;

  constructor(file: Content) {
    this.#file = file;
  }

  /** One message or a mailbox. All of an attached one stands at `place`. */
  async read(bytes: Uint8Array, depth = 0, place?: Position): Promise<void> {
    const source = withinLineLimit(latin1toString(bytes).replace(/\r(?!\n)/g, "\n"), this.problems);
    const locate = place ? () => place : locatorFor(source);
    const isMailbox = /^\s*From /.test(source) || (depth === 0 && endingOf(this.#file.name ?? "") === "mbox");
    let start = 0;
    const readUpTo = (end?: number) => this.#readMessage(source.slice(start, end), (at) => locate(start + at), depth);
    for (const { 0: line, index } of isMailbox ? source.matchAll(NEXT_MESSAGE) : []) {
      if (source.slice(start, index).trim() !== "") await readUpTo(index);
      start = index + line.length;
    }
    await readUpTo();
  }

  /** `source` has a character for each byte, and `locate` gives the place in the file of an offset in it. */
  async #readMessage(source: string, locate: Content["locate"], depth: number): Promise<void> {
    const fault = (message: string, offset = 0) => void this.problems.push({ ...locate(offset), message });
    if (isFull(this.links)) return;
    if (depth > LIMITS.nesting) return fault(pastLimit("nesting"));
    if (++this.#messages === LIMITS.partsPerMail + 1) fault(pastLimit("partsPerMail"));
    if (this.#messages > LIMITS.partsPerMail) return;
    const places = new MailPlaces(source);
    const options = { forceRfc822Attachments: true, maxPartCount: LIMITS.partsPerMail };
    const mail: Partial<Email> = await PostalMime.parse(latin1fromString(places.marked()), options).catch((error) => {
      fault(`This message was read only as plain text. ${error.message}.`);
      return { text: source };
    });
    const topType = mail.headers?.find(({ key }) => key === "content-type")?.value ?? "";
    const around = /^multipart/i.test(topType) ? places.around(topType) : "";
    if (places.bodyStart < 0) fault("The message is cut short: it ends inside its headers.", source.length);
    else if (around === null) fault(UNCLOSED, source.length);

    const senders = sendersIn(mail.headers ?? []);
    if (senders.length > MOST_ADDRESSES)
      fault(`Not all senders were checked, because there are more than ${MOST_ADDRESSES}.`);
    for (const sender of senders) {
      const header = source.slice(0, Math.max(0, places.bodyStart)).search(new RegExp(`^${sender.attribute}:`, "im"));
      this.links.push({ ...sender, ...locate(Math.max(0, header)) });
    }
    const { context } = this.#file;
    const first = this.links.length;
    const shown = new Set<string>();
    const plain: PlacedLink[] = [];
    // The parser has joined and decoded the text parts that have no mark.
    const joined = Object.entries({ "text/html": mail.html, "text/plain": mail.text }).flatMap(([mimeType, content]) =>
      content ? { mimeType, content, filename: null, disposition: null } : [],
    );
    for (const { mimeType, content, filename, disposition } of [...joined, ...(mail.attachments ?? [])]) {
      if (isFull(this.links)) break;
      const isDecoded = typeof content === "string";
      const packed = isDecoded ? new TextEncoder().encode(content) : new Uint8Array(content);
      const { type, start, location, charset, transfer, offsetOf } = places.partOf(
        mimeType,
        isDecoded ? source.length : packed.length,
      );
      const bytes = await this.#unpack(packed, (message) => fault(message, start));
      const isUnopened = type.startsWith("multipart/");
      if (isUnopened && places.bodyStart >= 0) fault(UNOPENED, start);
      const isBody = isUnopened || (/^text\/(?:html|plain)$/.test(type) && !filename && disposition !== "attachment");
      const { formats, encoding } = readingOf(bytes, type, isDecoded ? "utf-8" : charset, filename ?? "", isBody);
      const message = formats.length === 0 ? noticeOf(bytes, type, filename ?? "") : doubtAbout(charset, transfer);
      if (message) this.problems.push({ ...locate(start), message, passedOver: true });
      if (formats.includes("mail")) await this.read(bytes, depth + 1, locate(start));
      const others = formats.filter((format) => format !== "mail");
      const list = isBody && type === "text/plain" ? plain : this.links;
      if (others.length === 0 || isFull(list)) continue;
      const part = await linksInPart(bytes, others, {
        ...context,
        ...(location && { address: location, base: location }),
        encoding,
      });
      for (const problem of part.problems) this.problems.push({ ...problem, ...locate(start) });
      for (const link of part.links) {
        if (isBody && type === "text/html") shown.add(link.url);
        list.push({ ...link, base: link.base === context.base ? undefined : link.base, ...locate(offsetOf(link.url)) });
      }
    }
    // The plain text repeats the links of the HTML. Past the limit all are kept, so that the cut is reported.
    for (const link of plain) if (isFull(plain) || !shown.has(link.url)) this.links.push(link);
    const headers = (mail.headers ?? []).flatMap(({ key, value }) =>
      SHOWN_HEADER.test(key) ? decodeWords(value) : [],
    );
    const text = [...headers, new TextDecoder().decode(latin1fromString(around ?? ""))].join("\n");
    for (const link of suspectsIn(text, "text", this.links.slice(first), isFollowed))
      this.links.push({ ...link, ...locate(0) });
  }

  /** No further attachment is unpacked once those of the file have passed its size limit together. */
  async #unpack(bytes: Uint8Array, fault: (message: string) => void): Promise<Uint8Array> {
    if (!isGzip(bytes)) return bytes;
    if (this.#unpacked > LIMITS.fileSize) fault(pastLimit("fileSize"));
    const unpacked = (await collected(this.#unpacked > LIMITS.fileSize ? [] : gunzipped([bytes], fault))) ?? bytes;
    this.#unpacked += unpacked.length;
    return unpacked;
  }
}

export const readMail: Reader = async (content) => {
  const { text, context } = content;
  const reader = new MailReader(content);
  // A part that names no charset is read as UTF-8.
  const own = context.encoding === "utf-8" || /charset\s*=/i.test(text) ? content.bytes : undefined;
  await reader.read(own ?? new TextEncoder().encode(text));
  return [batchOf(context, reader.links, reader.problems)];
};
