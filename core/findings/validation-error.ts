import { errorEntry, errorLink, FAILS, type ValidationErrorType } from "../whatwg/validation-errors.ts";
import type { FindingEntry } from "./entry.ts";

/** A validation error of the URL Standard is a finding under its own name. */
export function validationErrorEntry(code: ValidationErrorType): FindingEntry<ValidationErrorType> {
  const { explanation, recovery, example, base } = errorEntry(code);
  return {
    code,
    severity: "warning",
    impact: recovery === FAILS ? "broken" : "untidy",
    title: code,
    explanation: `${explanation} ${recovery}`,
    example: { input: example, base },
    link: errorLink(code),
  };
}
