// E-mail, a mailbox, and a page that was saved as MHTML.

import { getBOMEncoding, normalizeEncoding, TextDecoder } from "@exodus/bytes/encoding.js";
import { latin1toString } from "@exodus/bytes/single-byte.js";
import { excerpt } from "../../text/visible.ts";
import { declaredEncoding, HEAD_SIZE, withoutUndecodable } from "../file-encoding.ts";
import {
  type Batch,
  batchOf,
  type Content,
  locatorFor,
  offsetsBeforeDecoding,
  type Problem,
  type Reader,
} from "../source.ts";
import { type Format, formatNamed } from "./detect.ts";
import { literalLinks } from "./literal-links.ts";
import { type Leaf, MimeSplitter, parameterOf } from "./mime.ts";
import { readerFor } from "./readers.ts";

const BY_TYPE: Record<string, Format> = {
  "text/html": "html",
  "text/plain": "text",
  "text/calendar": "text",
  "text/css": "css",
  "text/csv": "csv",
  "text/markdown": "markdown",
  "application/xhtml+xml": "xml",
  "image/svg+xml": "xml",
  "message/rfc822": "mail",
};

/** Maps an offset in a part's text to one in its body as written. Base64 keeps none, so all stands at its start. */
function offsetsIn(body: string, transfer: string, encoding: string): (offset: number) => number {
  if (transfer === "base64") return () => 0;
  const escapes = transfer === "quoted-printable" ? /=(?:\r\n?|\n|[\dA-F]{2})|\r\n|[\x80-\xbf]/gi : /\r\n|[\x80-\xbf]/g;
  const continues = (match: string) => encoding === "utf-8" && /^(?:=[89AB]|[\x80-\xbf])/i.test(match);
  return offsetsBeforeDecoding(body, escapes, (match) => (/^=[\r\n]/.test(match) || continues(match) ? 0 : 1));
}

async function readLeaf(leaf: Leaf, format: Format, source: string, file: Content): Promise<Batch[]> {
  const transfer = leaf.header("content-transfer-encoding").toLowerCase();
  const named = normalizeEncoding(parameterOf(leaf.header("content-type"), "charset") ?? "");
  // A file that was saved as Unicode has had its 8-bit parts converted.
  const converted = file.bytes === undefined && transfer !== "base64" && transfer !== "quoted-printable";
  const declared =
    named ??
    declaredEncoding(leaf.bytes.subarray(0, HEAD_SIZE), format) ??
    (file.bytes ? file.context.encoding : "utf-8");
  const encoding = converted || declared === "replacement" ? "utf-8" : (getBOMEncoding(leaf.bytes) ?? declared);
  let text = new TextDecoder(encoding).decode(leaf.bytes);
  // RFC 3676: such a line goes on in the next.
  if (parameterOf(leaf.header("content-type"), "delsp")?.toLowerCase() === "yes") text = text.replaceAll(" \n", "");

  const before = offsetsIn(source.slice(leaf.start, leaf.end), transfer, encoding);
  const location = leaf.header("content-location").replace(/\s/g, "");
  const address = /^https?:/i.test(location) ? location : "";
  const content = {
    text,
    context: { ...file.context, ...(address && { address, base: address }), encoding },
    locate: (offset: number) => file.locate(leaf.start + before(offset)),
    part: true,
  };
  const batches = await (await readerFor(format))(content);
  // Outlook shows what stands in these comments.
  const forOutlook = format === "html" ? [...text.matchAll(/<!--\[if [^\]]{0,80}mso.*?(?:-->|$)/gis)] : [];
  const links = forOutlook.flatMap(({ 0: comment, index }) =>
    literalLinks(comment, (offset) => content.locate(index + offset), []),
  );
  if (links.length > 0) batches.push(batchOf(content.context, links));
  // A cid: link names another part of the message.
  return batches.map((batch) =>
    withoutUndecodable({ ...batch, links: batch.links.filter(({ url }) => !/^cid:/i.test(url)) }, encoding),
  );
}

export const readMail: Reader = async (content) => {
  const source = latin1toString(content.bytes ?? new TextEncoder().encode(content.text));
  // A message inside a message has no lines of its own.
  const file = { ...content, locate: content.part ? content.locate : locatorFor(source) };
  const problems: Problem[] = [];
  const batches: Batch[] = [];
  const splitter = new MimeSplitter(source, (offset, message) => problems.push({ ...file.locate(offset), message }));
  for await (const leaf of splitter.leaves()) {
    const format =
      (leaf.type === "text/plain" ? null : BY_TYPE[leaf.type]) ?? formatNamed(leaf.name) ?? BY_TYPE[leaf.type];
    if (format !== undefined && !(format === "mail" && content.part)) {
      for (const batch of await readLeaf(leaf, format, source, file)) batches.push(batch);
    } else if (leaf.bytes.length > 0 && !leaf.type.endsWith("-signature")) {
      const message = `The attachment ${excerpt(leaf.name || "without a name")} was not read: it is ${excerpt(leaf.type, 80)}.`;
      problems.push({ ...file.locate(leaf.start), message, passedOver: true });
    }
  }
  return [...batches, { context: content.context, links: [], problems }];
};
