import type { Span } from "../../span.ts";
import { domainToUnicode, LABEL_SEPARATOR } from "../../whatwg/host/idna.ts";

/** One label of a host. The span is in the host's Unicode form. */
export interface Label extends Span {
  readonly ascii: string;
  readonly unicode: string;
}

/** Decodes label by label, so that one broken label does not hide what the others say. */
export function labelsOf(host: string): Label[] {
  let start = 0;
  return host.split(".").map((ascii) => {
    const unicode = domainToUnicode(ascii);
    const label = { ascii, unicode, start, end: start + unicode.length };
    start = label.end + 1;
    return label;
  });
}

/**
 * Moves a span from a host's Unicode form to the host as it was written: exactly where the two line up,
 * and to the same labels where one is punycode or mapped.
 */
export function spanInWritten(span: Span, unicode: string, written: string): Span {
  if (written.length === unicode.length && written.toLowerCase() === unicode)
    return { start: span.start, end: span.end };
  const labels = written.split(LABEL_SEPARATOR);
  if (labels.length !== unicode.split(".").length) return { start: 0, end: written.length };
  const labelsThrough = (offset: number) => unicode.slice(0, offset).split(".").length;
  const first = labelsThrough(span.start) - 1;
  return {
    start: first === 0 ? 0 : labels.slice(0, first).join(".").length + 1,
    end: labels.slice(0, labelsThrough(span.end)).join(".").length,
  };
}
