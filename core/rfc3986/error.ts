import { GRAMMAR_RULES, type GrammarRule, type Rejection } from "./rules.ts";

/** The message never quotes the input, which may hold a password. */
export function describeRejection({ index, rule }: Rejection): string {
  return `Invalid at index ${index}: the rule ${rule} accepts ${GRAMMAR_RULES[rule].accepts}`;
}

/** A text, or a value given to a wither, that RFC 3986 does not allow. */
export class InvalidUriError extends Error {
  override readonly name = "InvalidUriError";
  /** The UTF-16 index of the fault in the text or value. */
  readonly index: number;
  /** The ABNF rule that failed. */
  readonly rule: GrammarRule;

  constructor(rejection: Rejection, message = describeRejection(rejection)) {
    super(message);
    this.index = rejection.index;
    this.rule = rejection.rule;
  }
}
