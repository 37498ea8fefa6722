// Finds the stretches of a host that can be read as a target.
import type { Span } from "../span.ts";
import { align, type Place } from "./alignment.ts";
import type { HostMark } from "./analysis.ts";
import { faintReadingsOf, PAIRS, readingsOf } from "./readings.ts";
import type { Ending, Prefix, Targets } from "./targets.ts";

/** A stretch of a host that reads as a target, or as its name. */
export interface Resemblance extends Ending, Span {
  /** The stretch, lined up with the target. */
  readonly marks: readonly HostMark[];
  /** How many characters took a loose reading. */
  readonly loose: number;
  /** How many characters had to stand for anything at all. A faint reading counts as one, or as part of one. */
  readonly guesses: number;
}

const MOST_GUESSES = 3;
const FAINT = 0.25;
/** Bounds for a page whose domains all read alike. The built-in list comes nowhere near them. */
const STEPS_PER_WORD = 1000;
const HITS_PER_WORD = 16;
/** Guessing fans out over the whole trie, so a host has one allowance for it. */
const STEPS_OF_GUESSING = 20_000;

/** Where a word can end: at anything that is no letter or digit, or that passes for a slash or hyphen. */
const WORD_BREAK = /[^\p{L}\p{M}\p{N}]|[ノ丿ー一]/u;

function characterAt(text: string, index: number): string {
  if (index === text.length) return "";
  const code = text.codePointAt(index) ?? 0;
  return code > 0xffff ? String.fromCodePoint(code) : text.charAt(index);
}

/** A depth-first walk of a host and a trie together. */
class Walk {
  readonly found: Resemblance[] = [];
  readonly #host: string;
  readonly #guessable: ReadonlySet<number> | undefined;
  readonly #path: Place[] = [];
  #stepsLeft = STEPS_OF_GUESSING;
  #hitsLeft = 0;

  constructor(host: string, guessable?: ReadonlySet<number>) {
    this.#host = host;
    this.#guessable = guessable;
  }

  from(start: number, { root }: Targets): void {
    if (this.#guessable === undefined) this.#stepsLeft = STEPS_PER_WORD;
    this.#hitsLeft = HITS_PER_WORD;
    this.#visit(start, root, 0, 0);
  }

  #visit(index: number, prefix: Prefix | undefined, loose: number, guesses: number): void {
    if (prefix === undefined || this.#stepsLeft-- <= 0) return;
    const character = characterAt(this.#host, index);
    const next = index + character.length;
    this.#path.push({ index, read: prefix.length });
    if (prefix.endings !== null && (character === "" || WORD_BREAK.test(character))) {
      for (const ending of prefix.endings.slice(0, this.#hitsLeft)) this.#record(ending, index, loose, guesses);
    }
    if (character !== "") {
      for (const reading of readingsOf(character)) {
        this.#visit(next, prefix.follow(reading.skeleton), reading.loose ? loose + 1 : loose, guesses);
      }
      if (this.#guessable !== undefined) {
        const guessable = this.#guessable.has(index);
        const faintly = guesses + (guessable ? FAINT : 1);
        for (const skeleton of faintReadingsOf(character)) this.#visit(next, prefix.follow(skeleton), loose, faintly);
        if (guessable && guesses < MOST_GUESSES) this.#guess(next, prefix, loose, guesses + 1);
      }
    }
    this.#path.pop();
  }

  /** The character before `index` stands for any one character, or for none. */
  #guess(index: number, prefix: Prefix, loose: number, guesses: number): void {
    for (const child of prefix.children()) {
      if (this.#stepsLeft <= 0) return;
      this.#visit(index, child, loose, guesses);
    }
    for (const skeleton of [...PAIRS.values(), ""]) this.#visit(index, prefix.follow(skeleton), loose, guesses);
  }

  #record({ target, whole }: Ending, end: number, loose: number, guesses: number): void {
    if (guesses > mostGuesses({ target, whole })) return;
    this.#hitsLeft--;
    const marks = align(this.#host, this.#path, whole ? target.unicode : target.name);
    this.found.push({ target, whole, start: this.#path[0]?.index ?? 0, end, marks, loose, guesses });
  }
}

/** The fewer the targets, the less likely it is that the rest of a name matches one by chance. */
function mostGuesses({ target: { name, source }, whole }: Ending): number {
  if (!whole || source === "peer") return name.length / 3;
  return source === "well-known" ? (name.length - 1) / 2 : (name.length * 2) / 3;
}

/**
 * Every stretch of a host, in Unicode, that starts and ends with a word and can be read as a target.
 * No table knows every likeness, so the characters at the `guessable` offsets may stand for any, and others
 * for what they are faintly like.
 */
export function resemblances(host: string, sets: readonly Targets[], guessable?: ReadonlySet<number>): Resemblance[] {
  const walk = new Walk(host, guessable);
  for (const targets of sets) {
    if (targets.domains.size === 0) continue;
    // From the right, where the owner's name is.
    for (let start = host.length - 1; start >= 0; start--) {
      const before = start === 0 ? "." : host[start - 1];
      if (before === "." || before === "-" || before === "_") walk.from(start, targets);
    }
  }
  return walk.found;
}
