import { describeLimit } from "../../limits.ts";
import { GRAMMAR_RULES } from "../../rfc3986/rules.ts";
import { codePointSpan, contains, overlaps, type Span } from "../../span.ts";
import { isAscii } from "../../text/percent.ts";
import { listOf, nameCharacter } from "../../text/visible.ts";
import { errorEntry, type ValidationError, type ValidationErrorType } from "../../whatwg/validation-errors.ts";
import { describeFailure } from "../failure.ts";
import { passwordSpans } from "../password-spans.ts";
import type { Reading } from "../read.ts";
import { type Check, wholeInput } from "./check.ts";

const LIMIT_MESSAGES = {
  urlLength: `This link was not parsed: it is past the ${describeLimit("urlLength")} characters.`,
  idnaHostLength: `This host was not parsed: it is past the ${describeLimit("idnaHostLength")} characters.`,
  errorsPerLink: `The list of validation errors was cut at the ${describeLimit("errorsPerLink")}.`,
};

export const checkLimit: Check = ({ reading }, findings) => {
  const { limit } = reading;
  if (limit !== "urlLength" && limit !== "idnaHostLength" && limit !== "errorsPerLink") return;
  const explains = limit === "errorsPerLink" ? [] : (["rejection", "domain-to-ASCII"] as const);
  findings.add("limit-exceeded", LIMIT_MESSAGES[limit], wholeInput(reading), explains);
};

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
export const checkValidationErrors: Check = ({ reading }, findings) => {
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
    findings.add(type, describeErrors(reading, shown, all), shown);
    if (shown.fatal) findings.promoteLast();
  }
};

/** RFC 3986 rejects the input, and no earlier finding covers the place. */
export const checkRejection: Check = ({ reading }, findings) => {
  const { input, rfc3986, whatwg } = reading;
  if (rfc3986.error === null || findings.explains("rejection")) return;
  const span = codePointSpan(input, rfc3986.error.index);

  if (rfc3986.iri !== null) {
    const { path, query, fragment } = rfc3986.components;
    const outsideHost = [path, query, fragment].find(({ raw }) => !isAscii(raw ?? ""))?.span;
    if (!outsideHost && findings.list.length > 0) return;
    const first = outsideHost ? outsideHost.start + input.slice(outsideHost.start).search(/[^\0-\x7f]/) : span.start;
    const message =
      "This is a valid IRI (RFC 3987), but not a URI until its letters outside ASCII are percent-encoded.";
    findings.add("iri", message, codePointSpan(input, first));
    return;
  }

  const covered = (other: Span) => other.end > 0 && other.start <= span.start && span.start <= other.end;
  const reported = findings.list.filter(({ severity }) => severity !== "info");
  // The RFC stops at its first fault, which may be an IRI's letter ahead of the error already reported.
  if (reported.some(covered) || whatwg.errors.some((error) => error.type !== "missing-scheme-non-relative-URL")) return;
  const { rule } = rfc3986.error;
  const message = `Strict RFC 3986 parsers reject this link (the rule ${rule} accepts ${GRAMMAR_RULES[rule].accepts}).`;
  findings.add("invalid-uri", message, span);
};
