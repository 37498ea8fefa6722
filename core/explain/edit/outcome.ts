import type { Span } from "../../span.ts";
import type { ValidationError } from "../../whatwg/validation-errors.ts";

/** What one standard makes of a new value for a component. */
export interface EditOutcome {
  /** "cut" is "accepted" for the start of the value only. "unavailable": there was no URL to edit. */
  readonly status: "accepted" | "cut" | "ignored" | "rejected" | "unavailable";
  /** The whole URL before the edit, and after it if the value was taken. */
  readonly before: string | null;
  readonly after: string | null;
  readonly reason: string | null;
  /** The part of the value that was rejected or dropped. */
  readonly span: Span | null;
  /** WHATWG's validation errors, with spans in the value. */
  readonly errors: readonly ValidationError[];
}

export function outcome(status: EditOutcome["status"], details: Partial<EditOutcome>): EditOutcome {
  return { status, before: null, after: null, reason: null, span: null, errors: [], ...details };
}
