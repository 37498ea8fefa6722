import type { Span } from "../../span.ts";
import type { HostStep } from "../../whatwg/host/observer.ts";
import type { State } from "../../whatwg/parser.ts";
import type { ValidationError } from "../../whatwg/validation-errors.ts";
import type { Change } from "./changes.ts";

/** One move of the parser. It holds only what changed: `snapshotAt` replays the buffer and the record. */
export interface Step {
  /** The state that ran; null for the first step, which prepares the input. */
  readonly state: State | null;
  /** Set for a stage of the host parser, which `state` called. */
  readonly host: HostStep | null;
  /** What the step read, in the input as given. It is empty at the end of the input. */
  readonly pointer: Span;
  readonly changes: readonly Change[];
  readonly errors: readonly ValidationError[];
  readonly sentence: string;
}

/** A run of the basic URL parser, as plain data. */
export interface Trace {
  readonly input: string;
  /** Never empty. */
  readonly steps: readonly Step[];
  /** The serialized result; null if the parser failed or the trace was cut. */
  readonly href: string | null;
  /** Set when a limit cut the trace short: a message that names it. */
  readonly cut: string | null;
}
