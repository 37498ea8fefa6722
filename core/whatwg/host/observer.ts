import type { ValidationErrorType } from "../validation-errors.ts";

/** One stage of host parsing, for the step-by-step view. It comes after the validation errors it raises. */
export interface HostStep {
  readonly stage:
    | "percent-decoding"
    | "IDNA mapping"
    | "punycode"
    | "domain check"
    | "IPv4 parts"
    | "IPv4 number"
    | "IPv4 sum"
    | "IPv6 pieces"
    | "IPv6 compression"
    | "opaque host";
  readonly before: string;
  readonly after: string;
}

/** What the host parser reports to. Offsets are into the host as it was given. */
export interface HostObserver {
  error(type: ValidationErrorType, start: number, end: number): void;
  /** The host is past the idnaHostLength limit. */
  tooLong?(): void;
  /** Set only while tracing; `step?.(…)` builds no argument otherwise. */
  step?: ((step: HostStep) => void) | undefined;
}
