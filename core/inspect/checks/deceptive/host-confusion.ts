import { rfc3986Link } from "../../../rfc3986/rules.ts";
import { excerpt } from "../../../text/visible.ts";
import type { Check, Symptom } from "../check.ts";
import { hostSpan } from "../spans.ts";

const CONFUSION: Symptom[] = ["invalid-reverse-solidus", "special-scheme-missing-following-solidus", "rejection"];

export const hostConfusion: Check<"host-confusion"> = {
  code: "host-confusion",
  severity: "danger",
  impact: "deceptive",
  title: "The standards name different hosts",
  explanation: "A filter that reads the link by RFC 3986 checks one host, while a browser goes to another.",
  example: { input: "https://shop.example\\@files.example/" },
  link: rfc3986Link("7.6"),
  needs: "punctuation",
  find({ reading, hostDanger }, found) {
    if (hostDanger?.code !== "host-confusion" || found.has("local-link")) return null;
    const { lenient, byWhitespace } = hostDanger;
    const destination = excerpt(reading.whatwg.components.host.normalized || "a local file");
    const span = hostSpan(reading);
    const other = reading.rfc3986.components.host.span ?? span;
    return {
      message: `Browsers go to ${destination}. A parser that splits by RFC 3986 sees ${lenient ? excerpt(lenient) : "no host"}.`,
      span: { start: Math.min(span.start, other.start), end: Math.max(span.end, other.end) },
      explains: byWhitespace ? [...CONFUSION, "invalid-URL-unit"] : CONFUSION,
    };
  },
};
