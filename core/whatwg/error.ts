import { errorEntry, type ValidationError } from "./validation-errors.ts";

function describe(errors: readonly ValidationError[]): string {
  const last = errors.at(-1);
  if (!last?.fatal) return "Invalid URL";
  return `Invalid URL at index ${last.start} (${last.type}): ${errorEntry(last.type).explanation}`;
}

/** A text, or a value given to a wither, on which the URL parser fails. The message never quotes it. */
export class InvalidUrlError extends Error {
  override readonly name = "InvalidUrlError";
  /** The validation errors up to the failure. Where the standard fails without naming one, none is fatal. */
  readonly errors: readonly ValidationError[];

  constructor(errors: readonly ValidationError[], message = describe(errors)) {
    super(message);
    this.errors = errors;
  }
}
