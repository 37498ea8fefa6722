import type { FindingEntry } from "../../findings/entry.ts";
import type { Span } from "../../span.ts";
import type { HostFindingCode } from "../catalog.ts";

/** One label, in Unicode, and the top-level domain it is under. */
export interface LabelUnder {
  readonly text: string;
  readonly characters: readonly string[];
  readonly tld: string;
  /** True for the label that its owner got from a registry. */
  readonly registered: boolean;
}

export interface LabelRule<Code extends string> extends FindingEntry<Code> {
  /** Offsets in the label of the characters at fault; none if the label keeps the rule. */
  readonly find: (label: LabelUnder) => number[];
  /** `names` lists those characters, ready for a sentence. */
  readonly describe: (names: string, label: LabelUnder) => string;
}

export function offsetsWhere({ text }: LabelUnder, test: (character: string) => boolean): number[] {
  return [...text.matchAll(/./gsu)].filter(([character]) => test(character)).map(({ index }) => index);
}

export function offsetsMatching({ text }: LabelUnder, ...patterns: RegExp[]): number[] {
  return patterns.flatMap((pattern) => [...text.matchAll(pattern)].map(({ index }) => index));
}

/** What is wrong with one label. */
export interface Fault {
  readonly entry: FindingEntry<HostFindingCode>;
  readonly message: string;
  /** The characters at fault, in the label's order. */
  readonly spans: readonly Span[];
}
