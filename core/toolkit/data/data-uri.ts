import { legacyHookDecode, normalizeEncoding } from "@exodus/bytes/encoding.js";
import MIMEType from "whatwg-mimetype";
import { assertString } from "../../arguments.ts";
import { LIMITS } from "../../limits.ts";
import { NODE_INSPECT, type NodeInspect } from "../../node-log.ts";
import type { Uri } from "../../rfc3986/uri.ts";
import type { Url } from "../../whatwg/url.ts";
import { assertFields } from "../fields.ts";
import { splitData } from "./body.ts";
import { encodeBody } from "./bytes.ts";
import { InvalidDataUriError } from "./error.ts";
import { type DataRecord, MEDIA_TYPE_TOO_LONG, readData, TOO_LONG } from "./read.ts";

export interface DataUriOptions {
  /** A media type, with any parameters. Default: "application/octet-stream". */
  readonly contentType?: string;
  /** Default: true. */
  readonly base64?: boolean;
}

function write(header: string, bytes: Uint8Array, base64: boolean): string {
  if (typeof base64 !== "boolean") throw new TypeError("base64 must be a boolean");
  if (bytes.length > LIMITS.urlLength) throw new InvalidDataUriError(TOO_LONG);
  // A header may itself end in ";base64", as a parameter that means nothing.
  const plainEnding = splitData(`${header},`)?.base64 ? ";" : "";
  return `data:${header}${base64 ? ";base64" : plainEnding},${encodeBody(bytes, base64)}`;
}

/** An immutable data URI, read as browsers read it. */
export class DataUri {
  readonly #record: DataRecord;

  /** Throws InvalidDataUriError. */
  constructor(input: string | Uri | Url) {
    const record = readData(input);
    if (typeof record === "string") throw new InvalidDataUriError(record);
    this.#record = record;
  }

  /** As the constructor, with null in place of InvalidDataUriError. */
  static parse(input: string | Uri | Url): DataUri | null {
    try {
      return new DataUri(input);
    } catch (error) {
      if (error instanceof InvalidDataUriError) return null;
      throw error;
    }
  }

  /** Throws InvalidDataUriError for too many bytes, and for a content type that would be read back differently. */
  static fromBytes(bytes: Uint8Array, options: DataUriOptions = {}): DataUri {
    if (!(bytes instanceof Uint8Array)) throw new TypeError("bytes must be a Uint8Array");
    assertFields(options, "options", "contentType base64");
    const { contentType = "application/octet-stream", base64 = true } = options;
    assertString(contentType, "contentType");
    if (contentType.length > LIMITS.mediaTypeLength) throw new InvalidDataUriError(MEDIA_TYPE_TOO_LONG);
    const header = MIMEType.parse(contentType)?.toString();
    if (header === undefined) throw new InvalidDataUriError("contentType must be a media type, such as text/plain");
    // Nothing in the header is percent-decoded, so there is no way to escape a "," or a "#".
    if (DataUri.parse(`data:${header},`)?.contentType !== header) {
      throw new InvalidDataUriError("contentType holds a character that a data URI cannot carry");
    }
    return new DataUri(write(header, bytes, base64));
  }

  /** In lower case and without parameters, such as "text/plain". */
  get mediaType(): string {
    return this.#record.type.essence;
  }
  /** By lower-case name. */
  get parameters(): Readonly<Record<string, string>> {
    return Object.freeze(Object.setPrototypeOf(Object.fromEntries(this.#record.type.parameters), null));
  }
  /** The media type with its parameters. */
  get contentType(): string {
    return this.#record.type.toString();
  }
  get base64(): boolean {
    return this.#record.written.base64;
  }
  /** The number of bytes. */
  get size(): number {
    return this.#record.bytes.length;
  }

  /** A new copy each time. */
  bytes(): Uint8Array<ArrayBuffer> {
    return new Uint8Array(this.#record.bytes);
  }

  /** Decoded by the byte order mark, or else the charset, or else as UTF-8. It never throws. */
  text(): string {
    const { charset = "" } = this.parameters;
    // US-ASCII is what a URI gets that says nothing, and UTF-8 agrees with it.
    const encoding = /^us-ascii$/i.test(charset) ? null : normalizeEncoding(charset);
    return legacyHookDecode(this.#record.bytes, encoding ?? "utf-8");
  }

  /** The same data, written in base64 or percent-encoded. */
  withBase64(base64: boolean): DataUri {
    const { url, written, bytes } = this.#record;
    if (base64 === written.base64) return this;
    return new DataUri(write(written.mediaType, bytes, base64) + (url.fragment === null ? "" : `#${url.fragment}`));
  }

  toString(): string {
    return this.#record.url.toString();
  }

  toJSON(): string {
    return this.toString();
  }

  [NODE_INSPECT](_depth: number, options: unknown, inspect: NodeInspect): string {
    const { contentType, base64, size } = this;
    return `DataUri ${inspect({ contentType, base64, size }, options)}`;
  }
}
