// Finds the stretches of a host that can be read as a target.
import { codePointSpan, type Span } from "../../span.ts";
import type { HostMark } from "../analysis.ts";
import { PAIRS, type Reading, readingsOf } from "../unicode/readings.ts";
import { align, type Place } from "./alignment.ts";
import { guessDoubt, LEAST_ODDS, oddsOf } from "./match-odds.ts";
import type { Ending, Targets } from "./targets.ts";
import type { TrieNode } from "./trie.ts";

/** A stretch of a host that reads as a target, or as its name. */
export interface Resemblance extends Omit<Ending, "sameLength">, Span {
  /** The stretch, lined up with the target. */
  readonly marks: readonly HostMark[];
  /** How many characters took a loose reading. */
  readonly loose: number;
  /** How many were read faintly, or guessed. */
  readonly unsure: number;
  /** The sum of the readings' doubts. */
  readonly doubt: number;
  /** In bits, how unlikely it is that some target would be matched this well by chance. */
  readonly odds: number;
  /** True if it may be only a part of a word. */
  readonly joined: boolean;
}

const MOST_GUESSES = 3;
/** For nn read as m, which is filed as rn. */
const NN_DOUBT = 2;
/** Bounds for a page whose domains all read alike. The built-in list comes nowhere near them. */
const STEPS_PER_WORD = 1000;
const HITS_PER_WORD = 16;
/** Guessing fans out over the whole trie, so a host has one allowance for it. */
const STEPS_OF_GUESSING = 20_000;

/** Where a word can end: at anything that is no letter or digit, or that passes for a slash or hyphen. */
const WORD_BREAK = /[^\p{L}\p{M}\p{N}]|[ノ丿ー一んンソゾ乀乁丶へヘく]/u;

/** A place on the walk, and the basis of the reading that led there. */
interface Step extends Place {
  readonly basis: Reading["basis"];
}

/** A depth-first walk of a host and a trie together. */
class Walk {
  readonly found: Resemblance[] = [];
  readonly #host: string;
  readonly #guessable: ReadonlySet<number> | undefined;
  readonly #joined: boolean;
  readonly #path: Step[] = [];
  #stepsLeft = STEPS_OF_GUESSING;
  #hitsLeft = 0;

  constructor(host: string, guessable?: ReadonlySet<number>, joined = false) {
    this.#host = host;
    this.#joined = joined;
    this.#guessable = guessable;
  }

  from(start: number, { root }: Targets): void {
    if (this.#guessable === undefined) this.#stepsLeft = STEPS_PER_WORD;
    this.#hitsLeft = HITS_PER_WORD;
    this.#visit(start, root, "sure", 0);
  }

  #visit(index: number, node: TrieNode<Ending> | undefined, basis: Step["basis"], doubt: number): void {
    if (node === undefined || this.#isHopeless(doubt) || this.#stepsLeft-- <= 0) return;
    const next = codePointSpan(this.#host, index).end;
    const character = this.#host.slice(index, next);
    this.#path.push({ index, read: node.length, basis });
    if (node.endings.length > 0 && (this.#joined || character === "" || WORD_BREAK.test(character))) {
      for (const ending of node.endings.slice(0, this.#hitsLeft)) this.#record(ending, index, doubt);
    }
    if (character !== "") {
      for (const reading of readingsOf(character)) {
        if (reading.basis !== "faint" || this.#guessable !== undefined)
          this.#visit(next, node.follow(reading.skeleton), reading.basis, doubt + reading.doubt);
      }
      if (character === "n" && this.#host[next] === "n") this.#visit(next, node.follow("r"), "loose", doubt + NN_DOUBT);
      if (this.#guessable?.has(index)) this.#guess(character, next, node, doubt + guessDoubt(character));
    }
    this.#path.pop();
  }

  /** The character, which ends at `index`, stands for any one that it was not read as, or for none. */
  #guess(character: string, index: number, node: TrieNode<Ending>, doubt: number): void {
    if (this.#isHopeless(doubt) || this.#count("guess") >= MOST_GUESSES) return;
    const tried = readingsOf(character).map(({ skeleton }) => node.follow(skeleton));
    const pairs = Array.from(PAIRS.values(), (pair) => node.follow(pair));
    for (const others of [node.children.values(), pairs, [node]]) {
      for (const other of others) {
        if (this.#stepsLeft <= 0) return;
        if (!tried.includes(other)) this.#visit(index, other, "guess", doubt);
      }
    }
  }

  /** Only faint readings and guesses branch so much that a path must be given up for its doubt. */
  #isHopeless(doubt: number): boolean {
    return this.#guessable !== undefined && doubt > 8 + 2.5 * this.#path.length;
  }

  #count(basis: Step["basis"]): number {
    return this.#path.reduce((count, step) => (step.basis === basis ? count + 1 : count), 0);
  }

  #record(ending: Ending, end: number, doubt: number): void {
    const { target, whole } = ending;
    const odds = oddsOf(ending, doubt);
    const unsure = this.#count("faint") + this.#count("guess");
    if (unsure > 0 && odds < LEAST_ODDS) return;
    this.#hitsLeft--;
    const marks = align(this.#host, this.#path, whole ? target.unicode : target.name);
    const start = this.#path[0]?.index ?? 0;
    const loose = this.#count("loose");
    this.found.push({ target, whole, start, end, marks, loose, unsure, doubt, odds, joined: this.#joined });
  }
}

/**
 * Every stretch of a host, in Unicode, that starts and ends with a word and can be read as a target.
 * With `guessable`, faint readings are tried too. No table knows every likeness, so the characters at those offsets
 * may stand for any.
 */
export function resemblances(
  host: string,
  sets: readonly Targets[],
  guessable?: ReadonlySet<number>,
  first = 0,
): Resemblance[] {
  const walk = new Walk(host, guessable);
  for (const targets of sets) {
    if (targets.domains.size === 0) continue;
    // From the right, where the owner's name is.
    for (let start = host.length - 1; start >= first; start--) {
      const before = start === 0 ? "." : host[start - 1];
      if (before === "." || before === "-" || before === "_") walk.from(start, targets);
    }
  }
  return walk.found;
}

const SHORTEST_JOINED = 5;

/** Every stretch of a host that can be read as a target's name, whatever stands beside it. */
export function joinedResemblances(host: string, sets: readonly Targets[]): Resemblance[] {
  const walk = new Walk(host, undefined, true);
  const last = host.lastIndexOf(".") - SHORTEST_JOINED;
  for (const targets of sets)
    for (let start = last; start >= 0 && targets.names.size > 0; start--) walk.from(start, targets);
  return walk.found.filter(({ whole, target }) => !whole && target.name.length >= SHORTEST_JOINED);
}
