import { type Finding, type FindingCode, finding } from "../../findings/finding.ts";
import type { HostAnalysis } from "../../host/analysis.ts";
import type { Guard } from "../../host/guard.ts";
import type { Span } from "../../span.ts";
import type { ValidationErrorType } from "../../whatwg/validation-errors.ts";
import type { HostDanger } from "../differences/host.ts";
import type { Reading } from "../read.ts";

/** What the checks look at. */
export interface Subject {
  readonly reading: Reading;
  readonly guard: Guard;
  readonly host: HostAnalysis | null;
  readonly hostDanger: HostDanger | null;
  readonly text: string | undefined;
}

/** A fault that another check would report again: a validation error, or RFC 3986's rejection. */
export type Symptom = ValidationErrorType | "rejection";

/** Collects findings. One cause gives one finding: a check names the symptoms that its finding accounts for. */
export class Findings {
  readonly list: Finding[] = [];
  #explained: readonly Symptom[] = [];

  add(code: FindingCode, message: string, span: Span, explains?: readonly Symptom[]): void {
    this.list.push(finding(code, message, span));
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

export type Check = (subject: Subject, findings: Findings) => void;

export function wholeInput({ input }: Reading): Span {
  return { start: 0, end: input.length };
}

/** The host's place in the input; an empty span at the start if it comes from the base. */
export function hostSpan({ whatwg }: Reading): Span {
  return whatwg.components.host.span ?? { start: 0, end: 0 };
}
