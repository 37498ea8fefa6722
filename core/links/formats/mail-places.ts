// The mail parser keeps neither places nor the headers of parts, so both are looked for in the source.
import { offsetsBeforeDecoding } from "../source.ts";
import { Places } from "./places.ts";

const CONTENT_TYPE = /^content-type:\s{0,80}([\w.+/-]+)/gim;
const QUOTED_PRINTABLE = /=\r?\n|(?<==)3D/g;
/** How far a part's other headers may stand from its type. */
const NEAR = 2000;

export class MailPlaces {
  /** -1 if the message ends inside its headers. */
  readonly bodyStart: number;
  /** A line that ends a list of parts follows the last part's headers. */
  readonly isClosed: boolean;
  /** Of the part that was entered: where its body starts, its Content-Location and its charset. */
  start = 0;
  location = "";
  charset = "";
  readonly #source: string;
  /** For each media type, the offsets of the headers that name it and have not been entered, last first. */
  readonly #headers = new Map<string, number[]>();
  #offsetOf = (_url: string) => 0;

  constructor(source: string) {
    this.#source = source;
    this.bodyStart = source.search(/(?<=^\r?\n|\n\r?\n)/);
    const headers = [...source.matchAll(CONTENT_TYPE)].reverse();
    this.isClosed = /^--.*--[ \t\r]*$/m.test(source.slice(headers[0]?.index));
    for (const { 1: type = "", index } of headers)
      if (!this.#headers.get(type.toLowerCase())?.push(index)) this.#headers.set(type.toLowerCase(), [index]);
  }

  /** Goes to the next part of this type, whose decoded body has about this length. */
  enter(type: string, length: number): void {
    const at = this.#headers.get(type)?.pop() ?? 0;
    const before = this.#source
      .slice(Math.max(0, at - NEAR), at)
      .split(/\n--.*/)
      .at(-1);
    const [after = ""] = this.#source.slice(at, at + NEAR).split(/(?<=\n\r?\n)/, 1);
    const head = (before + after).replace(/\r?\n[ \t]+/g, "");
    this.location = /^content-location:\s*(https?:\S+)/im.exec(head)?.[1] ?? "";
    this.charset = /;\s*charset\s*=\s*"?([\w:.-]+)/i.exec(head)?.[1] ?? "";
    this.start = Math.max(at + after.length, this.bodyStart);

    const body = this.#source.slice(this.start, this.start + 4 * length);
    const places = new Places(body.replace(QUOTED_PRINTABLE, ""));
    const written = offsetsBeforeDecoding(body, QUOTED_PRINTABLE, () => 0);
    places.enter(0, undefined);
    this.#offsetOf = (url) => this.start + written(places.offsetOf(url));
  }

  /** Where the link is next written in that part. In base64 that is the part's start. */
  offsetOf(url: string): number {
    return this.#offsetOf(url);
  }
}
