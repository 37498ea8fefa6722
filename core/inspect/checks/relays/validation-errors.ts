import { finding } from "../../../findings/finding.ts";
import { validationErrorEntry } from "../../../findings/validation-error.ts";
import type { Span } from "../../../span.ts";
import { codePointSpan, contains, overlaps } from "../../../span.ts";
import { listOf, nameCharacter } from "../../../text/visible.ts";
import type { ValidationError, ValidationErrorType } from "../../../whatwg/validation-errors.ts";
import { errorEntry } from "../../../whatwg/validation-errors.ts";
import { describeFailure } from "../../failure.ts";
import { passwordSpans } from "../../password-spans.ts";
import type { Reading } from "../../read.ts";
import type { Relay } from "../check.ts";

function consequence({ whatwg }: Reading): string {
  return whatwg.valid ? " Browsers cope; stricter software may not." : "";
}

function describeUnits(reading: Reading, errors: readonly Span[]): string {
  const { input } = reading;
  const passwords = passwordSpans(reading);
  const names = errors.map((span) => {
    const character = input.slice(span.start, codePointSpan(input, span.start).end);
    if (character <= " " && (span.start === 0 || span.end === input.length)) {
      return /\s/.test(character) ? "surrounding whitespace" : "surrounding control characters";
    }
    if (passwords.some((password) => overlaps(password, span))) return "a character of the password";
    if (character === "#") return 'a second "#"';
    return character === "%" ? 'a "%" without two hex digits' : nameCharacter(character);
  });
  return `A URL may not hold ${listOf([...new Set(names)])}.${consequence(reading)}`;
}

function describeErrors(reading: Reading, shown: ValidationError, all: readonly ValidationError[]): string {
  const { explanation, recovery } = errorEntry(shown.type);
  if (shown.fatal) return `Browsers cannot open this link. ${describeFailure(reading, shown)}`;
  if (shown.type === "invalid-URL-unit") return describeUnits(reading, all);
  if (shown.type === "IPv4-out-of-range-part") return `${explanation} The parser spreads it over the missing bytes.`;
  if (shown.type !== "domain-to-ASCII") return `${explanation} ${recovery}`;
  const fault = reading.input.slice(shown.start, shown.end);
  const what = /^[.。．｡]$/.test(fault)
    ? "has an empty label or ends in a dot"
    : /^[^a-z\d-]$/iu.test(fault)
      ? `holds ${nameCharacter(fault)}`
      : "has a misplaced hyphen, bad punycode, or an overlong label or name";
  return `The host ${what}, which strict DNS rules do not allow.${consequence(reading)}`;
}

/** Errors in the host that only lead up to the one on which its parser failed. */
function leadsToFailure({ whatwg }: Reading, error: ValidationError): boolean {
  const host = whatwg.components.host.span;
  const last = whatwg.errors.at(-1);
  return (
    host !== null && last?.fatal === true && error.type !== last.type && contains(host, last) && contains(host, error)
  );
}

/** One finding for each type of validation error, the fatal one first. */
export const validationErrors: Relay = ({ reading }, findings) => {
  const { errors } = reading.whatwg;
  if (errors.length === 0) return;
  const byType = new Map<ValidationErrorType, ValidationError[]>();
  const last = errors.at(-1);
  if (last?.fatal) byType.set(last.type, [last]);
  const dotted = errors.some(({ type }) => type === "IPv4-empty-part");
  for (const error of errors) {
    if (error.fatal || leadsToFailure(reading, error) || (dotted && error.type === "domain-to-ASCII")) continue;
    if (!byType.get(error.type)?.push(error)) byType.set(error.type, [error]);
  }
  // A backslash in place of "//" is one slip, under whichever name it was reported first.
  const slashes = byType.get("special-scheme-missing-following-solidus")?.[0];
  if (slashes && byType.get("invalid-reverse-solidus")?.every((error) => contains(slashes, error)))
    byType.delete("invalid-reverse-solidus");

  for (const [type, all] of byType) {
    const [shown] = all;
    if (shown === undefined || findings.explains(type)) continue;
    findings.add(finding(validationErrorEntry(type), describeErrors(reading, shown, all), shown));
    if (shown.fatal) findings.promoteLast();
  }
};
