import MIMEType from "whatwg-mimetype";
import { describeLimit, LIMITS } from "../../limits.ts";
import type { Uri } from "../../rfc3986/uri.ts";
import { Url } from "../../whatwg/url.ts";
import { assertLink } from "../link.ts";
import { type DataParts, splitData } from "./body.ts";
import { decodeBody } from "./bytes.ts";

export interface DataRecord {
  readonly url: Url;
  readonly written: DataParts;
  readonly type: MIMEType;
  readonly bytes: Uint8Array;
}

export const TOO_LONG = `The data URI is past the ${describeLimit("urlLength")}`;

export const MEDIA_TYPE_TOO_LONG = `The media type is past the ${describeLimit("mediaTypeLength")}`;

/** https://fetch.spec.whatwg.org/#data-url-processor. A string is the reason for failure. */
export function readData(input: string | Uri | Url): DataRecord | string {
  if (typeof input !== "string") assertLink(input, "input, unless a string,");
  const text = typeof input === "string" ? input : input.toJSON();
  const url = input instanceof Url ? input : Url.parse(text);
  if (url === null && text.length > LIMITS.urlLength) return TOO_LONG;
  if (url?.scheme !== "data") return 'A data URI must be a URL that starts with "data:"';
  const written = splitData((url.toString().split("#", 1)[0] ?? "").slice("data:".length));
  if (written === null) return 'A data URI must have a "," before its data';
  const { mediaType } = written;
  if (mediaType.length > LIMITS.mediaTypeLength) return MEDIA_TYPE_TOO_LONG;
  const bytes = decodeBody(written);
  if (bytes === null) return 'The data is marked ";base64" but is not base64';
  const type = MIMEType.parse(mediaType.startsWith(";") ? `text/plain${mediaType}` : mediaType);
  return { url, written, bytes, type: type ?? new MIMEType("text/plain;charset=US-ASCII") };
}
