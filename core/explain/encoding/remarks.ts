// What in a text will surprise the person who encodes or decodes it. Text between backticks is code.
import { percentDecode } from "../../text/percent.ts";
import { Url } from "../../whatwg/url.ts";
import { LONE_SURROGATE } from "./escapes.ts";
import { type Direction, isUtf8, type PlaceId, STRAY_PERCENT } from "./output.ts";

const ESCAPE = /%[\dA-F]{2}/i;

interface Remark {
  /** Without it, the remark holds for both directions. */
  readonly direction?: Direction;
  readonly applies: (text: string, place: PlaceId) => boolean;
  readonly says: string;
}

const REMARKS: readonly Remark[] = [
  {
    applies: (text) => LONE_SURROGATE.test(text),
    says: "The text has a lone surrogate, which is half of a character such as an emoji. That usually means that a string was cut in the wrong place. UTF-8 cannot hold it, so no URL can carry it.",
  },
  {
    direction: "encode",
    applies: (text, place) => place !== "url" && ESCAPE.test(text),
    says: "The text seems to be encoded already. Encoding it again turns each `%` into `%25`, so `%20` becomes `%2520`.",
  },
  {
    direction: "encode",
    applies: (text, place) => place === "segment" && /^\.\.?$/.test(text),
    says: "A path segment cannot be `.` or `..`. Browsers read them as “this folder” and “the parent folder”, even when the dots are encoded.",
  },
  {
    direction: "encode",
    applies: (text, place) => place === "url" && Url.parse(text) === null,
    says: "The text is not a whole URL that browsers accept, such as `https://example.com/`. If it is one part of a URL, choose that part above.",
  },
  {
    direction: "decode",
    applies: (text) => STRAY_PERCENT.test(text),
    says: "The text has a `%` without two hexadecimal digits after it. Some decoders keep it, and others fail. A percent sign is encoded as `%25`.",
  },
  {
    direction: "decode",
    applies: (text) => (text.match(/(?:%[\dA-F]{2})+/gi) ?? []).some((run) => !isUtf8(run)),
    says: "Some of the encoded bytes are not UTF-8. The text may be cut short, or it may use an older encoding, in which `é` is `%E9` and not `%C3%A9`. A decoder then fails, writes `\ufffd`, or returns the bytes as they are.",
  },
  {
    direction: "decode",
    applies: (text) => ESCAPE.test(percentDecode(text)),
    says: "The result still looks encoded, so the text may have been encoded twice. For example, `%2520` decodes to `%20`, and only then to a space.",
  },
  {
    direction: "decode",
    applies: (text, place) => place !== "url" && text.includes("&"),
    says: "In a query or a form, an `&` starts the next parameter, so `URLSearchParams` ends the value there.",
  },
];

export function remarksOn(text: string, direction: Direction, place: PlaceId): string[] {
  return REMARKS.filter((remark) => (remark.direction ?? direction) === direction && remark.applies(text, place)).map(
    ({ says }) => says,
  );
}

/** What someone who brings this text most likely wants. */
export function likelyDirection(text: string): Direction {
  return ESCAPE.test(text) ? "decode" : "encode";
}
