/** How `equals` treats the fragment. */
export interface EqualsOptions {
  /** Default: "exclude". */
  readonly fragment?: "exclude" | "include";
}

/** Plain JavaScript callers get a clear error, not a parse of "undefined". */
export function assertString(value: unknown, name: string): asserts value is string {
  if (typeof value !== "string") {
    throw new TypeError(`${name} must be a string, not ${value === null ? "null" : typeof value}`);
  }
}

export function sameSerialization(a: string, b: string, options?: EqualsOptions): boolean {
  const fragment = options?.fragment ?? "exclude";
  if (fragment === "include") return a === b;
  if (fragment !== "exclude") throw new RangeError('fragment must be "exclude" or "include"');
  return a.split("#", 1)[0] === b.split("#", 1)[0];
}
