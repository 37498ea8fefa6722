/** A node of a trie. It distributes its entries among its children only when it is visited, so a long list costs little to file. */
export class TrieNode<Value> {
  /** The length of the text that leads here. */
  readonly length: number;
  #waiting: (readonly [key: string, value: Value])[] = [];
  readonly #endings: Value[] = [];
  readonly #children = new Map<string, TrieNode<Value>>();

  constructor(length = 0) {
    this.length = length;
  }

  /** The key must start with the text that leads here. */
  file(key: string, value: Value): void {
    this.#waiting.push([key, value]);
  }

  /** The values whose key ends here. */
  get endings(): readonly Value[] {
    this.#distribute();
    return this.#endings;
  }

  get children(): ReadonlyMap<string, TrieNode<Value>> {
    this.#distribute();
    return this.#children;
  }

  /** Undefined if no key goes on so. */
  follow(text: string): TrieNode<Value> | undefined {
    let node: TrieNode<Value> | undefined = this;
    for (let index = 0; node && index < text.length; index++) node = node.children.get(text.charAt(index));
    return node;
  }

  #distribute(): void {
    if (this.#waiting.length === 0) return;
    for (const [key, value] of this.#waiting) {
      const unit = key[this.length];
      if (unit === undefined) {
        this.#endings.push(value);
      } else {
        if (!this.#children.has(unit)) this.#children.set(unit, new TrieNode(this.length + 1));
        this.#children.get(unit)?.file(key, value);
      }
    }
    this.#waiting = [];
  }
}
