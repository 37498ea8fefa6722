import type { CatalogCode } from "../../findings/catalog.ts";

/** One label, in Unicode, and the top-level domain it is under. */
export interface Subject {
  readonly text: string;
  readonly characters: readonly string[];
  readonly tld: string;
}

export interface Rule {
  readonly code: CatalogCode;
  /** Offsets in the label of the characters at fault; none if the label keeps the rule. */
  readonly find: (label: Subject) => number[];
  /** `names` lists those characters, ready for a sentence. */
  readonly describe: (names: string, label: Subject) => string;
}

export function offsetsWhere({ text }: Subject, test: (character: string) => boolean): number[] {
  return [...text.matchAll(/./gsu)].filter(([character]) => test(character)).map(({ index }) => index);
}

export function offsetsMatching({ text }: Subject, ...patterns: RegExp[]): number[] {
  return patterns.flatMap((pattern) => [...text.matchAll(pattern)].map(({ index }) => index));
}
