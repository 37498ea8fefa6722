import type { Answer } from "../answer.ts";
import type { Reading } from "../read.ts";
import type { Unwrapped } from "./unwrap.ts";

/** Where the server sent the browser on to. That is known, so it stands in for whatever the link's text suggests. */
export function redirectOf({ input, whatwg }: Reading, { status, location, next }: Answer): Unwrapped[] | null {
  if (location === undefined || whatwg.href === null) return null;
  const redirect = { base: whatwg.href, answer: next === "loop" ? undefined : next };
  return [{ url: location, relation: "redirect", wrapper: `HTTP ${status}`, start: 0, end: input.length, redirect }];
}
