import { validationErrorEntry } from "../../../findings/validation-error.ts";
import type { Span } from "../../../span.ts";
import { codePointSpan, contains, overlaps } from "../../../span.ts";
import { isAscii, percentEncode } from "../../../text/percent.ts";
import { listOf, nameCharacter } from "../../../text/visible.ts";
import type { ValidationError, ValidationErrorType } from "../../../whatwg/validation-errors.ts";
import { errorEntry } from "../../../whatwg/validation-errors.ts";
import { programsThat, rejectersOf } from "../../differences/programs.ts";
import { describeFailure } from "../../failure.ts";
import type { Reading } from "../../read.ts";
import { isForOtherPrograms } from "../../schemes.ts";
import { secretSpans } from "../../secrets/spans.ts";
import { isForWeb, isRelative } from "../broken/relative.ts";
import type { Findings, Relay } from "../check.ts";

function describeUnits(reading: Reading, errors: readonly Span[]): string {
  const { input } = reading;
  const passwords = secretSpans(reading);
  const names = errors.map((span) => {
    const character = input.slice(span.start, codePointSpan(input, span.start).end);
    if (character <= " " && (span.start === 0 || span.end === input.length)) {
      return /\s/.test(character) ? "whitespace at its start or end" : "control characters at its start or end";
    }
    if (passwords.some((password) => overlaps(password, span))) return "a character of the secret";
    if (character === "#") return 'a second "#"';
    return character === "%" ? 'a "%" without two hex digits' : nameCharacter(character);
  });
  return `A valid URL cannot contain ${listOf([...new Set(names)])}.`;
}

function describeSoftError(reading: Reading, shown: ValidationError, all: readonly ValidationError[]): string {
  const { explanation, recovery } = errorEntry(shown.type);
  if (shown.type === "invalid-URL-unit") return describeUnits(reading, all);
  if (shown.type === "special-scheme-missing-following-solidus" && EXTRA_SLASHES.test(reading.input))
    return "The scheme is followed by more than two slashes.";
  if (shown.type === "IPv4-out-of-range-part")
    return `${explanation} The parser uses it to fill the remaining bytes of the address.`;
  if (shown.type !== "domain-to-ASCII") return `${explanation} ${recovery}`;
  const fault = reading.input.slice(shown.start, shown.end);
  const what = /^[.。．｡]$/.test(fault)
    ? "starts or ends with a dot, or has two dots in a row"
    : /^[^a-z\d-]$/iu.test(fault)
      ? `contains ${nameCharacter(fault)}`
      : "has a misplaced hyphen, invalid punycode, or a name or part that is too long";
  return `The host ${what}, which strict DNS rules do not allow.`;
}

const EXTRA_SLASHES = /(?<=^https?:\/\/)\/+/i;

const REPAIRS: Partial<Record<ValidationErrorType, (written: string, reading: Reading, error: Span) => string>> = {
  "invalid-reverse-solidus": () => "/",
  "invalid-URL-unit"(written, { input, whatwg }, { start, end }) {
    // The parser drops these, so the repair does too.
    if (/^[\t\n\r]+$/.test(written) || (!/[^\0- ]/.test(written) && (start === 0 || end === input.length))) return "";
    return written === " " && whatwg.components.scheme.normalized === "tel" ? "-" : percentEncode(written, /[^\w.-]+/g);
  },
};

/** The link as written, with each error of one type mended. */
function repaired(reading: Reading, type: ValidationErrorType, errors: readonly Span[]): string | undefined {
  const repair = REPAIRS[type];
  const { input } = reading;
  if (type === "special-scheme-missing-following-solidus")
    return EXTRA_SLASHES.test(input) ? input.replace(EXTRA_SLASHES, "") : undefined;
  // Encoding the braces of {name} would hide that a script is meant to fill it in.
  if (repair === undefined || reading.whatwg.components.scheme.normalized === "file" || /\{\w{1,40}\}/.test(input))
    return undefined;
  // The query of a page in a legacy encoding has other bytes than UTF-8's.
  if (reading.encoding !== "utf-8" && errors.some(({ start, end }) => !isAscii(input.slice(start, end))))
    return undefined;
  let fix = "";
  let position = 0;
  for (const error of errors.toSorted((a, b) => a.start - b.start)) {
    fix += input.slice(position, error.start) + repair(input.slice(error.start, error.end), reading, error);
    position = error.end;
  }
  return fix + input.slice(position);
}

/** Errors in the host that only lead up to the one on which its parser failed. */
function leadsToFailure({ whatwg }: Reading, error: ValidationError): boolean {
  const host = whatwg.components.host.span;
  const last = whatwg.errors.at(-1);
  return (
    host !== null && last?.fatal === true && error.type !== last.type && contains(host, last) && contains(host, error)
  );
}

/** The errors that no earlier finding accounts for, by type, the fatal one first. */
function unexplained(reading: Reading, found: Findings): Map<ValidationErrorType, ValidationError[]> {
  const causes = found.list.filter(({ impact }) => impact === "broken");
  const errors = reading.whatwg.errors.filter(
    (error) => !found.explains(error.type) && (error.fatal || !causes.some((cause) => contains(cause, error))),
  );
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
  return byType;
}

function worksInBrowsers(reading: Reading): string {
  const rejecters = rejectersOf(reading.input, isRelative(reading));
  return `This works in browsers, but ${rejecters.length > 0 ? `${programsThat(rejecters, "reject")} it` : "it may fail in stricter software"}. `;
}

/** One finding for each type of validation error. */
export const validationErrors: Relay = {
  needs: "punctuation",
  find({ reading }, found) {
    if (reading.whatwg.errors.length === 0) return;
    for (const [type, all] of unexplained(reading, found)) {
      const [span] = all;
      if (span === undefined) continue;
      const entry = validationErrorEntry(type);
      if (span.fatal) {
        found.addHit(entry, {
          message: `${isForOtherPrograms(reading.input) ? "URL parsers refuse this address." : "Browsers cannot open this link."} ${describeFailure(reading, span)}`,
          span,
          impact: "broken",
        });
        continue;
      }
      const works =
        reading.whatwg.valid &&
        isForWeb(reading) &&
        !found.broken &&
        found.list.every(({ impact }) => impact !== "deceptive");
      const message = `${works ? worksInBrowsers(reading) : ""}${describeSoftError(reading, span, all)}`;
      found.addHit(entry, { message, span, impact: "untidy", fix: repaired(reading, type, all) });
    }
  },
};
