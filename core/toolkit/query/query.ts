import { NODE_INSPECT, type NodeInspect } from "../../node-log.ts";
import { encodeLeniently } from "../../rfc3986/encode.ts";
import type { Uri } from "../../rfc3986/uri.ts";
import type { Url } from "../../whatwg/url.ts";
import { assertFields } from "../fields.ts";
import { nest, type QueryValue } from "./nest.ts";
import { sortedBy } from "./order.ts";
import {
  type Entries,
  entriesOf,
  pairSpans,
  pairTest,
  type QueryOptions,
  type QueryPair,
  readPair,
  type Syntax,
  syntaxOf,
  writePair,
} from "./pairs.ts";

/** A pair, and the separator that stands before it unless it comes first. */
interface Slot {
  readonly pair: QueryPair;
  readonly separator: string;
}

/** Not by instanceof, which would bring both parsers into every bundle that has a Query. */
function queryOf(link: Uri | Url): string {
  if (typeof link !== "object" || link?.query === undefined) throw new TypeError("link must be a Uri or a Url");
  return ("raw" in link ? link.raw : link).query ?? "";
}

const textOf = (slots: readonly Slot[]) =>
  slots.map(({ pair, separator }, index) => (index === 0 ? pair.raw : separator + pair.raw)).join("");

/** An immutable, ordered multimap. It reads as URLSearchParams does, and keeps untouched pairs as written. */
export class Query {
  readonly #syntax: Syntax;
  #slots: readonly Slot[];
  #text: string;
  #pairs: readonly QueryPair[] | undefined;

  /** From encoded text, less one leading "?", or from decoded pairs. A copy of a Query keeps its bytes and syntax. */
  constructor(init: string | Entries | null = null, options?: QueryOptions) {
    if (init instanceof Query && options === undefined) {
      this.#syntax = init.#syntax;
      this.#slots = init.#slots;
      this.#text = init.#text;
      return;
    }
    const syntax = syntaxOf(options);
    this.#syntax = syntax;
    if (typeof init === "string") {
      const text = init.startsWith("?") ? init.slice(1) : init;
      this.#slots = Array.from(pairSpans(text, syntax.separators), ({ start, end }) =>
        this.#slot(readPair(text.slice(start, end), syntax), text[start - 1]),
      );
      this.#text = text;
    } else {
      const entries = init instanceof Query ? init.pairs.map(({ key, value }) => [key, value] as const) : init;
      this.#slots = entriesOf(entries ?? []).map((entry) => this.#slot(writePair(entry, syntax)));
      this.#text = textOf(this.#slots);
    }
  }

  /** The query of a link, exactly as that holds it. */
  static from(link: Uri | Url, options?: QueryOptions): Query {
    return new Query(`?${queryOf(link)}`, options);
  }

  #slot(pair: QueryPair, separator = this.#syntax.separators.charAt(0)): Slot {
    return { pair, separator };
  }

  #of(slots: readonly Slot[]): Query {
    const query = new Query(this);
    query.#slots = slots;
    query.#text = textOf(slots);
    return query;
  }

  /** Unlike the readers that follow URLSearchParams, this tells a flag from an empty value. */
  get pairs(): readonly QueryPair[] {
    this.#pairs ??= Object.freeze(this.#slots.map(({ pair }) => pair));
    return this.#pairs;
  }
  get size(): number {
    return this.#slots.length;
  }
  /** The first value, "" for a flag, or null if the key is absent. */
  get(key: string): string | null {
    const pair = this.pairs.find(pairTest(key));
    return pair === undefined ? null : (pair.value ?? "");
  }
  getAll(key: string): string[] {
    return this.pairs.filter(pairTest(key)).map(({ value }) => value ?? "");
  }
  /** A value of null asks for a flag. */
  has(key: string, value?: string | null): boolean {
    return this.pairs.some(pairTest(key, value));
  }
  *keys(): IterableIterator<string> {
    for (const [key] of this) yield key;
  }
  *values(): IterableIterator<string> {
    for (const [, value] of this) yield value;
  }
  *entries(): IterableIterator<[string, string]> {
    for (const { key, value } of this.pairs) yield [key, value ?? ""];
  }
  [Symbol.iterator](): IterableIterator<[string, string]> {
    return this.entries();
  }
  forEach(callback: (value: string, key: string, query: Query) => void, thisArg?: unknown): void {
    for (const [key, value] of this) callback.call(thisArg, value, key, this);
  }

  /** As `set`: replaces the first pair with this key and drops the others, or appends. Null writes a flag. */
  with(key: string, value: string | null): Query {
    const matches = pairTest(key);
    const first = this.pairs.findIndex(matches);
    if (first < 0) return this.withAppended(key, value);
    const written = this.#slot(writePair([key, value], this.#syntax), this.#slots[first]?.separator);
    return this.#of(this.#slots.filter(({ pair }) => !matches(pair)).toSpliced(first, 0, written));
  }
  /** As `append`. Null writes a flag. */
  withAppended(key: string, value: string | null): Query {
    return this.#of([...this.#slots, this.#slot(writePair([key, value], this.#syntax))]);
  }
  /** As `delete`. A value of null drops only flags. */
  without(key: string, value?: string | null): Query {
    const matches = pairTest(key, value);
    return this.filter((pair) => !matches(pair));
  }
  filter(keep: (pair: QueryPair) => boolean): Query {
    const kept = this.#slots.filter(({ pair }) => keep(pair));
    return kept.length === this.size ? this : this.#of(kept);
  }
  /** As `sort`: stable, by the code units of the decoded keys. */
  toSorted(): Query {
    return this.#of(sortedBy(this.#slots, ({ pair }) => pair.key));
  }

  /** A copy of the link with this query, or with none if it is empty. What the link cannot hold is encoded. */
  applyTo<Link extends Uri | Url>(link: Link): Link {
    if (this.#text === queryOf(link)) return link;
    // The setter of a Url takes one leading "?" for the delimiter.
    const query = "raw" in link ? encodeLeniently("query", this.#text) : `?${this.#text}`;
    return link.withQuery(this.#text === "" ? null : query) as Link;
  }

  /** Reads `a[b][]=1` as nesting. The objects have no prototype, so "__proto__" is a key like any other. */
  toObject(options: { readonly keepIndices?: boolean | undefined } = {}): Record<string, QueryValue> {
    assertFields(options, "options", "keepIndices");
    const { keepIndices = false } = options;
    if (typeof keepIndices !== "boolean") throw new TypeError("keepIndices must be a boolean");
    return nest(this.pairs, keepIndices);
  }
  /** Without a leading "?". */
  toString(): string {
    return this.#text;
  }
  toJSON(): string {
    return this.#text;
  }

  [NODE_INSPECT](_depth: number, options: unknown, inspect: NodeInspect): string {
    const entries = this.pairs.map(({ key, value }) => [key, value]);
    return `Query ${inspect(entries, options)}`;
  }
}
