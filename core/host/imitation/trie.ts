/** A node of a trie. It distributes its entries among its children only when it is visited, so a long list costs little to file. */
export class TrieNode<Value> {
  readonly length: number;
  readonly #unit: number;
  #waiting: (readonly [key: string, value: Value])[] | null = null;
  #endings: Value[] | null = null;
  /** Most nodes have one child, so only the further ones cost a Map. */
  #first: TrieNode<Value> | undefined;
  #others: Map<number, TrieNode<Value>> | undefined;

  constructor(unit = 0, length = 0) {
    this.#unit = unit;
    this.length = length;
  }

  /** The key must start with this node's prefix. */
  file(key: string, value: Value): void {
    this.#hold([key, value]);
  }

  /** The values whose key ends here. */
  get endings(): readonly Value[] | null {
    this.#distribute();
    return this.#endings;
  }

  /** Undefined if no key goes on so. */
  follow(text: string): TrieNode<Value> | undefined {
    let node: TrieNode<Value> | undefined = this;
    for (let index = 0; node && index < text.length; index++) {
      node.#distribute();
      node = node.#child(text.charCodeAt(index));
    }
    return node;
  }

  *children(): Generator<TrieNode<Value>> {
    this.#distribute();
    if (this.#first !== undefined) yield this.#first;
    yield* this.#others?.values() ?? [];
  }

  #hold(entry: readonly [string, Value]): void {
    this.#waiting ??= [];
    this.#waiting.push(entry);
  }

  #child(unit: number): TrieNode<Value> | undefined {
    return this.#first !== undefined && this.#first.#unit === unit ? this.#first : this.#others?.get(unit);
  }

  #adopt(unit: number): TrieNode<Value> {
    const child = new TrieNode<Value>(unit, this.length + 1);
    if (this.#first === undefined) this.#first = child;
    else this.#others = (this.#others ?? new Map()).set(unit, child);
    return child;
  }

  #distribute(): void {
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
