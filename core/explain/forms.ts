import type { Report } from "../inspect/report.ts";
import { encodeParts } from "../rfc3986/encode.ts";
import { recompose, split } from "../rfc3986/parts.ts";
import { runParser } from "../whatwg/parser.ts";
import { Url } from "../whatwg/url.ts";

/** Every spelling of a link that someone may want to copy. */
export function formsOf({ input, rfc3986, whatwg, host }: Report): { label: string; text: string }[] {
  const url = whatwg.href === null ? null : Url.parse(whatwg.href);
  const unicode = url?.toUnicodeString();
  const forms: [string, string | null | undefined][] = [
    ["As written", input],
    ["WHATWG", whatwg.href],
    ["WHATWG, Unicode host", unicode === whatwg.href ? null : unicode],
    ["RFC 3986", rfc3986.href],
    ["The IRI as a URI", rfc3986.iri?.uri],
    ["Origin", url?.origin === "null" ? null : url?.origin],
    ["Host", host?.ascii],
  ];
  return forms.flatMap(([label, text]) => (text ? [{ label, text }] : []));
}

/**
 * A URL without validation errors that leads where browsers take the input, if the errors are only of
 * notation. Credentials and bad host names have no such fix.
 */
export function mechanicalFix({ whatwg }: Report): string | null {
  if (whatwg.href === null || whatwg.errors.length === 0) return null;
  const fixed = recompose(encodeParts(split(whatwg.href)));
  const check = runParser(fixed);
  return check.outcome === "done" && check.errors.length === 0 ? fixed : null;
}
