// How fast one host is asked.

/** In milliseconds. A server that asks for a longer wait is left alone. */
const LONGEST_WAIT = 60_000;
const BACK_OFF = { first: 250, most: 4000 };
/** After so many refusals or silences in a row, the host's other links are not requested. */
const MOST_REFUSALS = 6;

export type Wait = (milliseconds: number) => Promise<void>;

/** https://www.rfc-editor.org/rfc/rfc9110#field.retry-after, in milliseconds. */
export function delayIn(header: string | undefined, now: number): number | undefined {
  if (!header) return undefined;
  const delay = /^\s*\d+\s*$/.test(header) ? Number(header) * 1000 : Date.parse(header) - now;
  return Number.isNaN(delay) ? undefined : Math.max(0, delay);
}

export class Pace {
  /** True once the host should get no more requests. */
  exhausted = false;
  /** Its last request got no answer at all. */
  silent = false;
  readonly #wait: Wait;
  #errors = 0;
  #refusals = 0;
  /** While the host is in trouble, each request starts a pause for the next. */
  #pause: Promise<void> | null = null;

  constructor(wait: Wait) {
    this.#wait = wait;
  }

  /** Resolves when the next request may go. */
  async ready(): Promise<void> {
    while (this.#pause !== null) await this.#pause;
    if (this.#errors > 0) this.#hold(this.#backOff());
  }

  succeeded(): void {
    this.#errors = this.#refusals = 0;
  }

  /** `isRefusal` if the host wants fewer requests or does not answer. `asked` is its Retry-After. */
  failed(isRefusal: boolean, asked: number | undefined): void {
    this.#errors++;
    this.#refusals = isRefusal ? this.#refusals + 1 : 0;
    this.exhausted ||= this.#refusals >= MOST_REFUSALS || (asked ?? 0) > LONGEST_WAIT;
    if (!this.exhausted) this.#hold(asked ?? this.#backOff());
  }

  #backOff(): number {
    return Math.min(BACK_OFF.most, BACK_OFF.first * 2 ** (this.#errors - 1));
  }

  #hold(milliseconds: number): void {
    const pause = Promise.all([this.#pause, this.#wait(milliseconds)]).then(() => {
      if (this.#pause === pause) this.#pause = null;
    });
    this.#pause = pause;
  }
}
