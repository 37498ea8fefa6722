import { sameSerialization } from "../../arguments.ts";
import { firstDifference } from "../../text/divergence.ts";
import type { Resolved } from "../resolved.ts";
import { type Form, RUNGS, type RungName } from "./rungs.ts";

export type Answer = "same" | "different" | "unknown";

export interface Rung {
  readonly name: RungName;
  readonly withFragment: Answer;
  readonly withoutFragment: Answer;
  readonly forms: readonly [Form, Form];
  /** The index at which the two forms first differ, if both are texts and they do. */
  readonly differsAt: number | null;
}

function compareOn(name: RungName, first: Resolved, second: Resolved): Rung {
  const forms: [Form, Form] = [RUNGS[name].formOf(first), RUNGS[name].formOf(second)];
  const [a, b] = forms;
  if (typeof a !== "string" || typeof b !== "string") {
    // Each opaque origin is a new one, so it equals no other.
    const answer = forms.some((form) => form !== null && typeof form !== "string") ? "unknown" : "different";
    return { name, forms, withFragment: answer, withoutFragment: answer, differsAt: null };
  }
  return {
    name,
    forms,
    withFragment: a === b ? "same" : "different",
    withoutFragment: sameSerialization(a, b) ? "same" : "different",
    differsAt: firstDifference(a, b),
  };
}

function verdictOf(rungs: readonly Rung[]): string {
  const same = rungs.find(({ withFragment }) => withFragment === "same");
  const nearly = rungs.find(({ withoutFragment }) => withoutFragment === "same");
  if (nearly === undefined) {
    const open = rungs.some(({ withFragment }) => withFragment === "unknown");
    return open ? "They differ in every comparison that can be made." : "They differ in every comparison.";
  }
  const { phrase } = RUNGS[nearly.name];
  if (same !== nearly) return `Apart from the fragment, they are ${phrase}.`;
  // The two standards normalize differently, so a looser rung can still say no.
  const parted = rungs.slice(rungs.indexOf(same)).find(({ withFragment }) => withFragment === "different");
  return parted ? `They are ${phrase}, but not ${RUNGS[parted.name].phrase}.` : `They are ${phrase}.`;
}

/** Compares two URLs by every test, from the strictest to the loosest. */
export function ladder(first: Resolved, second: Resolved): { verdict: string; rungs: Rung[] } {
  const rungs = (Object.keys(RUNGS) as RungName[]).map((name) => compareOn(name, first, second));
  return { verdict: verdictOf(rungs), rungs };
}
