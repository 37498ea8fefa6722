import { setTimeout } from "node:timers/promises";

const PATIENCE = 60_000;

/** Polls for something that a browser gives no event for, and returns its first truthy value. */
export async function until<Value>(
  what: string,
  look: () => Value | Promise<Value>,
): Promise<Exclude<NonNullable<Value>, false>> {
  const deadline = Date.now() + PATIENCE;
  let cause: unknown;
  while (Date.now() < deadline) {
    try {
      const value = await look();
      if (value) return value as Exclude<NonNullable<Value>, false>;
    } catch (error) {
      cause = error;
    }
    await setTimeout(15);
  }
  throw new Error(`Gave up waiting for ${what}`, { cause });
}
