// The mail parser keeps neither places nor the headers of parts, so both are looked for in the source.
import { offsetsBeforeDecoding } from "../source.ts";
import { Places } from "./places.ts";

/** A message inside another comes with the marks of the outer one, which are dropped. */
const CONTENT_TYPE = /^(content-type:\s{0,80})(?:at-\d+\.)?([\w.+-]+\/.*(?:\r?\n[ \t].*){0,100})/gim;
/** RFC 2231 lets a boundary be split and escaped. */
const BOUNDARY = /;\s*boundary(?:\*(\d{1,2}))?(\*?)\s*=\s*(?:"([^"]*)"|((?:(?!\s\()[^;]){0,1000}))/gi;
const BASE = /^content-base:\s*"?(https?:[^\s"]+)/im;
const LOCATION = /^content-location:\s*(https?:\S+)/im;
const QUOTED_PRINTABLE = /=\r?\n|(?<==)3D/g;
/** How far a part's other headers may stand from its type. */
const NEAR = 2000;

function boundaryOf(contentType: string): string {
  const pieces: string[] = [];
  for (const [, at = 0, isEscaped, quoted, bare = ""] of contentType.replace(/[\r\n]/g, "").matchAll(BOUNDARY))
    pieces[+at] ??= isEscaped ? unescape((quoted ?? bare).replace(/^[\w-]*'[\w-]*'/, "")) : (quoted ?? bare.trim());
  return pieces.join("").trimEnd();
}

export class MailPlaces {
  /** -1 if the message ends inside its headers. */
  readonly bodyStart: number;
  readonly #source: string;
  /** The message's own, which its parts inherit. */
  readonly #base: string;
  /** The last offset of each line that starts as a boundary does. */
  readonly #dashed = new Map<string, number>();

  constructor(source: string) {
    this.#source = source;
    this.bodyStart = source.search(/(?<=^\r?\n|\n\r?\n)/);
    this.#base = BASE.exec(source.slice(0, this.bodyStart))?.[1] ?? "";
    for (const { 0: line, index } of source.matchAll(/^--.*/gm)) this.#dashed.set(line.trimEnd(), index);
  }

  /** What stands before the first boundary of a multipart and after its last; null if the last never comes. */
  around(contentType: string): string | null {
    const line = `--${boundaryOf(contentType)}`;
    const [first, last] = [this.#source.indexOf(`\n${line}`), this.#dashed.get(`${line}--`)];
    return last === undefined ? null : `${this.#source.slice(this.bodyStart, first)}\n${this.#source.slice(last)}`;
  }

  /**
   * The source, with each media type marked by the offset of its header: `at-120.text/html`. The parser joins the
   * parts that it knows as text, where one can hide the next, and drops a multipart whose boundary never comes. A part
   * of an unknown type it hands back alone. Left to it are sound multiparts, and text that is wrapped inside words.
   */
  marked(): string {
    return this.#source.replace(CONTENT_TYPE, (_, name: string, value: string, at: number) => {
      const isLeft = /^multipart\//i.test(value)
        ? (this.#dashed.get(`--${boundaryOf(value)}`) ?? 0) > at
        : /^text\/plain.*delsp\W+yes/is.test(value);
      return isLeft ? name + value : `${name}at-${at}.${value}`;
    });
  }

  /** The part of this marked type, whose decoded body has about this length. Without a mark it is the whole message. */
  partOf(markedType: string, length: number) {
    const [mark = "", at = 0] = /^at-(\d+)\./.exec(markedType) ?? [];
    const before = this.#source
      .slice(Math.max(0, +at - NEAR), +at)
      .split(/\n--.*/)
      .at(-1);
    const [after = ""] = this.#source.slice(+at, +at + NEAR).split(/(?<=\n\r?\n)/, 1);
    const head = (before + after).replace(/\r?\n[ \t]+/g, "");
    const start = Math.max(+at + after.length, this.bodyStart);
    const body = /^content-transfer-encoding:\s*base64/im.test(head)
      ? ""
      : this.#source.slice(start, start + 4 * length);
    const places = new Places(body.replace(QUOTED_PRINTABLE, ""));
    const written = offsetsBeforeDecoding(body, QUOTED_PRINTABLE, () => 0);
    places.enter(0, undefined);
    return {
      type: markedType.slice(mark.length),
      start,
      location: (BASE.exec(head) ?? LOCATION.exec(head))?.[1] ?? this.#base,
      transfer: Array.from(head.matchAll(/^content-transfer-encoding:\s*([\w-]*)/gim), ([, name]) => name).join(
        " and ",
      ),
      charset: /;\s*charset\s*=\s*"?([\w:.-]+)/i.exec(after)?.[1] ?? "",
      /** Where the link is next written in this part. In base64 that is the part's start. */
      offsetOf: (url: string) => start + written(places.offsetOf(url)),
    };
  }
}
