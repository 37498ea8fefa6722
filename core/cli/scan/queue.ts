/** How far the threads may run ahead of the output, in files. */
const LEAD = 64;

const NEXT = 0;
const WANTED = 1;

/** Hands each file's number to one thread. It lives in shared memory, so no thread waits for another to deal out work. */
export class Queue {
  readonly memory: Int32Array;
  readonly #length: number;

  constructor(length: number, memory: Int32Array = new Int32Array(new SharedArrayBuffer(8))) {
    this.#length = length;
    this.memory = memory;
  }

  /** Null when none is left, or when the next is too far ahead. */
  tryTake(): number | null {
    if (Atomics.load(this.memory, NEXT) > Atomics.load(this.memory, WANTED) + LEAD) return null;
    const index = Atomics.add(this.memory, NEXT, 1);
    return index < this.#length ? index : null;
  }

  /** Blocks while the output is behind, so only a worker may call it. */
  take(): number | null {
    for (;;) {
      const wanted = Atomics.load(this.memory, WANTED);
      const index = this.tryTake();
      if (index !== null || Atomics.load(this.memory, NEXT) >= this.#length) return index;
      Atomics.wait(this.memory, WANTED, wanted);
    }
  }

  /** Says which file the output has come to. */
  want(index: number): void {
    Atomics.store(this.memory, WANTED, index);
    Atomics.notify(this.memory, WANTED);
  }
}
