import { percentDecode } from "../../../text/percent.ts";
import { nameCharacter } from "../../../text/visible.ts";
import { parseHost } from "../../../whatwg/host/parse-host.ts";
import { trimmedSpan } from "../../../whatwg/source.ts";
import { touchesSecret } from "../../secrets/spans.ts";
import type { Cases, Check } from "../check.ts";
import { namesLastSegment, quoted } from "../spans.ts";
import { isForWeb } from "./relative.ts";

/** A quick test that lets nearly every link pass. */
const ODD_END = /[^\w/=-]$|%(?:[028AB9].|3E|5[DE]|60|7C)$/i;
const ODD_MARKUP = /[<"]|%3C|%22/i;
/** The rest of a tag, from which the link was cut too late. */
const MARKUP =
  /(?:"|%22)(?:\s|%20)+(?:target|rel|class|title|style|alt)=|(?:"|%22)(?:>|%3E)|(?:<|%3C)(?:\/(?:a|p)|br(?:\s|%20)?\/?)(?:>|%3E)/i;
/** The last character, plain or percent-encoded. */
const LAST = /(?:%[C-F][\dA-F](?:%[89AB][\dA-F]){1,3}|%[\dA-F]{2}|.)$/isu;
const OPENERS = new Map(Object.entries({ ")": "(", "]": "[", ">": "<", "”": "“", "»": "«", "）": "（" }));
/** After a file's ending, a slash or a site's name, a sentence's punctuation is no part of the address. */
const COMPLETE = /(?:\.(?:s?html?|php|aspx?|pdf|jpe?g|png|gif|svg|zip|txt|com|org|net)|\/)$/i;
/** After a file's ending: a sign that no name ends in, or what a wrong encoding made of a quote or a space. */
const STRAY =
  /(?<=\.(?:s?html?|php|aspx?|pdf|jpe?g|png|gif|svg))(?:[|^`\u0080-\u00ff\u0152-\u0192\u02c6\u02dc\u2010-\u2122\ufffd]){1,4}$/i;
const MOST_JUNK = 8;

const count = (text: string, character: string) => text.split(character).length - 1;

/** `before` is decoded. A query is often prose, so less is junk there. */
function isJunk(character: string, before: string, inPath: boolean): boolean {
  const opener = OPENERS.get(character);
  if (opener !== undefined) return count(before, opener) <= count(before, character);
  if (character === '"') return count(before, '"') % 2 === 0;
  // Persian and Indic words can end in a joiner or a direction mark.
  if (/[\p{Cf}\u00a0]/u.test(character)) return /[!-~]\P{L}{0,8}$/u.test(before.slice(-9));
  if (!inPath) return false;
  if (/\s/.test(character)) return true;
  if (character === "." && /(?:^|[/.])$/.test(before.slice(-1))) return false;
  return (
    /[.,;!'’。，]/.test(character) &&
    (COMPLETE.test(before) || (/[)\]>"]$/.test(before) && isJunk(before.slice(-1), before.slice(0, -1), true)))
  );
}

/** Where the junk at the end of a link starts; its length if there is none. */
function junkStart(link: string, inPath: boolean): number {
  const ending = inPath ? /\.[a-z]{3,5}(?=[^a-z./][^./]{0,40}$)/i.exec(link.slice(-50)) : null;
  if (ending !== null) {
    const rest = link.slice(-50).slice(ending.index);
    if (STRAY.exec(percentDecode(rest))?.index === ending[0].length)
      return link.length - rest.length + ending[0].length;
  }
  let end = link.length;
  for (let taken = 0; taken < MOST_JUNK; taken++) {
    const last = LAST.exec(link.slice(Math.max(0, end - 12), end))?.[0] ?? "";
    if (last.length === end || !isJunk(percentDecode(last), percentDecode(link.slice(0, end - last.length)), inPath))
      break;
    end -= last.length;
  }
  return end;
}

export const junkAfterLink: Check<"junk-after-link"> = {
  code: "junk-after-link",
  severity: "warning",
  impact: "broken",
  title: "Extra text after the link",
  explanation: "Text next to the link was copied with it, and is now part of its address.",
  example: { input: "https://example.com/guide.html)." },
  link: "https://www.rfc-editor.org/rfc/rfc3986#appendix-C",
  needs: "punctuation",
  find({ reading, text }, found) {
    const { input, whatwg } = reading;
    const link = whatwg.errors.length === 0 ? input : input.slice(0, trimmedSpan(input).end);
    if (
      !(ODD_END.test(link.slice(-3)) || ODD_MARKUP.test(link)) ||
      !isForWeb(reading) ||
      found.broken ||
      found.explains("syntax")
    )
      return null;
    const tail = link.search(/[?#]/);
    const markup = (tail < 0 ? link : link.slice(0, tail)).search(MARKUP);
    if (markup < 0 && tail >= 0 && /[\s+]|%20/.test(link.slice(Math.max(tail, link.lastIndexOf("&"))))) return null;
    const span = { start: markup > 0 ? markup : junkStart(link, tail < 0), end: link.length };
    if (span.start === span.end || namesLastSegment(text, link)) return null;
    const fix = link.slice(0, span.start);
    // Browsers drop an invisible character from a host, and take a dot after it.
    const host = whatwg.components.host;
    if (host.span?.end === span.end && host.normalized?.replace(/\.$/, "") === parseHost(fix.slice(host.span.start)))
      return null;
    const [character = "", ...more] = percentDecode(link.slice(span.start));
    if (touchesSecret(reading, span)) return null;
    const what = more.length > 0 ? `"${quoted(reading, span)}"` : nameCharacter(character).replace(/^a /, "the ");
    return { message: `Broken: ${what} at the end is read as part of the address.`, span, fix, explains: ["syntax"] };
  },
};

export const cases: Cases = {
  flagged: [
    ["https://example.com/a%20", "https://example.com/a"],
    ["https://example.com/a%E2%80%8B", "https://example.com/a"],
    ["https://example.com/watch?v=1\u200e", "https://example.com/watch?v=1"],
    ["https://example.com/a_(b))", "https://example.com/a_(b)"],
    ["https://example.com/a.pdf,", "https://example.com/a.pdf"],
    ["https://example.com/a%22%20target=%22_blank", "https://example.com/a"],
    ["https://example.com/a</a>", "https://example.com/a"],
    ["https://example.com,", "https://example.com"],
    ["https://example.com%20", "https://example.com"],
    ["/about”", "/about"],
  ],
  quiet: [
    "/wiki/Apple_Inc.",
    "/wiki/Mercury_(planet)",
    "/wiki/%22Heroes%22",
    "/wiki/Breakin'",
    "../..",
    "/docs/.",
    "/a ",
    "/find?q=smile%20:)",
    "/find?q=a%20",
    "https://example.com.",
    "https://example.com\u200b",
    { input: "/wiki/Sunn_O)))", text: "Sunn O)))" },
  ],
};
