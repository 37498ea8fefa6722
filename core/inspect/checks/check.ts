import type { FindingEntry } from "../../findings/entry.ts";
import type { HostAnalysis } from "../../host/analysis.ts";
import type { Guard } from "../../host/guard.ts";
import type { Span } from "../../span.ts";
import type { ValidationErrorType } from "../../whatwg/validation-errors.ts";
import type { FindingCode } from "../catalog.ts";
import type { HostDanger } from "../differences/host.ts";
import type { Placement } from "../placement.ts";
import type { Reading } from "../read.ts";
import type { Finding } from "../report.ts";

/** What the checks look at. */
export interface Subject {
  readonly reading: Reading;
  readonly guard: Guard;
  readonly host: HostAnalysis | null;
  readonly hostDanger: HostDanger | null;
  readonly text: string | undefined;
  /** The encoding's label, if it names none. */
  readonly unknownEncoding: string | null;
  readonly placement: Placement | null;
}

/** A fault that another check would report again: a validation error, or RFC 3986's rejection. */
export type Symptom = ValidationErrorType | "rejection";

/** What a check found. One cause gives one finding, so it names the symptoms that it accounts for. */
export interface Hit {
  readonly message: string;
  readonly span: Span;
  readonly explains?: readonly Symptom[];
}

/** One kind of finding: its entry, and how to tell that a link has it. */
export interface Check<Code extends string> extends FindingEntry<Code> {
  find(subject: Subject, found: Findings): Hit | null;
}

/** Passes on findings whose entries stand elsewhere: those of a host, and validation errors. */
export type Relay = (subject: Subject, found: Findings) => void;

/** The findings of one link so far. */
export class Findings {
  readonly list: Finding[] = [];
  #explained: readonly Symptom[] = [];

  add(found: Finding, explains?: readonly Symptom[]): void {
    this.list.push(found);
    if (explains) this.#explained = [...this.#explained, ...explains];
  }

  /** Makes the latest finding the verdict among those of its severity. */
  promoteLast(): void {
    this.list.unshift(...this.list.splice(-1));
  }

  has(code: FindingCode): boolean {
    return this.list.some((found) => found.code === code);
  }

  explains(symptom: Symptom): boolean {
    return this.#explained.includes(symptom);
  }
}

export function wholeInput({ input }: Reading): Span {
  return { start: 0, end: input.length };
}

/** The host's place in the input; an empty span at the start if it comes from the base. */
export function hostSpan({ whatwg }: Reading): Span {
  return whatwg.components.host.span ?? NOWHERE;
}

/** For a finding about the base or the encoding. */
export const NOWHERE: Span = Object.freeze({ start: 0, end: 0 });

/** The scheme's place in the input, or all of a link that inherits it. */
export function schemeSpan(reading: Reading): Span {
  return reading.whatwg.components.scheme.span ?? wholeInput(reading);
}
