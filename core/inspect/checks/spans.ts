import type { Span } from "../../span.ts";
import { percentDecode } from "../../text/percent.ts";
import { excerpt } from "../../text/visible.ts";
import type { Reading } from "../read.ts";
import { maskSpans } from "../secrets/mask.ts";
import { secretSpans } from "../secrets/spans.ts";

export function wholeInput({ input }: Reading): Span {
  return { start: 0, end: input.length };
}

/** The host's place in the input; an empty span at the start if it comes from the base. */
export function hostSpan({ whatwg }: Reading): Span {
  return whatwg.components.host.span ?? NOWHERE;
}

/** For a finding about the base or the encoding. */
export const NOWHERE: Span = Object.freeze({ start: 0, end: 0 });

/** The scheme's place in the input, or all of a link that inherits it. */
export function schemeSpan(reading: Reading): Span {
  return reading.whatwg.components.scheme.span ?? wholeInput(reading);
}

export function matchSpan({ 0: text, index }: RegExpExecArray, offset = 0): Span {
  return { start: offset + index, end: offset + index + text.length };
}

/** A piece of the input for a message, decoded, and with any secret in it masked. */
export function quoted(reading: Reading, { start, end }: Span, length = 40): string {
  const written = maskSpans(reading.input, secretSpans(reading)).slice(start, end);
  const decoded = percentDecode(written);
  // %%CACHEBUSTER%% holds no escape, though %CA looks like one.
  return excerpt(decoded.includes("\ufffd") ? written : decoded, length);
}

/** The input with another text in the place of a span. */
export function replaced({ input }: Reading, { start, end }: Span, text: string): string {
  return input.slice(0, start) + text + input.slice(end);
}

/** True if the link's text spells its last segment, which is then meant, however odd it is. */
export function namesLastSegment(text: string | undefined, link: string): boolean {
  const segment = percentDecode(link.slice(link.lastIndexOf("/") + 1)).replaceAll("_", " ");
  return Boolean(
    text && segment && !text.includes("/") && segment.trim() === segment && text.replaceAll("_", " ").includes(segment),
  );
}
