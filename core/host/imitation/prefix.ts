/** A node of a trie. It hands entries on to its children only when it is visited, so a long list costs little to file. */
export class Prefix<Value> {
  readonly length: number;
  readonly #unit: number;
  #waiting: (readonly [key: string, value: Value])[] | null = null;
  #endings: Value[] | null = null;
  /** Most nodes have one child, so only the further ones cost a Map. */
  #first: Prefix<Value> | undefined;
  #others: Map<number, Prefix<Value>> | undefined;

  constructor(unit = 0, length = 0) {
    this.#unit = unit;
    this.length = length;
  }

  /** The key must start with this prefix. */
  file(key: string, value: Value): void {
    this.#hold([key, value]);
  }

  /** The values whose key ends here. */
  get endings(): readonly Value[] | null {
    this.#handOn();
    return this.#endings;
  }

  /** Undefined if no key goes on so. */
  follow(text: string): Prefix<Value> | undefined {
    let prefix: Prefix<Value> | undefined = this;
    for (let index = 0; prefix && index < text.length; index++) {
      prefix.#handOn();
      prefix = prefix.#child(text.charCodeAt(index));
    }
    return prefix;
  }

  *children(): Generator<Prefix<Value>> {
    this.#handOn();
    if (this.#first !== undefined) yield this.#first;
    yield* this.#others?.values() ?? [];
  }

  #hold(entry: readonly [string, Value]): void {
    this.#waiting ??= [];
    this.#waiting.push(entry);
  }

  #child(unit: number): Prefix<Value> | undefined {
    return this.#first !== undefined && this.#first.#unit === unit ? this.#first : this.#others?.get(unit);
  }

  #adopt(unit: number): Prefix<Value> {
    const child = new Prefix<Value>(unit, this.length + 1);
    if (this.#first === undefined) this.#first = child;
    else this.#others = (this.#others ?? new Map()).set(unit, child);
    return child;
  }

  #handOn(): void {
    if (this.#waiting === null) return;
    for (const entry of this.#waiting) {
      if (entry[0].length === this.length) {
        this.#endings ??= [];
        this.#endings.push(entry[1]);
      } else {
        const unit = entry[0].charCodeAt(this.length);
        (this.#child(unit) ?? this.#adopt(unit)).#hold(entry);
      }
    }
    this.#waiting = null;
  }
}
